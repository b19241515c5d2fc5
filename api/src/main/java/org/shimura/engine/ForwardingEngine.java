package org.shimura.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.LargeField;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;

/** An engine that hands every operation to another. Extend it, and override the operations that you improve. */
public abstract class ForwardingEngine
        implements Engine, Polynomials, Resultants, Factoring, LinearAlgebra, ModularKernels, BigIntegers {
    private final Engine delegate;

    protected ForwardingEngine(Engine delegate) {
        this.delegate = delegate;
    }

    /** For an engine of this package that chooses each delegate itself. */
    ForwardingEngine() {
        delegate = this;
    }

    ForwardingEngine subjects() {
        return this;
    }

    Engine engineFor(Operation operation) {
        return delegate;
    }

    Engine engineFor(Operation operation, long words) {
        return delegate;
    }

    @Override
    public final Polynomials polynomials() {
        return subjects();
    }

    @Override
    public final Resultants resultants() {
        return subjects();
    }

    @Override
    public final Factoring factoring() {
        return subjects();
    }

    @Override
    public final LinearAlgebra linearAlgebra() {
        return subjects();
    }

    @Override
    public final ModularKernels modular() {
        return subjects();
    }

    @Override
    public final BigIntegers integers() {
        return subjects();
    }

    @Override
    public IntPolynomial multiply(IntPolynomial f, IntPolynomial g) {
        return engineFor(Operation.POLYNOMIAL_PRODUCT).polynomials().multiply(f, g);
    }

    @Override
    public BivariatePolynomial multiply(BivariatePolynomial f, BivariatePolynomial g) {
        return engineFor(Operation.BIVARIATE_PRODUCT).polynomials().multiply(f, g);
    }

    @Override
    public Optional<IntPolynomial> divide(IntPolynomial f, IntPolynomial g) {
        return engineFor(Operation.POLYNOMIAL_QUOTIENT).polynomials().divide(f, g);
    }

    @Override
    public Optional<BivariatePolynomial> divide(BivariatePolynomial f, BivariatePolynomial g) {
        return engineFor(Operation.BIVARIATE_QUOTIENT).polynomials().divide(f, g);
    }

    @Override
    public IntPolynomial gcd(IntPolynomial f, IntPolynomial g) {
        return engineFor(Operation.POLYNOMIAL_GCD).polynomials().gcd(f, g);
    }

    @Override
    public BigInteger resultant(IntPolynomial f, IntPolynomial g) {
        return engineFor(Operation.RESULTANT).resultants().resultant(f, g);
    }

    @Override
    public IntPolynomial resultantInY(BivariatePolynomial f, BivariatePolynomial g) {
        return engineFor(Operation.RESULTANT_IN_Y).resultants().resultantInY(f, g);
    }

    @Override
    public BivariatePolynomial eliminate(BivariatePolynomial f, BivariatePolynomial g) {
        return engineFor(Operation.ELIMINATE).resultants().eliminate(f, g);
    }

    @Override
    public Factorization<IntPolynomial> factor(IntPolynomial f) {
        return engineFor(Operation.POLYNOMIAL_FACTORS).factoring().factor(f);
    }

    @Override
    public Factorization<BivariatePolynomial> factor(BivariatePolynomial f) {
        return engineFor(Operation.BIVARIATE_FACTORS).factoring().factor(f);
    }

    @Override
    public RationalMatrix multiply(RationalMatrix a, RationalMatrix b) {
        return engineFor(Operation.MATRIX_PRODUCT).linearAlgebra().multiply(a, b);
    }

    @Override
    public Rational determinant(RationalMatrix a) {
        return engineFor(Operation.DETERMINANT).linearAlgebra().determinant(a);
    }

    @Override
    public RationalMatrix rowReduce(RationalMatrix a) {
        return engineFor(Operation.ROW_REDUCE).linearAlgebra().rowReduce(a);
    }

    @Override
    public Optional<RationalMatrix> solve(RationalMatrix a, RationalMatrix b) {
        return engineFor(Operation.SOLVE).linearAlgebra().solve(a, b);
    }

    @Override
    public List<Rational> characteristicPolynomial(RationalMatrix a) {
        return engineFor(Operation.CHARACTERISTIC_POLYNOMIAL).linearAlgebra().characteristicPolynomial(a);
    }

    @Override
    public long[] multiply(PrimeField field, long[] f, long[] g) {
        return engineFor(Operation.MODULAR_PRODUCT).modular().multiply(field, f, g);
    }

    @Override
    public long[][] divideWithRemainder(PrimeField field, long[] f, long[] g) {
        return engineFor(Operation.DIVIDE_WITH_REMAINDER).modular().divideWithRemainder(field, f, g);
    }

    @Override
    public long[] gcd(PrimeField field, long[] f, long[] g) {
        return engineFor(Operation.MODULAR_GCD).modular().gcd(field, f, g);
    }

    @Override
    public long resultant(PrimeField field, long[] f, long[] g) {
        return engineFor(Operation.MODULAR_RESULTANT).modular().resultant(field, f, g);
    }

    @Override
    public Optional<long[]> inverseModulo(PrimeField field, long[] f, long[] m) {
        return engineFor(Operation.INVERSE_MODULO).modular().inverseModulo(field, f, m);
    }

    @Override
    public long[] roots(PrimeField field, long[] f) {
        return engineFor(Operation.ROOTS).modular().roots(field, f);
    }

    @Override
    public long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        return engineFor(Operation.EVALUATE).modular().evaluate(field, polynomials, points);
    }

    @Override
    public long[] inverseSeries(PrimeField field, long[] f, int length) {
        return engineFor(Operation.INVERSE_SERIES).modular().inverseSeries(field, f, length);
    }

    @Override
    public long[][] multiplySeries(PrimeField field, long[][] series, long[] factor) {
        return engineFor(Operation.MULTIPLY_SERIES).modular().multiplySeries(field, series, factor);
    }

    @Override
    public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
        return engineFor(Operation.PRODUCT_OF_LINEAR_FACTORS).modular().productOfLinearFactors(field, roots);
    }

    @Override
    public long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns) {
        return engineFor(Operation.DOT_PRODUCTS).modular().dotProducts(field, rows, columns);
    }

    @Override
    public long[][] rowReduce(PrimeField field, long[][] matrix) {
        return engineFor(Operation.MODULAR_ROW_REDUCE).modular().rowReduce(field, matrix);
    }

    @Override
    public int primeBits() {
        return engineFor(Operation.PRODUCT_OF_LINEAR_FACTORS).modular().primeBits();
    }

    @Override
    public long[][] krylov(PrimeField field, long[] vector, long[][] matrix, int count) {
        return engineFor(Operation.KRYLOV).modular().krylov(field, vector, matrix, count);
    }

    @Override
    public long[][] composeSeries(PrimeField field, long[][] series, long[] inner) {
        return engineFor(Operation.COMPOSE_SERIES).modular().composeSeries(field, series, inner);
    }

    @Override
    public long[][] substituteMoebius(PrimeField field, long[][] series, long[][] ratios, long[] poles) {
        return engineFor(Operation.SUBSTITUTE_MOEBIUS).modular().substituteMoebius(field, series, ratios, poles);
    }

    @Override
    public long[][] shiftSymmetric(PrimeField field, long[][] triangle, long a) {
        return engineFor(Operation.SHIFT_SYMMETRIC).modular().shiftSymmetric(field, triangle, a);
    }

    @Override
    public long[] chebyshevSums(PrimeField field, long[] points, long[] weights, int first, int count) {
        return engineFor(Operation.CHEBYSHEV_SUMS).modular().chebyshevSums(field, points, weights, first, count);
    }

    @Override
    public long[][] sumOfProducts(PrimeField field, long[][][] polynomials, int[][][] steps) {
        return engineFor(Operation.SUM_OF_PRODUCTS).modular().sumOfProducts(field, polynomials, steps);
    }

    @Override
    public List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues) {
        return engineFor(Operation.CHINESE_REMAINDER).integers().chineseRemainder(fields, residues);
    }

    @Override
    public List<String> toDecimal(List<BigInteger> values) {
        return engineFor(Operation.TO_DECIMAL).integers().toDecimal(values);
    }

    @Override
    public long[][] decimalRemainder(List<PrimeField> fields, long[][] residues) {
        return engineFor(Operation.DECIMAL_REMAINDER).integers().decimalRemainder(fields, residues);
    }

    @Override
    public long[][] residues(List<PrimeField> fields, List<BigInteger> values) {
        return engineFor(Operation.RESIDUES).integers().residues(fields, values);
    }

    @Override
    public BigInteger leadingProduct(BigInteger x, BigInteger y, int dropped) {
        long words = ((long) x.bitLength() + y.bitLength()) / Long.SIZE;
        return engineFor(Operation.LEADING_PRODUCT, words).integers().leadingProduct(x, y, dropped);
    }

    @Override
    public List<BigInteger> leadingGaussianProduct(
            BigInteger a, BigInteger b, BigInteger c, BigInteger d, int dropped) {
        long words = ((long) a.bitLength() + b.bitLength() + c.bitLength() + d.bitLength()) / Long.SIZE;
        BigIntegers integers =
                engineFor(Operation.LEADING_GAUSSIAN_PRODUCT, words).integers();
        return integers.leadingGaussianProduct(a, b, c, d, dropped);
    }

    @Override
    public IntPolynomial leadingProduct(IntPolynomial f, IntPolynomial g, int dropped, Workers workers) {
        Polynomials ring = engineFor(Operation.LEADING_POLYNOMIAL_PRODUCT).polynomials();
        return ring.leadingProduct(f, g, dropped, workers);
    }

    @Override
    public Optional<FieldKernels> over(LargeField field, Workers workers) {
        return delegate.over(field, workers);
    }
}
