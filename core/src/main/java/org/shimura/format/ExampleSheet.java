package org.shimura.format;

import java.util.List;
import org.shimura.ShimuraCurve;
import org.shimura.WorkedExample;
import org.shimura.WorkedExample.Weight;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.core.equation.ResultantMethod;
import org.shimura.format.Sheet.Ring;
import org.shimura.format.Value.Count;
import org.shimura.format.Value.Fields;
import org.shimura.format.Value.Formula;
import org.shimura.format.Value.Matrix;
import org.shimura.format.Value.Table;
import org.shimura.math.lifting.Context;

/** Yang's method step by step, under the letters of his paper, which has no step (g). */
final class ExampleSheet {
    private final Context context;
    private final WorkedExample example;
    private final ShimuraCurve curve;
    private final int p;
    private final String phi;
    private final Formula potential;
    private final List<FormSheets.Series> solutions;
    private final Formula psi;

    ExampleSheet(Context context, WorkedExample example) {
        this.context = context;
        this.example = example;
        curve = example.result().curve();
        p = example.result().level();
        phi = EquationSheets.phi(p);
        potential = FormSheets.potential(curve, example.potential());
        solutions = FormSheets.Series.of(context, example.solutions());
        psi = Formulas.polynomial(example.psi().transpose(), "z", "x");
    }

    Sheet sheet() {
        Table weights = Table.of(
                example.weights(),
                w -> List.of(
                        new Count(w.basis().weight()),
                        new Count(w.basis().dimension()),
                        FormSheets.inT(w.basis().denominator()),
                        Matrix.of(context, w.seedOperator()),
                        FormSheets.newforms(curve, w.newforms()),
                        Matrix.of(context, w.operator()),
                        Formulas.function(w.powerSum(), "t")),
                "weight",
                "d",
                "E",
                "A",
                "newforms",
                "B",
                "power_sum");
        Fields results = FormSheets.schwarzian(potential, solutions)
                .and("weights", weights)
                .and("Psi", psi)
                .and("resultant", Formulas.product(example.resultant(), ExampleSheet::inXAndY))
                .and("Phi", inXAndY(example.result().polynomial()))
                .and("singular_moduli", PointSheets.diagonal(example.diagonal()));
        return new Sheet(
                Report.WORKED_EXAMPLE,
                Sheet.about(curve).and("level", p),
                Ring.overQ("x", "y", "z", "t", "a"),
                results,
                page -> tell(page, weights));
    }

    private static Formula inXAndY(BivariatePolynomial f) {
        return Formulas.polynomial(f, "x", "y");
    }

    private void tell(Page page, Table weights) {
        page.title("Yang's method for $" + phi + "$", curve);
        forms(page, weights);
        operators(page);
        elimination(page);
        choice(page);
    }

    private void forms(Page page, Table weights) {
        page.heading("(a) The automorphic forms");
        FormSheets.schwarzian(page, potential, solutions);
        int least = example.weights().get(0).basis().weight();
        page.sentence("In weight $k$ the forms $f_i = (t')^{k/2} t^i / E_k(t)$, for $0 \\le i < d_k$, are a basis."
                + " The least weight of a nonzero form is " + least + ", and we take its $f_0$ as $F$. The powers of"
                + " $F$ up to $F^{" + (p + 1) + "}$ have these weights $k$.");
        page.table(new Table(List.of("weight", "dimension", "denominator"), weights.select("weight", "d", "E")));
    }

    private void operators(Page page) {
        int seedLevel = curve.seedLevels().get(0);
        String seed = "$T_{" + seedLevel + "}$";
        page.heading("(b) The Hecke operator of the seed");
        page.sentence("The known modular equation of level " + seedLevel + " gives " + seed + ". Row $i$ of $A_k$"
                + " holds the coordinates of the image of $f_i$.");
        example.weights().forEach(w -> page.equation("A" + subscript(w), Matrix.of(context, w.seedOperator())));

        page.heading("(c) The eigenforms");
        page.sentence((curve.discriminant() == 1
                        ? "The cusp forms are spanned by these eigenforms and their conjugates."
                        : "By Jacquet and Langlands, the Hecke eigenvalues are those of these classical newforms"
                                + (curve.eichlerLevel() > 1 ? "" : " of level " + curve.discriminant()) + ".")
                + " Where $a$ occurs, it is a root of $m(a)$ and generates the Hecke field of that form.");
        example.weights().forEach(w -> FormSheets.newforms(page, curve, w.newforms()));

        page.heading("(d) The Hecke operator of level " + p);
        page.sentence(
                "Eichler's trace formula writes $T_{" + p + "}$ as a polynomial in the operators of the seeds, which"
                        + " gives its matrices $B_k$. Each eigenform above has its coefficient of $q^{" + p + "}$ as an"
                        + " eigenvalue; the paper finds $B_k$ from these.");
        example.weights().forEach(w -> page.equation("B" + subscript(w), Matrix.of(context, w.operator())));
        page.sentence("Let $G_0$ to $G_{" + p + "}$ be the images of $F$ under the cosets of $T_{" + p + "}$, and $s_m$"
                + " the sum of the $(G_j/F)^m$. If $F^m$ has weight $k$, then $s_m$ is $" + p + "^{1-k/2} T_{" + p
                + "}(F^m) / F^m$, which we read from $B_k$.");
        for (int m = 1; m <= example.weights().size(); m++) {
            page.equation(
                    "s_{" + m + "}",
                    Formulas.function(example.weights().get(m - 1).powerSum(), "t"));
        }
    }

    private static String subscript(Weight weight) {
        return "_{" + weight.basis().weight() + "}";
    }

    private void elimination(Page page) {
        page.heading("(e) Newton's identities");
        page.sentence("The power sums determine the product of the $z - G_j/F$. With $x$ for $t$, and its denominators"
                + " cleared, it is");
        page.equation("\\Psi(z, x)", psi);

        page.heading("(f) The resultant");
        int degree = example.resultant().factors().stream()
                .mapToInt(factor -> factor.exponent() * factor.base().degreeX())
                .sum();
        page.sentence("Going back from a neighbour $y$ to $x$ inverts $z$. So $" + phi + "$ divides the resultant"
                + " $R(x, y)$, in $z$, of $\\Psi(z, x)$ and $z^{" + (p + 1) + "} \\Psi(1/z, y)$. Up to a constant, its"
                + (degree <= ResultantMethod.FULLY_FACTORED
                        ? " irreducible factors are these."
                        : " factors are these; the larger may factor further."));
        List<Factorization.Factor<BivariatePolynomial>> factors =
                example.resultant().factors();
        for (int i = 0; i < factors.size(); i++) {
            page.equation("R_{" + (i + 1) + "}", inXAndY(factors.get(i).base()));
            if (factors.get(i).exponent() > 1) {
                page.sentence("$R_{" + (i + 1) + "}$ has multiplicity "
                        + factors.get(i).exponent() + ".");
            }
        }
    }

    private void choice(Page page) {
        BivariatePolynomial result = example.result().polynomial();
        int number = 1
                + example.resultant().factors().stream()
                        .map(Factorization.Factor::base)
                        .toList()
                        .indexOf(result);
        page.heading("(h) The modular polynomial");
        page.sentence("The roots of $" + phi + "(x, x)$ are CM points. The right factor is $R_{" + number + "}$: it"
                + " gives back the matrices of $T_{" + p + "}$, and on the diagonal it has these factors.");
        page.table(PointSheets.diagonal(example.diagonal()));
        page.equation(phi + "(x, y)", LongPolynomial.inXAndY(context, result));
    }
}
