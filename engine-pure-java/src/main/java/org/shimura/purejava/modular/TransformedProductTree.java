package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.purejava.modular.Modulus.Multiplier;

/**
 * The product of Y - r(x) over series r, by a tree that stays in the transformed domain.
 *
 * <p>A <em>row</em> is the transform in x of a series times 2^64, the factor that Montgomery's product removes. After a
 * product, a row is transformed back, cut to the precision and transformed again. A node of degree d is monic, so it
 * is d rows: its lower coefficients in Y or, if d is a power of two, its values at the d-th roots of unity. Cutting
 * commutes with the transform in Y, so the second form already holds half of the values that its parent needs.
 *
 * <p>A node leaves its result at a given row of one array, and uses the rows after it as scratch: at most twice its
 * degree, rounded up to a power of two.
 */
final class TransformedProductTree {
    /** Up to this degree in the smaller factor, the schoolbook product in Y beats transforms. */
    private static final int SCHOOLBOOK_DEGREE = 4;

    private final Modulus modulus;
    private final PrimeField field;
    private final Fourier fourier;
    private final TruncatedTransform transform;
    private final long[][] roots;
    private final int terms;
    private final int width;
    private final long[] rows;
    private final long[] series;

    private TransformedProductTree(Modulus modulus, long[][] roots) {
        this.modulus = modulus;
        this.roots = roots;
        field = modulus.field;
        terms = roots[0].length;
        width = TruncatedTransform.countFor(2 * terms - 1);
        fourier = modulus.fourier(longestTransform(roots));
        transform = new TruncatedTransform(fourier, width);
        rows = new long[Math.multiplyExact(2 * TruncatedTransform.powerOfTwoAtLeast(roots.length), width)];
        series = new long[transform.size];
    }

    static int longestTransform(long[][] roots) {
        return Math.max(roots.length, TruncatedTransform.countFor(2 * roots[0].length - 1));
    }

    /** Returns the coefficients below the leading one. The field must have the {@link #longestTransform}. */
    static long[][] expand(Modulus modulus, long[][] roots) {
        return new TransformedProductTree(modulus, roots).expand();
    }

    private long[][] expand() {
        long scale = field.multiply(
                uncutCoefficients(0, roots.length, 0),
                field.divide(fourier.inverseOfSize(transform.size), modulus.word));
        long[][] product = new long[roots.length][];
        for (int i = 0; i < product.length; i++) {
            transformBack(i);
            product[i] = modulus.scale(series, terms, scale);
        }
        return product;
    }

    /** Finds the lower coefficients of the product over a range of roots. */
    private void coefficients(int first, int degree, int at) {
        long scale = uncutCoefficients(first, degree, at);
        // The schoolbook's top coefficient is a sum of two that are cut already.
        cut(at, isSchoolbook(degree) ? degree - 1 : degree, scale);
    }

    private static boolean isSchoolbook(int degree) {
        return degree - Integer.highestOneBit(degree - 1) <= SCHOOLBOOK_DEGREE;
    }

    /** Finds the lower coefficients, not yet cut, and returns the scalar that they must be multiplied by. */
    private long uncutCoefficients(int first, int degree, int at) {
        int half = Integer.highestOneBit(degree - 1);
        if (degree == 1) {
            store(roots[first], modulus.multiplier(field.negate(modulus.word)), at);
            return 1;
        }
        if (isSchoolbook(degree)) {
            coefficients(first, half, at);
            coefficients(first + half, degree - half, at + half);
            schoolbook(at, half, degree - half);
            return 1;
        }
        Multiplier upperScale = modulus.multiplier(uncutValues(first, degree, at));
        for (int row = at + half; row < at + 2 * half; row++) {
            scale(rows, row * width, rows, row * width, width, upperScale);
        }
        fourier.inverse(rows, at * width, 2 * half, width, 0);
        if (degree == 2 * half) {
            subtractConstant(at, degree);
        }
        return fourier.inverseOfSize(2 * half);
    }

