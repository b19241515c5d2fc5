package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.algebra.RationalMatrix;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.hecke.HeckeMatrices;
import org.shimura.math.arithmetic.IntegerPolynomials;
import org.shimura.math.lifting.CheckedAlgebra;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;

/**
 * Steps (a) to (f) of Yang's method at a prime level p, with every intermediate result.
 *
 * @param weight (a): the least weight k of a form, F = f_(k,0)
 * @param matrices (b) to (d): T_p in the weights k, 2k, ..., (p + 1) k
 * @param powerSums (d): the sums of (F_j / F)^m over the cosets, for m from 1 to p + 1
 * @param psi (e): the primitive multiple of the product of z - F_j / F, in x and z
 * @param resultant (f): Res_z(Psi(z, x), z^(p+1) Psi(1/z, y))
 */
public record ResultantMethod(
        int weight,
        List<RationalMatrix> matrices,
        List<RationalFunction> powerSums,
        BivariatePolynomial psi,
        BivariatePolynomial resultant) {

    /** Up to this degree in x, factoring R in full takes seconds. */
    public static final int FULLY_FACTORED = 140;

    /** The work grows with the fourth power of the degree of R. */
    private static final int MAX_DEGREE = 800;

    /**
     * Runs the steps.
     *
     * @throws IllegalArgumentException at once, if R would be too large
     */
    public static ResultantMethod of(Context context, HeckeData data, int p) {
        FormBasis basis = data.basis();
        int k = basis.leastWeight(1);
        int degree = (p + 1) * (basis.dimension(k * (p + 1)) - 1);
        if (degree > MAX_DEGREE) {
            throw new IllegalArgumentException(
                    "level " + p + " is too large for Yang's method on this curve: the resultant"
                            + " would have degree " + degree + ", and the limit is " + MAX_DEGREE);
        }
        RationalMatrix[] matrices = new RationalMatrix[p + 1];
        context.forEach(
                "Hecke matrices",
                p + 1,
                i -> matrices[i] = HeckeMatrices.operator(context.sequential(), data, p, k * (i + 1)));

        // F^m has the coordinates E_km / E_k^m. Entry m of each list is a form of weight km, as a polynomial.
        List<IntPolynomial> powers = new ArrayList<>(List.of(IntPolynomial.ONE));
        List<RationalFunction> sums = new ArrayList<>(List.of(RationalFunction.ZERO));
        List<RationalFunction> powerSums = new ArrayList<>();
        for (int m = 1; m <= p + 1; m++) {
            IntPolynomial power = powers.get(m - 1).multiply(basis.product(basis.productLoci(k * (m - 1), k)));
            RationalFunction sum = image(power, matrices[m - 1])
                    .multiply(RationalFunction.of(Rational.of(p).pow(1 - k * m / 2)));
            powers.add(power);
            sums.add(sum);
            powerSums.add(sum.multiply(RationalFunction.of(IntPolynomial.ONE, power)));
        }
        BivariatePolynomial psi = psi(newton(basis, k, sums), powers);
        BivariatePolynomial reversed = IntegerPolynomials.reverseInY(psi);
        return new ResultantMethod(
                k, List.of(matrices), powerSums, psi, CheckedAlgebra.eliminate(context, psi, reversed));
    }

    /** Returns the image of a form under an operator, both as polynomials of coordinates. */
    private static RationalFunction image(IntPolynomial form, RationalMatrix operator) {
        RationalFunction image = RationalFunction.ZERO;
        for (int i = 0; i <= form.degree(); i++) {
            RationalFunction coordinate = RationalFunction.of(Rational.of(form.coefficient(i)));
            image = image.add(IntegerPolynomials.overQ(operator.row(i)).multiply(coordinate));
        }
        return image;
    }

    /** Factors R: in full up to {@link #FULLY_FACTORED}, and beyond that into Phi_p and its cofactor. */
    public Factorization<BivariatePolynomial> factors(Context context, BivariatePolynomial phi) {
        if (resultant.degreeX() <= FULLY_FACTORED) {
            return CheckedAlgebra.factor(context, resultant);
        }
        BivariatePolynomial rest = context.engine()
                .polynomials()
                .divide(resultant, phi)
                .orElseThrow(() -> FreshPrime.withheld("the polynomial does not divide the resultant"));
        BivariatePolynomial cofactor = rest.primitivePart();
        return CheckedAlgebra.confirmed(
                context,
                resultant,
                new Factorization<>(
                        rest.leadingCoefficient().divide(cofactor.leadingCoefficient()),
                        List.of(new Factorization.Factor<>(phi, 1), new Factorization.Factor<>(cofactor, 1))));
    }

    /** Newton's identities in the ring of forms: entry m is (-1)^m times the m-th symmetric sum of the F_j. */
    private static List<RationalFunction> newton(FormBasis basis, int k, List<RationalFunction> sums) {
        List<RationalFunction> symmetric = new ArrayList<>(List.of(RationalFunction.ONE));
        for (int m = 1; m < sums.size(); m++) {
            RationalFunction total = RationalFunction.ZERO;
            for (int i = 1; i <= m; i++) {
                RationalFunction carry = RationalFunction.of(basis.product(basis.productLoci(k * i, k * (m - i))));
                total = total.add(symmetric.get(m - i).multiply(sums.get(i)).multiply(carry));
            }
            symmetric.add(total.multiply(RationalFunction.of(Rational.of(-1, m))));
        }
        return symmetric;
    }

    /** Divides entry m by F^m, and clears the denominators. */
    private static BivariatePolynomial psi(List<RationalFunction> symmetric, List<IntPolynomial> powers) {
        int n = symmetric.size() - 1;
        List<RationalFunction> coefficients = new ArrayList<>();
        IntPolynomial common = IntPolynomial.ONE;
        for (int m = n; m >= 0; m--) {
            RationalFunction coefficient =
                    symmetric.get(m).multiply(RationalFunction.of(IntPolynomial.ONE, powers.get(m)));
            common = common.multiply(
                    RationalFunction.of(coefficient.denominator(), common).numerator());
            coefficients.add(coefficient);
        }
        RationalFunction clearing = RationalFunction.of(common);
        return BivariatePolynomial.generate(
                        n + 1, j -> coefficients.get(j).multiply(clearing).numerator())
                .transpose();
    }
}
