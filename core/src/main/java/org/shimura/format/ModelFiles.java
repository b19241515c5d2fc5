package org.shimura.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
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
                            .orElseGet(() -> system(model.equations().polynomials())))
                    .append("> *];\n");
        }
        return out.toString();
    }

    private static String system(List<IntPolynomial> polynomials) {
        List<String> equations = new ArrayList<>();
        for (IntPolynomial f : polynomials) {
            int degree = f.degree() + f.degree() % 2;
            List<BigInteger> coefficients = new ArrayList<>();
            List<String> monomials = new ArrayList<>();
            for (int i = degree; i >= 0; i--) {
                coefficients.add(f.coefficient(i).negate());
                monomials.add(
                        Notation.MAGMA.times(Notation.MAGMA.power("s", i), Notation.MAGMA.power("z", degree - i)));
            }
            coefficients.add(BigInteger.ONE);
            monomials.add("y" + (equations.size() + 1) + "^2");
            equations.add('"' + Notation.MAGMA.spell(Formulas.combination(coefficients, n -> monomials)) + '"');
        }
        return "\"CRV\", [ Strings() | " + String.join(", ", equations) + " ]";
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
