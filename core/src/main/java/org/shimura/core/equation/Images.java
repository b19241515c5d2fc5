package org.shimura.core.equation;

import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.Triangle;
import org.shimura.core.lifting.Context;

/** A way to compute one Phi_N modulo many primes, from several threads at once. */
public interface Images {
    /** Returns the primes that it can use, in the same order on every run, as shards need. */
    PrimitiveIterator.OfLong fixedPrimes();

    /** Returns such primes from an unpredictable place on, so that no input can be special modulo them. */
    PrimitiveIterator.OfLong randomPrimes();

    /** Returns the primes for a lift: the first fixed one, whose work may be partly done, and then random ones. */
    default LongStream primes() {
        return LongStream.concat(
                LongStream.of(fixedPrimes().nextLong()), LongStream.generate(randomPrimes()::nextLong));
    }

    /** Returns the {@link Triangle} modulo one of them, scaled by {@link Normalisation}. */
    long[] modulo(Modulo mod);

    /** Returns the same images, after any precomputation that so many primes repay. */
    default Images forPrimes(Context context, int count) {
        return this;
    }
}
