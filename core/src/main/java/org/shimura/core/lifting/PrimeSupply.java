package org.shimura.core.lifting;

import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import org.shimura.internal.Primes;

/**
 * The primes just below a power of two that suit the number-theoretic transform. A <em>fixed</em> sequence is the same
 * on every run, as shards need. A <em>random</em> one starts at an unpredictable place, since an input that is small
 * modulo the first few primes would settle on a wrong result.
 *
 * @param bits their size
 */
public record PrimeSupply(int bits) {
    /** Keeps counts, and their small multiples, within an int. */
    private static final int MOST = 1 << 26;

    /** Returns the number of primes that numbers of this size take. */
    public int countFor(long size) {
        return (int) Math.min(size / (bits - 1) + 3, MOST);
    }

    /** Returns the memory that the residues of one number of this size take while it is lifted. */
    public long bytesFor(long size) {
        return (size / bits + 1) * PackedResidues.bytesEach(bits);
    }

    public PrimitiveIterator.OfLong fixed() {
        return below(1L << bits);
    }

    public PrimitiveIterator.OfLong random() {
        long top = 1L << bits;
        return below(new SplittableRandom().nextLong(top - top / 8, top));
    }

    /** Returns those that split in the ring class field of discriminant N^2 d. */
    public PrimitiveIterator.OfLong fixedSplit(long discriminant, int level) {
        return new SplitPrimes(bits, -discriminant * level * level, null);
    }

    public PrimitiveIterator.OfLong randomSplit(long discriminant, int level) {
        return new SplitPrimes(bits, -discriminant * level * level, new SplittableRandom());
    }

    private static PrimitiveIterator.OfLong below(long bound) {
        return new PrimitiveIterator.OfLong() {
            private long last = bound;

            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            public long nextLong() {
                last = Primes.fourierPrimeBelow(last);
                return last;
            }
        };
    }
}
