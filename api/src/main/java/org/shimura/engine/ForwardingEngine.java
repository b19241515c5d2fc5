package org.shimura.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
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

    @Override
    public final Polynomials polynomials() {
        return this;
    }

    @Override
    public final Resultants resultants() {
        return this;
    }

    @Override
    public final Factoring factoring() {
        return this;
    }

    @Override
    public final LinearAlgebra linearAlgebra() {
        return this;
    }

    @Override
    public final ModularKernels modular() {
        return this;
    }

    @Override
    public final BigIntegers integers() {
        return this;
    }

    @Override
    public IntPolynomial multiply(IntPolynomial f, IntPolynomial g) {
        return delegate.polynomials().multiply(f, g);
    }

    @Override
    public BivariatePolynomial multiply(BivariatePolynomial f, BivariatePolynomial g) {
        return delegate.polynomials().multiply(f, g);
    }

    @Override
    public Optional<IntPolynomial> divide(IntPolynomial f, IntPolynomial g) {
        return delegate.polynomials().divide(f, g);
    }

    @Override
    public Optional<BivariatePolynomial> divide(BivariatePolynomial f, BivariatePolynomial g) {
        return delegate.polynomials().divide(f, g);
    }

    @Override
    public IntPolynomial gcd(IntPolynomial f, IntPolynomial g) {
        return delegate.polynomials().gcd(f, g);
    }

    @Override
    public BigInteger resultant(IntPolynomial f, IntPolynomial g) {
        return delegate.resultants().resultant(f, g);
    }

    @Override
    public IntPolynomial resultantInY(BivariatePolynomial f, BivariatePolynomial g) {
        return delegate.resultants().resultantInY(f, g);
    }

    @Override
    public BivariatePolynomial eliminate(BivariatePolynomial f, BivariatePolynomial g) {
        return delegate.resultants().eliminate(f, g);
    }

    @Override
    public Factorization<IntPolynomial> factor(IntPolynomial f) {
        return delegate.factoring().factor(f);
    }

    @Override
    public Factorization<BivariatePolynomial> factor(BivariatePolynomial f) {
        return delegate.factoring().factor(f);
    }

    @Override
    public RationalMatrix multiply(RationalMatrix a, RationalMatrix b) {
        return delegate.linearAlgebra().multiply(a, b);
    }

    @Override
    public Rational determinant(RationalMatrix a) {
        return delegate.linearAlgebra().determinant(a);
    }

    @Override
    public RationalMatrix rowReduce(RationalMatrix a) {
        return delegate.linearAlgebra().rowReduce(a);
    }

    @Override
    public Optional<RationalMatrix> solve(RationalMatrix a, RationalMatrix b) {
        return delegate.linearAlgebra().solve(a, b);
    }

    @Override
    public List<Rational> characteristicPolynomial(RationalMatrix a) {
        return delegate.linearAlgebra().characteristicPolynomial(a);
    }

    @Override
    public long[] multiply(PrimeField field, long[] f, long[] g) {
        return delegate.modular().multiply(field, f, g);
    }

    @Override
    public long[][] divideWithRemainder(PrimeField field, long[] f, long[] g) {
        return delegate.modular().divideWithRemainder(field, f, g);
    }

    @Override
    public long[] gcd(PrimeField field, long[] f, long[] g) {
        return delegate.modular().gcd(field, f, g);
    }

    @Override
    public long resultant(PrimeField field, long[] f, long[] g) {
        return delegate.modular().resultant(field, f, g);
    }

    @Override
    public Optional<long[]> inverseModulo(PrimeField field, long[] f, long[] m) {
        return delegate.modular().inverseModulo(field, f, m);
    }

    @Override
    public long[] roots(PrimeField field, long[] f) {
        return delegate.modular().roots(field, f);
    }

    @Override
    public long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        return delegate.modular().evaluate(field, polynomials, points);
    }

    @Override
    public long[] inverseSeries(PrimeField field, long[] f, int length) {
        return delegate.modular().inverseSeries(field, f, length);
    }

    @Override
    public long[][] multiplySeries(PrimeField field, long[][] series, long[] factor) {
        return delegate.modular().multiplySeries(field, series, factor);
    }

    @Override
    public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
        return delegate.modular().productOfLinearFactors(field, roots);
    }

    @Override
    public long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns) {
        return delegate.modular().dotProducts(field, rows, columns);
    }

    @Override
    public long[][] rowReduce(PrimeField field, long[][] matrix) {
        return delegate.modular().rowReduce(field, matrix);
    }

    @Override
    public List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues) {
        return delegate.integers().chineseRemainder(fields, residues);
    }

    @Override
    public List<String> toDecimal(List<BigInteger> values) {
        return delegate.integers().toDecimal(values);
    }
}
