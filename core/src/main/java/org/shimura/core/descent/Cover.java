package org.shimura.core.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.Quotient;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;

/**
 * A Galois cover of genus 0 that the Hecke correspondences lift to, with an abelian group of some exponent m. Its
 * equation of level N has degree n, as Phi_N has, but 1/degree of the height. The group keeps it, so it is a sum of
 * terms (u(x) v(y))^(1/m) A(x, y), where the A are over Q and have about n / degree rows. Its norm is Phi_N.
 */
public sealed interface Cover permits DoubleCover, CubicCover, KleinCover {
    int degree();

    int exponent();

    /** Tells whether the equation of a level has that shape. */
    boolean serves(int level);

    /** Returns the terms. Saved work depends on their order. */
    List<Summand> summands(int level);

    Norm norm(int level);

    /** Returns the coordinate of the curve as a function of one on the cover, or on a twist that is a line over Q. */
    RationalFunction map();

    /** Returns the double covers that the roots of its charts generate. A cubic cover has none. */
    List<Quotient> doubles();

    /** Returns the coordinate in which the group has its normal form, if the field has one at the point x. */
    Optional<Chart> chart(FiniteField field, LongSupplier x);

    /** Cuts the triangles of the terms, end to end, into the square of each A. */
    default List<FieldMatrix> squares(int level, FieldVector image) {
        List<Summand> summands = summands(level);
        List<FieldVector> triangles = new ArrayList<>();
        int at = 0;
        for (Summand summand : summands) {
            triangles.add(image.slice(at, at + Triangle.length(summand.degree())));
            at += Triangle.length(summand.degree());
        }
        List<FieldMatrix> squares = new ArrayList<>();
        for (Summand summand : summands) {
            squares.add(
                    Triangle.unpack(triangles.get(squares.size()), triangles.get(summand.mirror()), summand.degree()));
        }
        return squares;
    }

    /**
     * Returns the root of a product uv, where that is rational: for m = 2 they are equal, and else the prime is 2
     * modulo 3.
     */
    default FieldElement root(FieldElement u, FieldElement v) {
        return exponent() == 2 ? u : u.multiply(v).pow((2 * u.field().characteristic() - 1) / 3);
    }

    /**
     * A term (u(x) v(y))^(1/m) A(x, y).
     *
     * @param inX u
     * @param inY v
     * @param degree that of A in each variable
     * @param mirror the index of the term that has x and y exchanged
     */
    record Summand(IntPolynomial inX, IntPolynomial inY, int degree, int mirror) {
        BivariatePolynomial radicand() {
            return BivariatePolynomial.inX(inX).multiply(BivariatePolynomial.inY(inY));
        }

        /** Returns f(x) f(y). */
        static BivariatePolynomial inBoth(IntPolynomial f) {
            return new Summand(f, f, 0, 0).radicand();
        }
    }

    /**
     * The product of the conjugates of the equation, as a formula for {@link Triangle#sumOfProducts}.
     *
     * @param factors the polynomials that follow the A
     * @param steps in both
     */
    @SuppressWarnings("ArrayRecordComponent") // The steps go to the engine as they are.
    record Norm(List<BivariatePolynomial> factors, int[][][] steps) {}
}
