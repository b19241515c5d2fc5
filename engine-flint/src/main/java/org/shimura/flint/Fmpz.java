package org.shimura.flint;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.shimura.internal.Limbs;

/**
 * Moves integers in and out of FLINT. An {@code fmpz} is one word: the value itself if that is below 2^62 in size, and
 * otherwise a tagged pointer, whose top bits are 01. Large values travel in two's complement, low word first.
 */
final class Fmpz {
    private static final long SMALL_LIMIT = 1L << 62;

    private Fmpz() {}

    /** Returns the address of a new zero. */
    static long create(Scope scope) {
        return scope.struct(1, f -> {}, Flint::fmpzClear);
    }

    /** Returns the address of a copy. */
    static long of(Scope scope, BigInteger value) {
        long f = create(scope);
        set(f, value);
        return f;
    }

    /** Returns the address of the sum of that many consecutive integers. */
    static long sum(Scope scope, long vector, long length) {
        long sum = create(scope);
        Flint.rawFmpzVecSum(sum, vector, length);
        return sum;
    }

    static void set(long f, BigInteger value) {
        if (value.bitLength() < 62 && NativeWords.get(f, 0) < SMALL_LIMIT) {
            NativeWords.set(f, value.longValue());
            return;
        }
        long[] words = Limbs.of(value, Long.SIZE, value.bitLength() / Long.SIZE + 1);
        Flint.fmpzSetSignedUiArray(f, words, words.length);
    }

    static BigInteger get(long f) {
        long word = NativeWords.get(f, 0);
        if (word < SMALL_LIMIT) {
            return BigInteger.valueOf(word);
        }
        long[] words = new long[Math.toIntExact(Flint.fmpzBits(f) / Long.SIZE + 1)];
        Flint.fmpzGetSignedUiArray(words, words.length, f);
        ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(words.length, Long.BYTES));
        for (int i = words.length - 1; i >= 0; i--) {
            buffer.putLong(words[i]);
        }
        return new BigInteger(buffer.array());
    }
}
