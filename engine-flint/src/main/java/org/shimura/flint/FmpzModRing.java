package org.shimura.flint;

import org.shimura.algebra.LargeField;

/** Moves vectors over a large prime field in and out of FLINT, each as one integer of its packed bits. */
final class FmpzModRing implements AutoCloseable {
    /** The opaque context takes up to 12 words; the rest is room for later versions. */
    private static final int CONTEXT_WORDS = 64;

    private static final int BITS = LargeField.LIMB_BITS;

    final Scope scope = new Scope();
    final long modulus;
    final long context;
    private final int width;
    private final long integer;

    FmpzModRing(LargeField field) {
        width = field.width();
        integer = Fmpz.create(scope);
        modulus = Fmpz.of(scope, field.modulus());
        context = scope.struct(CONTEXT_WORDS, c -> Flint.fmpzModCtxInit(c, modulus), Flint::fmpzModCtxClear);
    }

    /** Returns the address of a new zero polynomial. */
    long create() {
        return FmpzPoly.create(scope);
    }

    /** Returns the address of a copy of a polynomial. */
    long of(long[] f) {
        long poly = create();
        set(poly, f, f.length / width);
        return poly;
    }

    long[] get(long poly) {
        return get(poly, Math.toIntExact(FmpzPoly.length(poly)));
    }

    /** Sets a polynomial to the first residues. */
    void set(long poly, long[] vector, int count) {
        long[] words = packed(count);
        for (int i = 0; i < count * width; i++) {
            int word = (int) ((long) i * BITS / Long.SIZE);
            int shift = i * BITS & (Long.SIZE - 1);
            words[word] |= vector[i] << shift;
            words[word + 1] |= vector[i] >>> 1 >>> (Long.SIZE - 1 - shift);
        }
        Flint.fmpzSetSignedUiArray(integer, words, words.length);
        Flint.fmpzPolyBitUnpackUnsigned(poly, integer, (long) BITS * width);
    }

    /** Reads a polynomial of at most so many terms, and pads it to them. */
    long[] get(long poly, int count) {
        long[] words = packed(count);
        Flint.fmpzPolyBitPack(integer, poly, (long) BITS * width);
        Flint.fmpzGetSignedUiArray(words, words.length, integer);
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
