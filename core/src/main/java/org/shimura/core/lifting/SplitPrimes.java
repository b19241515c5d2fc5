package org.shimura.core.lifting;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import org.shimura.core.arithmetic.Integers;
import org.shimura.internal.Primes;

/**
 * The primes s^2 + |d| N^2 v^2 just below 2^59 that suit the number-theoretic transform. They split completely in the
 * ring class field of discriminant N^2 d, which holds the N-neighbours of the CM points of discriminant d and their
 * slopes. A prime has one such representation, so none comes twice.
 */
public final class SplitPrimes implements PrimitiveIterator.OfLong {
    private static final long CEILING = 1L << Primes.FAST_BITS;
    private static final long FLOOR = CEILING - CEILING / 8;

    /** With s = 1 or -1 modulo STRIDE, and v a multiple of UNIT, the prime is 1 modulo 2^TWO_ADICITY. */
    private static final long STRIDE = 1L << (Primes.TWO_ADICITY - 1);

    private static final long UNIT = 1L << (Primes.TWO_ADICITY / 2);

    private final long norm;
    private long v;
    private long s;

    public SplitPrimes(long discriminant, int level) {
        norm = -discriminant * level * level;
    }

    /** Starts at an unpredictable place, with most of the primes still to come. */
    public static SplitPrimes fromRandom(long discriminant, int level) {
        SplitPrimes primes = new SplitPrimes(discriminant, level);
        SplittableRandom random = new SplittableRandom();
        primes.v = UNIT * (1 + random.nextLong(1 + Integers.sqrt(FLOOR / primes.norm) / UNIT / 2));
        primes.s = primes.largestS() - STRIDE * random.nextLong(1 + Integers.sqrt(CEILING) / STRIDE / 16);
        return primes;
    }

    private long largestS() {
        return (Integers.sqrt(CEILING - norm * v * v) - 2) / STRIDE * STRIDE + 1;
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public long nextLong() {
        while (true) {
            s -= s % STRIDE == 1 ? 2 : STRIDE - 2;
            if (s <= 0 || s * s + norm * v * v < FLOOR) {
                v += UNIT;
                if (v * v >= FLOOR / norm) {
                    throw new NoSuchElementException("no more split primes");
                }
                s = largestS();
            }
            if (Primes.isPrime(s * s + norm * v * v)) {
                return s * s + norm * v * v;
            }
        }
    }
}
