package org.shimura.purejava.modular;

import static org.shimura.purejava.modular.Coefficients.trim;

import java.util.Optional;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;

/** Arithmetic modulo a word-size prime in Java. Arguments are taken to be valid. */
public final class JavaModularKernels implements ModularKernels {
    /** Each thread keeps the tables of the last field that it used. */
    private static final ThreadLocal<Modulus> LAST = new ThreadLocal<>();

    private static Modulus modulus(PrimeField field) {
        Modulus modulus = LAST.get();
        if (modulus == null || modulus.p != field.modulus()) {
            modulus = new Modulus(field);
            LAST.set(modulus);
        }
        return modulus;
    }

    @Override
    public long[] multiply(PrimeField field, long[] f, long[] g) {
        return Multiplication.full(modulus(field), trim(f), trim(g));
    }

    @Override
    public long[][] divideWithRemainder(PrimeField field, long[] f, long[] g) {
        Divisor divisor = new Divisor(modulus(field), trim(g));
        long[] dividend = trim(f);
        long[] quotient = divisor.quotient(dividend);
        return new long[][] {quotient, divisor.remainder(dividend, quotient)};
    }

    @Override
    public long[] gcd(PrimeField field, long[] f, long[] g) {
        return Euclid.gcd(modulus(field), f, g);
    }

    @Override
    public long resultant(PrimeField field, long[] f, long[] g) {
        return Euclid.resultant(modulus(field), f, g);
    }

    @Override
    public Optional<long[]> inverseModulo(PrimeField field, long[] f, long[] m) {
        return Euclid.inverse(modulus(field), trim(f), trim(m));
    }

    @Override
    public long[] roots(PrimeField field, long[] f) {
        return RootFinder.roots(modulus(field), trim(f));
    }

    @Override
    public long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        return MatrixProduct.evaluate(modulus(field), polynomials, points);
    }

    @Override
    public long[] inverseSeries(PrimeField field, long[] f, int length) {
        return Divisor.inverseSeries(modulus(field), trim(f), length);
    }

    @Override
    public long[][] multiplySeries(PrimeField field, long[][] series, long[] factor) {
        return ManyProducts.multiply(modulus(field), series, factor);
    }

    @Override
    public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
        return LinearFactors.expand(modulus(field), roots);
    }

    @Override
    public long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns) {
        return MatrixProduct.dotProducts(modulus(field), rows, columns);
    }

    @Override
    public long[][] rowReduce(PrimeField field, long[][] matrix) {
        return RowReduction.reduce(modulus(field), matrix);
    }
}
