package org.shimura.purejava.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.shimura.algebra.PrimeField;

/** Seeded inputs modulo one prime, and arithmetic on them by {@link BigInteger} alone. */
final class Reference {
    /** The largest prime below 2^59 that is 1 modulo 2^30, which leaves the transforms the least headroom. */
    static final long FOURIER_PRIME = 576460717943685121L;

    /** The same for doubles: the largest prime below 2^48 that is 1 modulo 2^20. */
    static final long NARROW_PRIME = 281474975662081L;

    final PrimeField field;
    final long p;
    final Random random;

    private final BigInteger modulus;

    Reference(long p) {
        this.p = p;
        field = PrimeField.of(p);
        modulus = BigInteger.valueOf(p);
        random = new Random(p);
    }

    /** Tiny primes, primes with few and many roots of unity, and the largest of each kind. */
    static Stream<Reference> all() {
        return Stream.of(
                        2L,
                        3L,
                        257L,
                        1_000_000_007L,
                        NARROW_PRIME,
                        (1L << 48) - 59,
                        FOURIER_PRIME,
                        2305843009211596801L,
                        (1L << 61) - 1)
                .map(Reference::new);
    }

    /** Returns residues that end in a nonzero one: uniform, or all 0, 1 or -1, or all as far from 0 as can be. */
    long[] vector(int length) {
        long[] f = switch (random.nextInt(5)) {
            case 0 -> random.longs(length, -4, 2).map(x -> x < 0 ? p - 1 : x).toArray();
            case 1 -> random.longs(length, 0, 8).map(x -> (p + x / 7) / 2).toArray();
            default -> random.longs(length, 0, p).toArray();
        };
        if (length > 0 && f[length - 1] == 0) {
            f[length - 1] = 1;
        }
        return f;
    }

    long[][] vectors(int count, IntUnaryOperator length) {
        long[][] vectors = new long[count][];
        Arrays.setAll(vectors, i -> vector(length.applyAsInt(i)));
        return vectors;
    }

    long residue(BigInteger value) {
        return value.mod(modulus).longValueExact();
    }

    long times(long a, long b) {
        return residue(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
    }

    long inverse(long a) {
        return BigInteger.valueOf(a).modInverse(modulus).longValueExact();
    }

    long dot(long[] a, long[] b) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < Math.min(a.length, b.length); i++) {
            sum = sum.add(BigInteger.valueOf(a[i]).multiply(BigInteger.valueOf(b[i])));
        }
        return residue(sum);
    }

    long value(long[] f, long x) {
        long value = 0;
        for (int i = f.length - 1; i >= 0; i--) {
            value = (times(value, x) + f[i]) % p;
        }
        return value;
    }

    /** Returns f + cg, to the length of the longer. */
    long[] addMultiple(long[] f, long c, long[] g) {
        long[] sum = Arrays.copyOf(f, Math.max(f.length, g.length));
        for (int i = 0; i < g.length; i++) {
            sum[i] = (sum[i] + times(c, g[i])) % p;
        }
        return sum;
    }

    /** Multiplies the values at x = 2^160. */
    long[] multiply(long[] f, long[] g) {
        long[] product = new long[f.length == 0 || g.length == 0 ? 0 : f.length + g.length - 1];
        byte[] bytes = pack(f).multiply(pack(g)).setBit(160 * product.length).toByteArray();
        Arrays.setAll(product, i -> residue(new BigInteger(1, bytes, bytes.length - 20 * (i + 1), 20)));
        return product;
    }

    private static BigInteger pack(long[] f) {
        byte[] bytes = new byte[20 * f.length];
        for (int i = 0; i < 8 * f.length; i++) {
            bytes[bytes.length - 1 - 20 * (i / 8) - i % 8] = (byte) (f[i / 8] >>> (8 * (i % 8)));
        }
        return new BigInteger(1, bytes);
    }

    long[] multiply(long[] f, long[] g, int terms) {
        return Arrays.copyOf(multiply(f, g), terms);
    }

    @Override
    public String toString() {
        return field.toString();
    }
}
