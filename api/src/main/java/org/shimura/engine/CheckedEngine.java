package org.shimura.engine;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.LargeField;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.internal.Primes;

/** Checks every argument, once and ahead of any engine: native code may abort the process on a bad one. */
final class CheckedEngine extends ForwardingEngine {
    private final String name;
    private final String version;
    private final Optional<String> path;

    CheckedEngine(Engine bare) {
        super(bare);
        name = bare.name();
        version = bare.version();
        path = bare.path();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String version() {
        return version;
    }

    @Override
    public Optional<String> path() {
        return path;
    }

    @Override
    public int primeBits() {
        int bits = super.primeBits();
        if (bits < Primes.LEAST_BITS || bits > Primes.FAST_BITS) {
            throw new IllegalStateException("engine '" + name + "' asks for primes of " + bits + " bits, and only "
                    + Primes.LEAST_BITS + " to " + Primes.FAST_BITS + " are allowed");
        }
        return bits;
    }

    @Override
    public String toString() {
        return name();
    }

    @Override
    public Optional<IntPolynomial> divide(IntPolynomial f, IntPolynomial g) {
        requireDivisor(!g.isZero());
        return super.divide(f, g);
    }

    @Override
    public Optional<BivariatePolynomial> divide(BivariatePolynomial f, BivariatePolynomial g) {
        requireDivisor(!g.isZero());
        return super.divide(f, g);
    }

    @Override
    public RationalMatrix multiply(RationalMatrix a, RationalMatrix b) {
        requireFit(a.columns() == b.rows(), a, b);
        return super.multiply(a, b);
    }

    @Override
    public Rational determinant(RationalMatrix a) {
        return super.determinant(square(a));
    }

    @Override
    public Optional<RationalMatrix> solve(RationalMatrix a, RationalMatrix b) {
        requireFit(a.rows() == b.rows(), a, b);
        return super.solve(square(a), b);
    }

    @Override
    public List<Rational> characteristicPolynomial(RationalMatrix a) {
        return super.characteristicPolynomial(square(a));
    }

    @Override
    public long[] multiply(PrimeField field, long[] f, long[] g) {
        return super.multiply(field, reduced(field, f), reduced(field, g));
    }

    @Override
    public long[][] divideWithRemainder(PrimeField field, long[] f, long[] g) {
        requireDivisor(hasTermFrom(0, g));
        return super.divideWithRemainder(field, reduced(field, f), reduced(field, g));
    }

    @Override
    public long[] gcd(PrimeField field, long[] f, long[] g) {
        return super.gcd(field, reduced(field, f), reduced(field, g));
    }

    @Override
    public long resultant(PrimeField field, long[] f, long[] g) {
        return super.resultant(field, reduced(field, f), reduced(field, g));
    }

    @Override
    public Optional<long[]> inverseModulo(PrimeField field, long[] f, long[] m) {
        require(hasTermFrom(1, m), "the polynomial modulus is constant");
        return super.inverseModulo(field, reduced(field, f), reduced(field, m));
    }

    @Override
    public long[] roots(PrimeField field, long[] f) {
        require(hasTermFrom(0, f), "the zero polynomial has every root");
        return super.roots(field, reduced(field, f));
    }

    @Override
    public long[][] evaluate(PrimeField field, long[][] polynomials, long[] points) {
        return super.evaluate(field, reduced(field, polynomials), reduced(field, points));
    }

    @Override
    public long[] inverseSeries(PrimeField field, long[] f, int length) {
        require(length >= 1, "series length " + length + " is not positive");
        requireDivisor(f.length > 0 && f[0] != 0);
        return super.inverseSeries(field, reduced(field, f), length);
    }

    @Override
    public long[][] multiplySeries(PrimeField field, long[][] series, long[] factor) {
        return super.multiplySeries(field, reduced(field, series), reduced(field, factor));
    }

    @Override
    public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
        require(roots.length > 0 && roots[0].length > 0, "at least one series of at least one term is needed");
        return super.productOfLinearFactors(field, reduced(field, rectangular(roots)));
    }

    @Override
    public long[][] dotProducts(PrimeField field, long[][] rows, long[][] columns) {
        return super.dotProducts(field, reduced(field, rows), reduced(field, columns));
    }

    @Override
    public long[][] rowReduce(PrimeField field, long[][] matrix) {
        return super.rowReduce(field, reduced(field, rectangular(matrix)));
    }

    @Override
    public long[][] krylov(PrimeField field, long[] vector, long[][] matrix, int count) {
        require(count >= 0, "the number of vectors is negative");
        require(
                matrix.length == vector.length && (matrix.length == 0 || matrix[0].length == vector.length),
                "the matrix is not square and as wide as the vector");
        return super.krylov(field, reduced(field, vector), reduced(field, rectangular(matrix)), count);
    }

