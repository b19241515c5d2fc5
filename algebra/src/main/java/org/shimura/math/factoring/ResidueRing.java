package org.shimura.math.factoring;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Interruption;
import org.shimura.internal.Vectors;

/** Polynomials modulo a prime and a monic polynomial. Elements are no longer than its degree. */
final class ResidueRing {
    /** From this degree on, a remainder is faster by two products than by a division. */
    private static final int BARRETT_CROSSOVER = 64;

    private final ModularKernels kernels;
    private final PrimeField field;
    private final long[] modulus;
    private final int degree;

    /** The quotient of x^(2 degree) by the modulus, from the crossover on. */
    private final long[] reciprocal;

    ResidueRing(ModularKernels kernels, PrimeField field, long[] modulus) {
        this.kernels = kernels;
        this.field = field;
        this.modulus = modulus;
        degree = modulus.length - 1;
        reciprocal = degree < BARRETT_CROSSOVER
                ? new long[0]
                : Vectors.reverse(kernels.inverseSeries(field, Vectors.reverse(modulus), degree + 1));
    }

    long[] reduce(long[] f) {
        return kernels.divideWithRemainder(field, f, modulus)[1];
    }

    long[] multiply(long[] f, long[] g) {
        Interruption.check();
        long[] product = kernels.multiply(field, f, g);
        if (product.length <= degree) {
            return product;
        }
        if (degree < BARRETT_CROSSOVER) {
            return reduce(product);
        }
        long[] quotient = highPart(kernels.multiply(field, highPart(product), reciprocal));
        long[] multiple = kernels.multiply(field, quotient, modulus);
        long[] rest = new long[degree];
        for (int i = 0; i < degree; i++) {
            rest[i] = field.subtract(product[i], multiple[i]);
        }
        return rest;
    }

    private long[] highPart(long[] f) {
        return Arrays.copyOfRange(f, degree, f.length);
    }

    /** Takes a positive exponent. */
    long[] power(long[] base, long exponent) {
        long[] power = base;
        for (long bit = Long.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
            power = multiply(power, power);
            if ((exponent & bit) != 0) {
                power = multiply(power, base);
            }
        }
        return power;
    }

    /**
     * Returns the map from f to f(h), made for about so many uses (Brent and Kung). It keeps m powers of h, and then a
     * use takes degree / m products.
     */
    UnaryOperator<long[]> substitution(long[] h, int uses) {
        int m = 1;
        while (m < degree && (long) m * m < (long) degree * uses) {
            m++;
        }
        long[][] powers = new long[m][];
        long[] power = {1};
        for (int i = 0; i < m; i++) {
            powers[i] = power;
            power = multiply(power, h);
        }
        long[][] columns = Vectors.transpose(powers, degree);
        long[] stride = power;
        return f -> {
            long[] sum = {};
            for (int from = (f.length - 1) / powers.length * powers.length; from >= 0; from -= powers.length) {
                long[] chunk = Arrays.copyOfRange(f, from, from + powers.length);
                sum = Vectors.add(field, multiply(sum, stride), Vectors.apply(field, columns, chunk));
            }
            return sum;
        };
    }
}
