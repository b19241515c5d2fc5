package org.shimura.core.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;

/** A symmetric polynomial of degree n as one vector: the coefficients of x^i y^j with {@code j <= i}, row by row. */
public final class Triangle {
    private Triangle() {}

    public static int length(int degree) {
        return index(degree, degree) + 1;
    }

    public static int index(int i, int j) {
        return i < j ? index(j, i) : i * (i + 1) / 2 + j;
    }

    /** Packs rows of which row i has at least i + 1 entries. */
    public static long[] pack(long[][] rows) {
        long[] triangle = new long[length(rows.length - 1)];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, triangle, index(i, 0), i + 1);
        }
        return triangle;
    }

    /** Returns the square array of coefficients. */
    public static long[][] unpack(long[] triangle, int degree) {
        long[][] rows = new long[degree + 1][degree + 1];
        for (int i = 0; i <= degree; i++) {
            int row = i;
            Arrays.setAll(rows[i], j -> triangle[index(row, j)]);
        }
        return rows;
    }

    public static BivariatePolynomial polynomial(List<BigInteger> triangle, int degree) {
        return BivariatePolynomial.generate(
                degree + 1, i -> IntPolynomial.generate(degree + 1, j -> triangle.get(index(i, j))));
    }
}
