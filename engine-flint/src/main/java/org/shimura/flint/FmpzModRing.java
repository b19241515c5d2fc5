package org.shimura.flint;

import org.shimura.algebra.LargeField;
import org.shimura.internal.Vectors;

/** Moves vectors over a large prime field in and out of FLINT, each by one call on its packed bits. */
final class FmpzModRing implements AutoCloseable {
    /** The opaque context takes up to 12 words; the rest is room for later versions. */
    private static final int CONTEXT_WORDS = 64;

    private static final int BITS = LargeField.LIMB_BITS;

    final Scope scope = new Scope();
    final long modulus;
    final long context;
    private final int width;

    FmpzModRing(LargeField field) {
        width = field.width();
        modulus = Fmpz.of(scope, field.modulus());
        context = scope.struct(CONTEXT_WORDS, c -> Flint.fmpzModCtxInit(c, modulus), Flint::fmpzModCtxClear);
    }

    /** Returns the address of a new zero polynomial. */
    long create() {
        return FmpzPoly.create(scope);
    }

    /** Returns the address of a copy of a polynomial. */
    long of(long[] f) {
        int length = (Vectors.degree(f) + width) / width;
        long poly = FmpzPoly.allocate(scope, length);
        write(NativeWords.get(poly, 0), f, length);
        return poly;
    }

    long[] get(long poly) {
        return read(NativeWords.get(poly, 0), Math.toIntExact(FmpzPoly.length(poly)));
    }

    /** Copies the first residues to consecutive integers. */
    void write(long address, long[] vector, int count) {
        long[] words = packed(count);
        for (int i = 0; i < count * width; i++) {
            int word = (int) ((long) i * BITS / Long.SIZE);
            int shift = i * BITS & (Long.SIZE - 1);
            words[word] |= vector[i] << shift;
            words[word + 1] |= vector[i] >>> 1 >>> (Long.SIZE - 1 - shift);
        }
        Flint.rawFmpzPolyBitUnpackUnsigned(address, count, words, (long) BITS * width);
    }

    /** Reads consecutive integers, which must be residues. */
    long[] read(long address, int count) {
        long[] words = packed(count);
        Flint.rawFmpzPolyBitPack(words, address, count, (long) BITS * width, 0);
        long[] vector = new long[count * width];
        for (int i = 0; i < vector.length; i++) {
            int word = (int) ((long) i * BITS / Long.SIZE);
            int shift = i * BITS & (Long.SIZE - 1);
            vector[i] = (words[word] >>> shift | words[word + 1] << 1 << (Long.SIZE - 1 - shift)) & ((1L << BITS) - 1);
        }
        return vector;
    }

    private long[] packed(int count) {
        Scope.requireRoom(count, 4L * BITS * width);
        return new long[Math.toIntExact((long) count * width * BITS / Long.SIZE + 2)];
    }

    @Override
    public void close() {
        scope.close();
    }
}
