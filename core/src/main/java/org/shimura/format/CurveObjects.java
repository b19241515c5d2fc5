package org.shimura.format;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shimura.CurveFunction;
import org.shimura.Model;
import org.shimura.algebra.IntPolynomial;
import org.shimura.format.Value.Formula;
import org.shimura.format.Value.Sequence;

/** Models as the curves of GP, Magma and Sage. GP has only elliptic ones; its other functions take F of y^2 = F(x). */
final class CurveObjects {
    private CurveObjects() {}

    /** Returns a conic in genus 0, a hyperelliptic curve for any other single equation, and else an affine curve. */
    static Formula curve(Model model) {
        Sequence equations = ModelSheets.equations(model);
        Optional<IntPolynomial> single = model.hyperelliptic();
        return new Formula(
                n -> {
                    if (single.isEmpty()) {
                        return model.base().genus() == 0 ? system(n, equations.items()) : tower(n, model);
                    }
                    String f = n.spell(equations.items().get(0));
                    return n == Notation.GP
                            ? f
                            : model.genus() > 0 ? "HyperellipticCurve(" + f + ")" : conic(n, single.get());
                },
                equations);
    }

    /** Returns F(X, Z) = Y^2, in the projective plane with the coordinates (X : Y : Z). */
    private static String conic(Notation n, IntPolynomial f) {
        Formula form = Formulas.combination(
                List.of(f.coefficient(2), f.coefficient(1), f.coefficient(0), BigInteger.ONE.negate()),
                any -> n == Notation.MAGMA
                        ? List.of("P.1^2", "P.1*P.3", "P.3^2", "P.2^2")
                        : List.of("X^2", "X*Z", "Z^2", "Y^2"));
        return n == Notation.MAGMA
                ? "(Conic(P, " + n.spell(form) + ") where P is ProjectiveSpace(Rationals(), 2))"
                : "(lambda X, Y, Z: Conic(" + n.spell(form) + "))(*QQ['X, Y, Z'].gens())";
    }

    /** The coordinates are x and then the y_i. */
    private static String system(Notation n, List<Value> polynomials) {
        String list = "[" + n.join(polynomials) + "]";
        int count = polynomials.size();
        return switch (n) {
            case MAGMA ->
                "(Curve(A, [A.(i + 1)^2 - Evaluate(F[i], A.1) : i in [1.." + count + "]])"
                        + " where A is AffineSpace(Rationals(), " + (count + 1) + ") where F is " + list + ")";
            // Sage's Curve(...) would first prove the ideal prime, which takes minutes.
            case SAGE ->
                "(lambda A, F: sage.schemes.curves.affine_curve.IntegralAffineCurve("
                        + "A, [v^2 - f(A.gen(0)) for v, f in zip(A.gens()[1:], F)]))"
                        + "(AffineSpace(QQ, " + (count + 1) + ", 'x, "
                        + IntStream.rangeClosed(1, count).mapToObj(i -> "y" + i).collect(Collectors.joining(", "))
                        + "'), "
                        + list + ")";
            default -> list;
        };
    }

    /** The coordinates are the x and y of the base, and then the z_i. GP gets F and the f_i. */
    private static String tower(Notation n, Model model) {
        List<CurveFunction> squares = ModelFiles.squares(model);
        List<String> names = IntStream.rangeClosed(0, squares.size())
                .mapToObj(i -> n == Notation.MAGMA ? "A." + (i + 1) : "A.gen(" + i + ")")
                .toList();
        String equations = IntStream.range(0, squares.size())
                .mapToObj(i -> n == Notation.GP
                        ? n.spell(Formulas.function(squares.get(i), "x", "y"))
                        : names.get(i + 1) + "^2 - ("
                                + n.spell(Formulas.function(squares.get(i), names.get(0), names.get(1))) + ")")
                .collect(Collectors.joining(", ", "[", "]"));
        return switch (n) {
            case MAGMA -> "(Curve(A, " + equations + ") where A is AffineSpace(Rationals(), " + names.size() + "))";
            case SAGE ->
                "(lambda A: sage.schemes.curves.affine_curve.IntegralAffineCurve(A, " + equations
                        + "))(AffineSpace(QQ, " + names.size() + ", 'x, y"
                        + IntStream.range(1, squares.size())
                                .mapToObj(i -> ", z" + i)
                                .collect(Collectors.joining())
                        + "'))";
            default -> equations;
        };
    }

    static Formula elliptic(Model.Jacobian jacobian) {
        Sequence coefficients = ModelSheets.coefficients(jacobian);
        return new Formula(
                n -> (n == Notation.GP
                                ? "ellinit(["
                                : n == Notation.MAGMA ? "EllipticCurve([Rationals() | " : "EllipticCurve(QQ, [")
                        + n.join(coefficients.items()) + "])",
                coefficients);
    }
}