    @Override
    public long[][] composeSeries(PrimeField field, long[][] series, long[] inner) {
        require(inner.length == 0 || inner[0] == 0, "the inner polynomial has a constant term");
        return super.composeSeries(field, reduced(field, series), reduced(field, inner));
    }

    @Override
    public long[][] substituteMoebius(PrimeField field, long[][] series, long[][] ratios, long[] poles) {
        require(series.length == ratios.length && series.length == poles.length, "each series needs ratios and a pole");
        if (series.length > 0) {
            require(series[0].length > 0 && ratios[0].length > 0, "at least one term and one ratio are needed");
            require(series[0].length <= field.modulus(), "a series has more terms than the field has elements");
        }
        return super.substituteMoebius(
                field, reduced(field, rectangular(series)), reduced(field, rectangular(ratios)), reduced(field, poles));
    }

    @Override
    public long[][] shiftSymmetric(PrimeField field, long[][] triangle, long a) {
        require(triangle.length <= field.modulus(), "the degree is not below the modulus");
        for (int i = 0; i < triangle.length; i++) {
            require(triangle[i].length == i + 1, "the rows do not form a triangle");
        }
        return super.shiftSymmetric(field, reduced(field, triangle), reduced(field, new long[] {a})[0]);
    }

    @Override
    public long[] chebyshevSums(PrimeField field, long[] points, long[] weights, int first, int count) {
        require(points.length == weights.length, "each point needs a weight");
        require(first >= 0 && count >= 0, "the first index or the number of sums is negative");
        return super.chebyshevSums(field, reduced(field, points), reduced(field, weights), first, count);
    }

    @Override
    public long[][] sumOfProducts(PrimeField field, long[][][] polynomials, int[][][] steps) {
        for (long[][] square : polynomials) {
            require(square.length > 0 && square.length == square[0].length, "a polynomial is not a nonempty square");
            reduced(field, rectangular(square));
        }
        require(steps.length > 0, "at least one step is needed");
        for (int s = 0; s < steps.length; s++) {
            require(steps[s].length > 0, "a step has no term");
            for (int[] term : steps[s]) {
                require(term.length > 0, "a term has no factor");
                for (int factor : term) {
                    require(factor >= 0 && factor < polynomials.length + s, "a factor does not come before its step");
                }
            }
        }
        return super.sumOfProducts(field, polynomials, steps);
    }

    @Override
    public List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues) {
        return super.chineseRemainder(fields, combinable(fields, residues));
    }

    @Override
    public long[][] decimalRemainder(List<PrimeField> fields, long[][] residues) {
        return super.decimalRemainder(fields, combinable(fields, residues));
    }

    private static long[][] combinable(List<PrimeField> fields, long[][] residues) {
        require(!fields.isEmpty(), "at least one modulus is needed");
        require(new HashSet<>(fields).size() == fields.size(), "the moduli are not distinct");
        require(fields.size() == residues.length, "each modulus needs one row of residues");
        for (int i = 0; i < residues.length; i++) {
            reduced(fields.get(i), residues[i]);
        }
        return rectangular(residues);
    }

    @Override
    public Optional<FieldKernels> over(LargeField field, Workers workers) {
        return super.over(field, workers).map(bare -> new CheckedFieldKernels(field, true, (operation, size) -> bare));
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }

    static void requireDivisor(boolean invertible) {
        if (!invertible) {
            throw new ArithmeticException("division by zero");
        }
    }

    private static void requireFit(boolean fits, RationalMatrix a, RationalMatrix b) {
        require(fits, "the shapes " + shape(a) + " and " + shape(b) + " do not fit");
    }

    private static RationalMatrix square(RationalMatrix a) {
        require(a.rows() == a.columns(), "the matrix is " + shape(a) + ", not square");
        return a;
    }

    private static String shape(RationalMatrix a) {
        return a.rows() + " by " + a.columns();
    }

    static boolean hasTermFrom(int degree, long[] f) {
        for (int i = f.length - 1; i >= degree; i--) {
            if (f[i] != 0) {
                return true;
            }
        }
        return false;
    }

    static long[][] rectangular(long[][] rows) {
        for (long[] row : rows) {
            require(row.length == rows[0].length, "the rows differ in length");
        }
        return rows;
    }

    private static long[][] reduced(PrimeField field, long[][] rows) {
        for (long[] row : rows) {
            reduced(field, row);
        }
        return rows;
    }

    private static long[] reduced(PrimeField field, long[] values) {
        long largest = field.modulus() - 1;
        long signs = 0;
        for (long value : values) {
            signs |= value | (largest - value);
        }
        if (signs < 0) {
            long bad = Arrays.stream(values)
                    .filter(v -> v < 0 || v > largest)
                    .findFirst()
                    .orElseThrow();
            throw new IllegalArgumentException(bad + " is not a residue modulo " + field.modulus());
        }
        return values;
    }
}
