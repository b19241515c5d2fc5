package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.purejava.modular.Modulus.Multiplier;

/**
 * Products by transforms of one length. A field without the roots of unity multiplies over the integers, by way of up
 * to three primes that have them.
 */
final class Convolution {
    /** The largest primes below 2^59 that are 1 modulo 2^30. */
    private static final long[] PRIMES = {576460717943685121L, 576460706132525057L, 576460693247623169L};

    private static final int BITS_PER_PRIME = 58;

    private static final ThreadLocal<Modulus[]> AUXILIARY = ThreadLocal.withInitial(() ->
            Arrays.stream(PRIMES).mapToObj(q -> new Modulus(PrimeField.of(q))).toArray(Modulus[]::new));

    private final Modulus modulus;
    private final boolean direct;
    private final TruncatedTransform[] transforms;

    /** Prepares for products of up to that many terms. */
    Convolution(Modulus modulus, int terms) {
        this.modulus = modulus;
        int count = TruncatedTransform.countFor(terms);
        direct = modulus.hasTransform(count);
        transforms = new TruncatedTransform[direct ? 1 : primesFor(modulus, count)];
        for (int i = 0; i < transforms.length; i++) {
            transforms[i] = new TruncatedTransform((direct ? modulus : AUXILIARY.get()[i]).fourier(count), count);
        }
    }

    /** A coefficient over the integers is below count p^2. */
    private static int primesFor(Modulus modulus, int count) {
        int bits = 2 * modulus.bits() + Integer.SIZE - Integer.numberOfLeadingZeros(count);
        return (bits + BITS_PER_PRIME - 1) / BITS_PER_PRIME;
    }

    /** Returns the values of the polynomial made of the first terms of f. */
    long[][] transform(long[] f, int terms) {
        Interruption.check();
        long[][] values = new long[transforms.length][];
        for (int i = 0; i < values.length; i++) {
            values[i] = Arrays.copyOf(f, transforms[i].size);
            if (!direct) {
                transforms[i].fourier.reduce(values[i], 0, terms);
            }
            transforms[i].forward(values[i], terms);
        }
        return values;
    }

    /** Returns the first terms of the product of two transformed polynomials, and spoils the first of them. */
    long[] product(long[][] f, long[][] g, int terms) {
        long[][] residues = new long[transforms.length][];
        for (int i = 0; i < residues.length; i++) {
            TruncatedTransform transform = transforms[i];
            Fourier fourier = transform.fourier;
            fourier.multiply(f[i], 0, g[i], 0, transform.count);
            transform.inverse(f[i]);
            Modulus prime = fourier.modulus;
            residues[i] =
                    prime.scale(f[i], terms, prime.field.multiply(prime.word, fourier.inverseOfSize(transform.size)));
        }
        return direct ? residues[0] : combine(residues);
    }

    /** Garner's algorithm: turns the residues into mixed-radix digits, and sums those in the field. */
    private long[] combine(long[][] digits) {
        PrimeField field = modulus.field;
        long[] sum = new long[digits[0].length];
        long radix = 1;
        for (int i = 0; i < digits.length; i++) {
            Modulus prime = transforms[i].fourier.modulus;
            for (int j = 0; j < i; j++) {
                Multiplier divide = prime.multiplier(prime.field.inverse(prime.field.reduce(PRIMES[j])));
                for (int k = 0; k < sum.length; k++) {
                    digits[i][k] = divide.times(digits[i][k] - digits[j][k]);
                }
            }
            Multiplication.addMultiple(modulus, sum, 0, digits[i], sum.length, radix);
            radix = field.multiply(radix, field.reduce(PRIMES[i]));
        }
        return sum;
    }
}
