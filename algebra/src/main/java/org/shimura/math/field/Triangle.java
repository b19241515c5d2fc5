package org.shimura.math.field;

import java.math.BigInteger;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;

/** A symmetric polynomial of degree n as one vector: the coefficients of x^i y^j with {@code j <= i}, row by row. */
public final class Triangle {
    private Triangle() {}

    /** Returns the number of coefficients, which from degree 65,535 on no array holds. */
    public static long size(int degree) {
        return (degree + 1L) * (degree + 2L) / 2;
    }

    public static int length(int degree) {
        return Math.toIntExact(size(degree));
    }

    public static int index(int i, int j) {
        return i < j ? index(j, i) : Math.toIntExact(i * (i + 1L) / 2 + j);
    }

    /** Packs a symmetric matrix of coefficients. */
    public static FieldVector pack(FieldMatrix square) {
        FieldMatrix.Builder triangle = new FieldMatrix.Builder(square.field, 1, length(square.height() - 1));
        for (int i = 0; i < square.height(); i++) {
            triangle.set(0, index(i, 0), square.row(i), 0, i + 1);
        }
        return triangle.build().row(0);
    }

    /** Returns the square matrix of coefficients. */
    public static FieldMatrix unpack(FieldVector triangle, int degree) {
        long[][] rows = new long[degree + 1][];
        int[] places = new int[degree + 1];
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; j <= degree; j++) {
                places[j] = index(i, j);
            }
            rows[i] = triangle.select(places).entries;
        }
        return new FieldMatrix(triangle.field, rows, degree + 1);
    }

    public static BivariatePolynomial polynomial(List<BigInteger> triangle, int degree) {
        return BivariatePolynomial.generate(
                degree + 1, i -> IntPolynomial.generate(degree + 1, j -> triangle.get(index(i, j))));
    }
}