    /**
     * Finds the values, not yet cut, at as many roots of unity as the degree rounded up to a power of two. Returns the
     * scalar that their second half must be multiplied by.
     */
    private long uncutValues(int first, int degree, int at) {
        int half = Integer.highestOneBit(degree - 1);
        long left = values(first, half, at, half);
        long right = values(first + half, degree - half, at + 2 * half, half);
        for (int row = at; row < at + 2 * half; row++) {
            fourier.multiply(rows, row * width, rows, (row + 2 * half) * width, width);
        }
        return field.multiply(left, right);
    }

    /** Finds 2 half values of a node of degree at most half, and returns the scalar for the second half. */
    private long values(int first, int degree, int at, int half) {
        if (degree < half || isSchoolbook(degree)) {
            coefficients(first, degree, at);
            Arrays.fill(rows, (at + degree) * width, (at + half) * width, 0);
            System.arraycopy(rows, at * width, rows, (at + half) * width, half * width);
            // The leading term: Y^half is 1 in block 0 and -1 in block 1.
            subtractConstant(at + degree % half, -1);
            subtractConstant(at + half + degree % half, degree < half ? -1 : 1);
            fourier.forward(rows, at * width, half, width, 0);
            fourier.forward(rows, (at + half) * width, half, width, 1);
            return 1;
        }
        long upperScale = uncutValues(first, degree, at);
        cut(at, half / 2, 1);
        cut(at + half / 2, half / 2, upperScale);
        System.arraycopy(rows, at * width, rows, (at + half) * width, half * width);
        // A monic f of degree k has f mod (Y^k + 1) = f mod (Y^k - 1) - 2.
        fourier.inverse(rows, (at + half) * width, half, width, 0);
        subtractConstant(at + half, 2L * half);
        fourier.forward(rows, (at + half) * width, half, width, 1);
        return fourier.inverseOfSize(half);
    }

    /** Multiplies adjacent nodes of degrees m and n. Two lazy rows and n <= 4 products sum to less than 12p. */
    private void schoolbook(int at, int m, int n) {
        int a = at * width;
        int b = a + m * width;
        int product = b + n * width;
        Arrays.fill(rows, product, product + n * width, 0);
        System.arraycopy(rows, a, rows, product + n * width, m * width);
        for (int j = 0; j < n; j++) {
            addRow(product + (m + j) * width, b + j * width);
            for (int i = 0; i < m; i++) {
                addProduct(product + (i + j) * width, a + i * width, b + j * width);
            }
        }
        for (int k = 0; k < m + n; k++) {
            fourier.reduce(rows, product + k * width, width);
        }
        System.arraycopy(rows, product, rows, a, (m + n) * width);
    }

    private void addRow(int sum, int a) {
        for (int i = 0; i < width; i++) {
            rows[sum + i] += rows[a + i];
        }
    }

    private void addProduct(int sum, int a, int b) {
        for (int i = 0; i < width; i++) {
            rows[sum + i] += fourier.product(rows[a + i], rows[b + i]);
        }
    }

    private void subtractConstant(int row, long constant) {
        long value = field.multiply(field.reduce(constant), modulus.word);
        for (int i = row * width; i < (row + 1) * width; i++) {
            rows[i] = fourier.reduce(rows[i] - value);
        }
    }

    /** Cuts the series in some rows to the precision, and multiplies them by a scalar. */
    private void cut(int at, int count, long scalar) {
        Multiplier multiplier = modulus.multiplier(field.multiply(scalar, fourier.inverseOfSize(transform.size)));
        for (int row = at; row < at + count; row++) {
            transformBack(row);
            store(series, multiplier, row);
        }
    }

    private void transformBack(int row) {
        Interruption.check();
        System.arraycopy(rows, row * width, series, 0, width);
        transform.inverse(series);
    }

    private void store(long[] source, Multiplier multiplier, int row) {
        scale(source, 0, series, 0, terms, multiplier);
        transform.forward(series, terms);
        System.arraycopy(series, 0, rows, row * width, width);
    }

    private static void scale(long[] source, int from, long[] target, int to, int length, Multiplier multiplier) {
        for (int i = 0; i < length; i++) {
            target[to + i] = multiplier.lazy(source[from + i]);
        }
    }
}
