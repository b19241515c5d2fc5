package org.shimura.engine;

import static org.shimura.engine.CheckedEngine.hasTermFrom;
import static org.shimura.engine.CheckedEngine.rectangular;
import static org.shimura.engine.CheckedEngine.require;
import static org.shimura.engine.CheckedEngine.requireDivisor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.shimura.algebra.LargeField;

/**
 * Checks the arguments of each operation, and hands it on.
 *
 * @param field of the residues
 * @param checksResidues unless the kernels that it routes to do
 * @param route gives the kernels for an operation on so many limbs
 */
record CheckedFieldKernels(LargeField field, boolean checksResidues, BiFunction<Operation, Long, FieldKernels> route)
        implements FieldKernels {
    private FieldKernels on(Operation operation, long[]... vectors) {
        long limbs = 0;
        for (long[] vector : vectors) {
            require(!checksResidues || field.holds(vector), "an array is not a vector of residues");
            limbs += vector.length;
        }
        return route.apply(operation, limbs);
    }

    @Override
    public long[] multiply(long[] f, long[] g) {
        return on(Operation.FIELD_PRODUCT, f, g).multiply(f, g);
    }

    @Override
    public long[][] divideWithRemainder(long[] f, long[] g) {
        requireDivisor(hasTermFrom(0, g));
        return on(Operation.FIELD_DIVISION, f, g).divideWithRemainder(f, g);
    }

    @Override
    public long[] gcd(long[] f, long[] g) {
        return on(Operation.FIELD_GCD, f, g).gcd(f, g);
    }

    @Override
    public long[] resultant(long[] f, long[] g) {
        return on(Operation.FIELD_RESULTANT, f, g).resultant(f, g);
    }

    @Override
    public Optional<long[]> inverseModulo(long[] f, long[] m) {
        require(hasTermFrom(field.width(), m), "the polynomial modulus is constant");
        return on(Operation.FIELD_INVERSE_MODULO, f, m).inverseModulo(f, m);
    }

    @Override
    public long[] powerModulo(long[] f, BigInteger exponent, long[] m) {
        require(hasTermFrom(field.width(), m), "the polynomial modulus is constant");
        require(exponent.signum() > 0, "the exponent is not positive");
        return on(Operation.FIELD_POWER_MODULO, f, m).powerModulo(f, exponent, m);
    }

    @Override
    public long[] roots(long[] f) {
        require(hasTermFrom(0, f), "the zero polynomial has every root");
        return on(Operation.FIELD_ROOTS, f).roots(f);
    }

    @Override
    public long[] inverseSeries(long[] f, int length) {
        require(length >= 1, "series length " + length + " is not positive");
        requireDivisor(hasTermFrom(0, Arrays.copyOf(f, field.width())));
        return on(Operation.FIELD_INVERSE_SERIES, f).inverseSeries(f, length);
    }

    @Override
    public long[][] dotProducts(long[][] rows, long[][] columns) {
        long[][] all = Arrays.copyOf(rows, rows.length + columns.length);
        System.arraycopy(columns, 0, all, rows.length, columns.length);
        return on(Operation.FIELD_DOT_PRODUCTS, all).dotProducts(rows, columns);
    }

    @Override
    public long[][] rowReduce(long[][] matrix) {
        return on(Operation.FIELD_ROW_REDUCE, rectangular(matrix)).rowReduce(matrix);
    }
}
