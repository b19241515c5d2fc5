package org.shimura.core.curve;

import org.shimura.math.arithmetic.Integers;
import org.shimura.math.arithmetic.QuadraticOrder;

/**
 * What one prime of DM contributes to a curve. The area, the numbers of elliptic and CM points, and each term of the
 * trace formula are products over these.
 */
public interface LocalFactor {
    long prime();

    /** Returns the m of its Atkin-Lehner involution w_m, which is its share of DM. */
    default long involution() {
        return prime();
    }

    /** Returns its factor of the area. */
    long index();

    /**
     * Returns the number of optimal embeddings of an order that is maximal at the prime, given its Kronecker symbol.
     */
    int embeddings(int symbol);

    /** Returns the number of optimal embeddings of any imaginary order. */
    default int embeddings(QuadraticOrder order) {
        return embeddings(order.eichlerSymbol(prime()));
    }

    /** Tells whether Z[sqrt m] embeds, given the discriminant of its real field. */
    default boolean holdsRoot(long discriminant) {
        return embeddings(Integers.kronecker(discriminant, prime())) != 0;
    }

    /** A prime of D. */
    record Ramified(long prime) implements LocalFactor {
        @Override
        public long index() {
            return prime - 1;
        }

        @Override
        public int embeddings(int symbol) {
            return 1 - symbol;
        }
    }

    /** A prime that divides M once. */
    record Eichler(long prime) implements LocalFactor {
        @Override
        public long index() {
            return prime + 1;
        }

        @Override
        public int embeddings(int symbol) {
            return 1 + symbol;
        }

        /** At 2 the order Z[sqrt m] is ramified or not maximal, and embeds either way. */
        @Override
        public boolean holdsRoot(long discriminant) {
            return prime == 2 || LocalFactor.super.holdsRoot(discriminant);
        }
    }
}
