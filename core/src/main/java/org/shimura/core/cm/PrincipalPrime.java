package org.shimura.core.cm;

import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.shimura.core.curve.Quotient;
import org.shimura.internal.Primes;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.arithmetic.QuadraticOrder;
import org.shimura.math.field.FiniteField;

/**
 * A prime (s^2 + |d| v^2) / 4, drawn afresh. It is the norm of an element of the order of discriminant d, so every CM
 * point of that order is rational modulo it.
 */
record PrincipalPrime(long discriminant, long s, long v) {
    private static final long TOP = 1L << 60;

    /** Returns one from 2^57 to 2^58. */
    static PrincipalPrime draw(long d) {
        SplittableRandom random = new SplittableRandom();
        while (true) {
            PrincipalPrime candidate =
                    new PrincipalPrime(d, random.nextLong(1, 1L << 30), random.nextLong(1, Integers.sqrt(TOP / -d)));
            long four = candidate.fourTimes();
            if (four % 4 == 0 && four > TOP / 2 && four < TOP && Primes.isPrime(four / 4)) {
                return candidate;
            }
        }
    }

    private long fourTimes() {
        return s * s - discriminant * v * v;
    }

    long value() {
        return fourTimes() / 4;
    }

    /** Returns a square root of d in its field. */
    long root(FiniteField field) {
        return field.divide(s, v);
    }

    /**
     * Returns the conductors of all the orders in the same field that can have an ordinary point which is rational
     * modulo it. Such an order holds a generator of the prime ideal times one of norm m in W.
     */
    SortedSet<Long> conductors(Quotient quotient) {
        QuadraticOrder order = QuadraticOrder.of(discriminant);
        long t = v * order.conductor();
        SortedSet<Long> conductors = new TreeSet<>();
        for (int m : quotient.group()) {
            // The elements (a + b sqrt d0) / 2 of norm m, up to sign, where m has only ramified primes.
            for (long b = 0; order.fundamental() % m == 0 && -order.fundamental() * b * b <= 4L * m; b++) {
                long square = 4L * m + order.fundamental() * b * b;
                if (Integers.isSquare(square)) {
                    long a = Integers.sqrt(square);
                    conductors.addAll(Integers.divisors((s * b + t * a) / 2));
                    conductors.addAll(Integers.divisors(Math.abs(s * b - t * a) / 2));
                }
            }
        }
        return conductors;
    }
}
