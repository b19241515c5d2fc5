package org.shimura.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shimura.CurveFunction;
import org.shimura.Model;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.IntPolynomial;
import org.shimura.format.Value.Sequence;

/** Files about the quotients of one X_0^D(M) that are in none of the {@link Format}s. */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Returns a picture of which of the curves cover which, with each genus, as SVG.
     *
     * @throws IllegalArgumentException unless there are models, all with the same base
     */
    public static String lattice(List<Model> models) {
        return new LatticePicture(base(models), models).svg();
    }

    /**
     * Returns a Magma file in the layout of the ShimuraCurveALQuotients project of Assaf and Hashimoto.
     *
     * @throws IllegalArgumentException unless there are models, all with the same base
     */
    public static String alQuotients(List<Model> models) {
        ShimuraCurve base = base(models);
        StringBuilder out = new StringBuilder("// shimura: models of quotients of X_0^" + base.discriminant() + "("
                + base.eichlerLevel() + ")\n"
                + "// <genus, f, h> is y^2 + h*y = f.\n"
                + "// <genus, \"CRV\", equations> lies in a weighted projective space:\n"
                + "// s and z have weight 1, and each y has half the degree of its equation.\n"
                + "P<x> := PolynomialRing(Rationals());\nmodels := AssociativeArray();\n");
        for (Model model : models) {
            out.append("models[[Integers()|" + RowWriter.join(model.involutions(), ",") + "]] := [* <" + model.genus()
                            + ", ")
                    .append(model.hyperelliptic()
                            .map(f -> "P![ "
                                    + Notation.MAGMA.join(Sequence.of(f.coefficients(), Formulas::number)
                                            .items()) + " ], P![]")
                            .orElseGet(() -> system(model)))
                    .append("> *];\n");
        }
        return out.toString();
    }

    /** Returns the right sides of the system of a curve that has no single equation. Their y is the first variable. */
    static List<CurveFunction> squares(Model model) {
        List<IntPolynomial> overLine =
                model.base().equation().map(List::of).orElse(model.equations().polynomials());
        return Stream.concat(
                        overLine.stream().map(f -> new CurveFunction(f, IntPolynomial.ZERO, IntPolynomial.ONE)),
                        model.curveCovers().stream().map(Model.CurveCover::function))
                .toList();
    }

    private static String system(Model model) {
        List<String> equations = new ArrayList<>();
        int weight = model.base().genus() + 1;
        for (CurveFunction f : squares(model)) {
            int least = Math.max(f.a().degree(), f.b().isZero() ? 0 : f.b().degree() + weight);
            int degree = least + least % 2;
            List<BigInteger> coefficients = new ArrayList<>();
            List<String> monomials = new ArrayList<>();
            for (int i = degree; i >= 0; i--) {
                coefficients.add(f.a().coefficient(i).negate());
                monomials.add(monomial(i, degree - i));
            }
            for (int i = f.b().degree(); i >= 0; i--) {
                coefficients.add(f.b().coefficient(i).negate());
                monomials.add(Notation.MAGMA.times(monomial(i, degree - weight - i), "y1"));
            }
            coefficients.add(BigInteger.ONE);
            monomials.add("y" + (equations.size() + 1) + "^2");
            equations.add('"' + Notation.MAGMA.spell(Formulas.combination(coefficients, n -> monomials)) + '"');
        }
        return "\"CRV\", [ Strings() | " + String.join(", ", equations) + " ]";
    }

    private static String monomial(int i, int j) {
        return Notation.MAGMA.times(Notation.MAGMA.power("s", i), Notation.MAGMA.power("z", j));
    }

    /** Returns the full quotient that all the models share. */
    static ShimuraCurve base(List<Model> models) {
        if (models.isEmpty()
                || models.stream()
                        .anyMatch(model -> !model.base().equals(models.get(0).base()))) {
            throw new IllegalArgumentException("give at least one model, and all over the same full quotient");
        }
        return models.get(0).base();
    }
}
