package org.shimura.core.curve;

import java.util.ArrayList;
import java.util.List;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.arithmetic.QuadraticOrder;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * An imaginary quadratic integer of norm Nm and trace mr. A CM point whose order holds it as a primitive element is
 * its own N-neighbour, along a branch whose slope L has L + 1/L + 2 = m r^2 / N.
 *
 * @param level N
 * @param m an element of W
 * @param r at least 0
 */
public record Endomorphism(int level, int m, int r) {
    public long discriminant() {
        return m * ((long) m * r * r - 4L * level);
    }

    /**
     * Returns the slope L of its branch, or 1/L.
     *
     * @throws UnluckyPrimeException if the prime is inert in its field
     */
    public long slope(FiniteField field) {
        long trace = field.subtract(field.divide((long) m * r * r, level), 2);
        FieldVector roots = field.polynomial(1, field.negate(trace), 1).roots();
        if (roots.length() == 0) {
            throw new UnluckyPrimeException("the prime is inert");
        }
        return roots.get(0);
    }

    /** Returns the discriminants of the orders in which this is not a multiple of an integer above 1. */
    public List<Long> primitiveOrders() {
        QuadraticOrder own = QuadraticOrder.of(discriminant());
        List<Long> discriminants = new ArrayList<>();
        for (long index : Integers.divisors(own.conductor())) {
            // In that order this is (mr + index sqrt d) / 2: its coordinates on 1 and (d + sqrt d) / 2 follow.
            long d = discriminant() / (index * index);
            if (Integers.gcd(((long) m * r - index * d) / 2, index) == 1) {
                discriminants.add(d);
            }
        }
        return discriminants;
    }
}
