package org.shimura.math.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.ModularKernels;
import org.shimura.math.residues.Vectors;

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
        return unpack(triangle, triangle, degree);
    }

    /** Returns the square that has one triangle on and below its diagonal, and the mirror image of another above. */
    public static FieldMatrix unpack(FieldVector lower, FieldVector upper, int degree) {
        int width = lower.field.width;
        long[][] rows = new long[degree + 1][];
        for (int i = 0; i <= degree; i++) {
            rows[i] = new long[(degree + 1) * width];
            System.arraycopy(lower.entries, index(i, 0) * width, rows[i], 0, (i + 1) * width);
            for (int w = 0; w < width; w++) {
                for (int j = i + 1, at = index(j, i); j <= degree; at += ++j) {
                    rows[i][j * width + w] = upper.entries[at * width + w];
                }
            }
        }
        return new FieldMatrix(lower.field, rows, degree + 1);
    }

    /** Returns the triangle of the value of a formula in square matrices; see {@link ModularKernels#sumOfProducts}. */
    public static FieldVector sumOfProducts(List<FieldMatrix> polynomials, int[][][] steps) {
        FiniteField field = polynomials.get(0).field;
        long[][][] squares = new long[polynomials.size()][][];
        Arrays.setAll(squares, k -> polynomials.get(k).rows);
        return field.vector(Vectors.flatten(field.modular().sumOfProducts(field.prime(), squares, steps)));
    }

    public static BivariatePolynomial polynomial(List<BigInteger> triangle, int degree) {
        return BivariatePolynomial.generate(
                degree + 1, i -> IntPolynomial.generate(degree + 1, j -> triangle.get(index(i, j))));
    }

    /** Returns the polynomial with these coefficients at some places of its triangle, and 0 at the others. */
    public static BivariatePolynomial polynomial(List<Integer> places, List<BigInteger> coefficients, int degree) {
        List<BigInteger> triangle = new ArrayList<>(Collections.nCopies(length(degree), BigInteger.ZERO));
        for (int k = 0; k < places.size(); k++) {
            triangle.set(places.get(k), coefficients.get(k));
        }
        return polynomial(triangle, degree);
    }
}
