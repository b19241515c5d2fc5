package org.shimura.purejava.modular;

import static org.shimura.purejava.modular.Coefficients.trim;

import java.util.Optional;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Degrees;
import org.shimura.internal.Primes;
import org.shimura.math.field.PortableBatches;
import org.shimura.math.residues.Fma;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.simd.DoubleField;
import org.shimura.purejava.simd.Scratch;
import org.shimura.purejava.simd.VectorChebyshev;
import org.shimura.purejava.simd.VectorElimination;
import org.shimura.purejava.simd.VectorKrylov;
import org.shimura.purejava.simd.VectorSeries;

/** Arithmetic modulo a word-size prime in Java. Arguments are taken to be valid. */
public final class JavaModularKernels extends PortableBatches {
    /** The vector kernels win on matrices and series from this size on. */
    private static final int VECTOR_CROSSOVER = 16;

    /** Each thread keeps the tables of the last field that it used. */
    private static final ThreadLocal<TabulatedField> LAST = new ThreadLocal<>();

    private static TabulatedField modulus(PrimeField field) {
        TabulatedField modulus = LAST.get();
        if (modulus == null || modulus.p != field.modulus()) {
            modulus = new TabulatedField(field);
            LAST.set(modulus);
        }
        return modulus;
    }

    /** Starts an operation that may take {@link Scratch} arrays. */
    private static TabulatedField start(PrimeField field) {
        Scratch.recycle();
        return modulus(field);
    }

    private static DoubleField startInDoubles(PrimeField field) {
        Scratch.recycle();
        return new DoubleField(field);
    }

    @Override
    public int primeBits() {
        return Fma.isFast() ? DoubleField.BITS : Primes.FAST_BITS;
    }

    @Override
    public long[] multiply(PrimeField field, long[] f, long[] g) {
        return Multiplication.full(modulus(field), trim(f), trim(g));
    }

    @Override
    public long[][] divideWithRemainder(PrimeField field, long[] f, long[] g) {
        PolynomialDivision divisor = new PolynomialDivision(modulus(field), trim(g));
        long[] dividend = trim(f);
        long[] quotient = divisor.quotient(dividend);
        return new long[][] {quotient, divisor.remainder(dividend, quotient)};
    }

    @Override
    public long[] gcd(PrimeField field, long[] f, long[] g) {
        return PolynomialEuclid.gcd(modulus(field), f, g);
    }

    @Override
    public long resultant(PrimeField field, long[] f, long[] g) {
        return PolynomialEuclid.resultant(modulus(field), f, g);
    }

    @Override
    public Optional<long[]> inverseModulo(PrimeField field, long[] f, long[] m) {
        return PolynomialEuclid.inverse(modulus(field), trim(f), trim(m));
    }

    @Override
    public long[] roots(PrimeField field, long[] f) {
        return SplitRoots.roots(start(field), trim(f));
    }

    @Override
    public long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        return MatrixProduct.evaluate(start(field), polynomials, points);
    }

    @Override
    public long[] inverseSeries(PrimeField field, long[] f, int length) {
        return PolynomialDivision.inverseSeries(modulus(field), trim(f), length);
    }

    @Override
    public long[][] multiplySeries(PrimeField field, long[][] series, long[] factor) {
        return ManyProducts.multiply(start(field), series, factor);
    }

    @Override
    public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
        return TransformedProductTree.suits(modulus(field), roots)
                ? TransformedProductTree.expand(start(field), roots)
                : super.productOfLinearFactors(field, roots);
    }

    @Override
    public long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns) {
        return MatrixProduct.dotProducts(start(field), rows, columns);
    }

    @Override
    public long[][] rowReduce(PrimeField field, long[][] matrix) {
        return matrix.length > 0 && prefersVectors(field, Math.min(matrix.length, matrix[0].length))
                ? VectorElimination.reduce(startInDoubles(field), matrix)
                : Echelon.of(field, matrix, Vectors.width(matrix)).reduced();
    }

    @Override
    public long[][] krylov(PrimeField field, long[] vector, long[][] matrix, int count) {
        return prefersVectors(field, vector.length)
                ? VectorKrylov.sequence(new DoubleField(field), vector, matrix, count)
                : super.krylov(field, vector, matrix, count);
    }

    @Override
    public long[][] composeSeries(PrimeField field, long[][] series, long[] inner) {
        return prefersVectors(field, Vectors.width(series))
                ? VectorSeries.compose(startInDoubles(field), series, inner)
                : super.composeSeries(field, series, inner);
    }

    @Override
    public long[][] substituteMoebius(PrimeField field, long[][] series, long[][] ratios, long[] poles) {
        return LaneMoebius.suits(modulus(field), series)
                ? LaneMoebius.substitute(start(field), series, ratios, poles)
                : super.substituteMoebius(field, series, ratios, poles);
    }

    @Override
    public long[][] shiftSymmetric(PrimeField field, long[][] triangle, long a) {
        return LaneShift.suits(modulus(field), triangle.length)
                ? LaneShift.shift(start(field), triangle, a)
                : super.shiftSymmetric(field, triangle, a);
    }

    @Override
    public long[] chebyshevSums(PrimeField field, long[] points, long[] weights, int first, int count) {
        return prefersVectors(field, points.length)
                ? VectorChebyshev.sums(new DoubleField(field), points, weights, first, count)
                : super.chebyshevSums(field, points, weights, first, count);
    }

    @Override
    public long[][] sumOfProducts(PrimeField field, long[][][] polynomials, int[][][] steps) {
        int[] degrees = Degrees.of(polynomials, steps);
        return GridFormula.suits(modulus(field), degrees)
                ? GridFormula.evaluate(start(field), polynomials, steps, degrees[degrees.length - 1])
                : super.sumOfProducts(field, polynomials, steps);
    }

    private static boolean prefersVectors(PrimeField field, int size) {
        return size >= VECTOR_CROSSOVER && DoubleField.suits(field);
    }
}
