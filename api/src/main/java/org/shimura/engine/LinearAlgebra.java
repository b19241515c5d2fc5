package org.shimura.engine;

import java.util.List;
import java.util.Optional;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;

/** Linear algebra over Q. Shapes that do not fit raise {@link IllegalArgumentException}. */
public interface LinearAlgebra {
    RationalMatrix multiply(RationalMatrix a, RationalMatrix b);

    /** Returns the determinant of a square matrix; that of the 0 by 0 matrix is 1. */
    Rational determinant(RationalMatrix a);

    /** Returns the nonzero rows of the reduced row echelon form; their number is the rank. */
    RationalMatrix rowReduce(RationalMatrix a);

    /** Returns the X with AX = B, or nothing if the square matrix A is singular. */
    Optional<RationalMatrix> solve(RationalMatrix a, RationalMatrix b);

    /** Returns the coefficients of det(xI - A), constant term first. */
    List<Rational> characteristicPolynomial(RationalMatrix a);
}
