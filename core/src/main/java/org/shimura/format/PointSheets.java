package org.shimura.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shimura.DiagonalFactor;
import org.shimura.EllipticPoints;
import org.shimura.ShimuraCurve;
import org.shimura.SingularModulus;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.core.arithmetic.SmoothNumbers;
import org.shimura.format.Formulas.Power;
import org.shimura.format.Sheet.Ring;
import org.shimura.format.Value.Count;
import org.shimura.format.Value.Fields;
import org.shimura.format.Value.Formula;
import org.shimura.format.Value.Sequence;
import org.shimura.format.Value.Table;
import org.shimura.format.Value.Text;

/** The tables of CM points and of curves. */
final class PointSheets {
    private PointSheets() {}

    static Sheet singularModuli(ShimuraCurve curve, List<SingularModulus> moduli) {
        Table table = Table.of(moduli, PointSheets::row, "discriminant", "polynomial", "norm");
        return new Sheet(
                Report.SINGULAR_MODULI,
                Sheet.about(curve),
                Ring.overQ("x"),
                Fields.of("singular_moduli", table),
                page -> {
                    page.title("Singular moduli", curve);
                    if (moduli.isEmpty()) {
                        page.sentence("There are none.");
                    } else {
                        page.table(table);
                    }
                });
    }

    static Sheet diagonal(ShimuraCurve curve, int level, List<DiagonalFactor> factors) {
        Table table = diagonal(factors);
        return new Sheet(
                Report.DIAGONAL,
                Sheet.about(curve).and("level", level),
                Ring.overQ("x"),
                Fields.of("singular_moduli", table),
                page -> {
                    page.title("The factors of $" + EquationSheets.phi(level) + "(x, x)$", curve);
                    page.table(table);
                });
    }

    static Table diagonal(List<DiagonalFactor> factors) {
        return Table.of(factors, PointSheets::row, "discriminant", "polynomial", "norm", "multiplicity");
    }

    private static List<Value> row(DiagonalFactor factor) {
        List<Value> row = new ArrayList<>(row(factor.points()));
        row.add(new Count(factor.multiplicity()));
        return row;
    }

    private static List<Value> row(SingularModulus modulus) {
        return List.of(
                new Count(modulus.discriminant()),
                locus(modulus.polynomial(), "x"),
                modulus.norm().map(norm -> norm(modulus, norm)).orElse(Formulas.INFINITY));
    }

    private static Value locus(Optional<IntPolynomial> polynomial, String variable) {
        return polynomial.map(f -> Formulas.polynomial(f, variable)).orElse(Formulas.INFINITY);
    }

    private static Formula norm(SingularModulus modulus, Rational norm) {
        List<Power> powers = new ArrayList<>();
        modulus.normFactors().forEach((prime, exponent) -> powers.add(new Power(factor(prime), exponent)));
        Formula product = Formulas.product(BigInteger.valueOf(norm.signum()), powers);
        return new Formula(product.spelling(), ((Fields) product.data()).and("value", Formulas.number(norm)));
    }

    /** A reader would take an unmarked factor for a prime. */
    private static Formula factor(BigInteger value) {
        Formula number = Formulas.number(value);
        if (!SmoothNumbers.isComposite(value)) {
            return number;
        }
        return new Formula(
                n -> switch (n) {
                    case TEXT -> "composite(" + n.spell(number) + ")";
                    case LATEX -> "\\mathrm{composite}(" + n.spell(number) + ")";
                    default -> n.spell(number);
                },
                number.data());
    }

    static Sheet curves(List<ShimuraCurve> curves) {
        Table table = Table.of(
                curves,
                curve -> List.of(
                        new Text(curve.name()),
                        new Text(curve.label()),
                        new Count(curve.discriminant()),
                        Sequence.of(curve.involutions(), n -> new Count(n)),
                        Sequence.of(curve.seedLevels(), n -> new Count(n)),
                        ellipticPoints(curve),
                        new Text(curve.coordinate())),
                "curve",
                "label",
                "discriminant",
                "involutions",
                "seed_levels",
                "elliptic_points",
                "coordinate");
        Table summary = Table.of(
                curves,
                curve -> List.of(
                        new Text(curve.name()),
                        new Text(curve.label()),
                        new Text(curve.coordinate()),
                        ellipticPoints(curve)),
                "curve",
                "label",
                "coordinate",
                "elliptic_points_and_orders");
        return new Sheet(
                Report.CURVES, Fields.NONE, Ring.overQ("t"), Fields.of("curves", table), page -> page.table(summary));
    }

    private static Table ellipticPoints(ShimuraCurve curve) {
        return Table.of(curve.ellipticPoints(), PointSheets::row, "polynomial", "order");
    }

    private static List<Value> row(EllipticPoints points) {
        return List.of(
                locus(points.polynomial(), "t"),
                points.order().isPresent() ? new Count(points.order().getAsInt()) : Formulas.INFINITY);
    }
}
