package org.shimura.math.lifting;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.shimura.internal.Primes;
import org.shimura.math.arithmetic.Integers;

/**
 * The primes s^2 + |d| N^2 v^2 that suit the number-theoretic transform. They split completely in the ring class field
 * of discriminant N^2 d, which holds the N-neighbours of the CM points of discriminant d and their slopes. A prime has
 * one such representation, so none comes twice.
 *
 * <p>They come in bands, each an eighth of the power of two, from the top down to half of it. At levels of several
 * thousands those of 48 bits run out, and the top band of 59 bits follows. Work directories hold that band in this
 * order, so the order must not change.
 */
final class SplitPrimes implements PrimitiveIterator.OfLong {
    private static final long TWO_POWER = 1L << Primes.TWO_ADICITY;

    /** For a given v, the prime is 1 modulo TWO_POWER if s is r or -r modulo this, for one r. */
    private static final long STRIDE = TWO_POWER / 2;

    /** If 4 divides v then r exists. The large primes are so many that multiples of 128, which make r = 1, suffice. */
    private static final long UNIT = 4;

    private static final long LARGE_UNIT = 1L << (Primes.TWO_ADICITY / 2);

    private final long norm;
    private final @Nullable SplittableRandom random;
    private int bits;
    private long ceiling;
    private long floor;
    private long unit;

    /** The number of values of v in this band, the index of the present one, and the number still to come. */
    private long count;

    private long index;
    private long left;

    /** |d| N^2 v^2, its r, and the next s. */
    private long offset;

    private long root;
    private long s;

    /** Takes |d| N^2. With a generator, each band starts at an unpredictable v and s. */
    SplitPrimes(int bits, long norm, @Nullable SplittableRandom random) {
        this.bits = bits;
        this.norm = norm;
        this.random = random;
        startBand(1L << bits);
    }

    private void startBand(long top) {
        ceiling = top;
        floor = top - (1L << bits) / 8;
        unit = bits == Primes.FAST_BITS ? LARGE_UNIT : UNIT;
        count = Integers.sqrt(Math.max(0, floor / norm - 1)) / unit;
        left = count;
        index = random == null || count == 0 ? 0 : random.nextLong(count);
    }

    private void nextBand() {
        if (bits == Primes.FAST_BITS) {
            throw new NoSuchElementException("no more split primes");
        }
        boolean spent = floor == 1L << (bits - 1);
        bits = spent ? Primes.FAST_BITS : bits;
        startBand(spent ? 1L << bits : floor);
    }

    private void nextV() {
        while (left == 0) {
            nextBand();
        }
        left--;
        index = index % count + 1;
        offset = norm * (index * unit) * (index * unit);
        root = squareRoot(1 - offset);
        long largest = Integers.sqrt(ceiling - offset) - 1;
        s = Math.floorDiv(largest - root, STRIDE) * STRIDE + root;
        if (random != null && left == count - 1) {
            s -= STRIDE * random.nextLong(1 + (largest - Integers.sqrt(floor - offset)) / STRIDE);
        }
    }

    /** Returns the least root modulo TWO_POWER of a number that is 1 modulo 8, a bit at a time. */
    private static long squareRoot(long square) {
        long r = 1;
        for (long bit = 8; bit < TWO_POWER; bit *= 2) {
            r += ((r * r - square) & bit) / 2;
        }
        return Math.min(r, STRIDE - r);
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public long nextLong() {
        while (true) {
            if (s <= 0 || s * s + offset < floor) {
                nextV();
            } else {
                long candidate = s * s + offset;
                s -= s % STRIDE == root ? 2 * root : STRIDE - 2 * root;
                if (Primes.isPrime(candidate)) {
                    return candidate;
                }
            }
        }
    }
}
