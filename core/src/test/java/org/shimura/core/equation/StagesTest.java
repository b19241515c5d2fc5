package org.shimura.core.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.Reference;
import org.shimura.contract.Tools;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.curve.Endomorphism;
import org.shimura.core.curve.Quotient;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.TaylorForms;
import org.shimura.core.hecke.CosetSum;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.Neighbourhood;
import org.shimura.core.moments.Normalisation;
import org.shimura.core.moments.WeightPlan;
import org.shimura.core.seed.Node;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.SeriesList;
import org.shimura.math.lifting.Context;

/** Each stage of the method of moments alone, against a stored Phi_N modulo one prime. */
class StagesTest {
    private static final int PRECISION = 12;

    private final Context context = new Context(Tools.engine("java"), 1, (stage, done, total) -> {});

    /** A CM point at which the neighbours are rational, and what is known there. */
    private record Site(HeckeData data, FormsModulo forms, long x, FieldMatrix phi, WeightPlan plan, int level) {
        FiniteField field() {
            return forms.field();
        }

        /** Returns the derivative of Phi_N of orders a and b at (x, y), over a! b!. */
        long taylor(int a, int b, long y) {
            return phi.shiftRows(y).column(b).toPolynomial().shift(x).coefficient(a);
        }

        FieldPolynomial fibre() {
            return phi.apply(field().powers(x, phi.height())).toPolynomial().monic();
        }

        BaseMoments.Jet moments() {
            return new BaseMoments(data, new CosetSum(data, level), plan, null).at(forms, x);
        }

        Branches branches() {
            return Branches.of(
                            forms,
                            field().element(x),
                            moments(),
                            level + 1,
                            plan,
                            new Normalisation(data, level).ratioWeight())
                    .orElseThrow();
        }
    }

    static Stream<Arguments> levels() {
        return Stream.of(Arguments.of("6", 13), Arguments.of("10", 11), Arguments.of("14", 13), Arguments.of("15", 11));
    }

    private Site site(String curve, int level) {
        HeckeData data = new HeckeData(context.engine(), CurveFile.parse(BuiltInCurves.text(curve)));
        Quotient quotient = data.curve().quotient();
        int wanted = Branches.wantedWeight(data.basis(), new Normalisation(data, level));
        int small = curve.equals("14") ? 5 : 7;
        for (Endomorphism element : Node.elements(quotient, small)) {
            FiniteField field = context.field(
                    context.primes().fixedSplit(element.discriminant(), level).nextLong());
            FormsModulo forms = new FormsModulo(data.basis(), field);
            Node node = new Node(Reference.modularPolynomial(curve + "-" + small), element);
            if (node.points(field).degree() > 0) {
                long x = node.point(forms);
                WeightPlan plan = WeightPlan.search(data, field, level, wanted, top -> forms.valuesAt(x, top));
                Site site = new Site(
                        data, forms, x, field.reduce(Reference.modularPolynomial(curve + "-" + level)), plan, level);
                FieldPolynomial fibre = site.fibre();
                if (fibre.roots().length() == level + 1
                        && fibre.resultant(forms.product(data.basis().all())) != 0) {
                    return site;
                }
            }
        }
        throw new AssertionError("no CM point has distinct ordinary neighbours");
    }

    @ParameterizedTest
    @MethodSource("levels")
    void neighbourhoodHasTheStoredFibre(String curve, int level) {
        Site site = site(curve, level);
        FiniteField field = site.field();
        Neighbourhood neighbours = Neighbourhood.of(site.forms, site.moments().sums(), level + 1, site.plan)
                .orElseThrow();
        int weight = new Normalisation(site.data, level).ratioWeight();
        List<FieldPolynomial> pencil = neighbours.numerators(List.of(
                neighbours.weighted(weight, field.polynomial(0, 1)), neighbours.weighted(weight, field.polynomial(1))));
        FieldVector separator = neighbours.separatorPolynomial().roots();
        assertEquals(
                site.fibre(),
                FieldPolynomial.withRoots(
                        pencil.get(0).evaluate(separator).over(pencil.get(1).evaluate(separator))));
    }

    @ParameterizedTest
    @MethodSource("levels")
    void branchesHaveTheDerivativesOfTheImplicitFunction(String curve, int level) {
        Site site = site(curve, level);
        FiniteField field = site.field();
        Branches branches = site.branches();
        assertEquals(site.fibre(), FieldPolynomial.withRoots(branches.values));
        for (int j = 0; j <= level; j++) {
            long y = branches.values.get(j);
            long minusFy = field.negate(site.taylor(0, 1, y));
            long slope = field.divide(site.taylor(1, 0, y), minusFy);
            long quadratic = field.polynomial(site.taylor(2, 0, y), site.taylor(1, 1, y), site.taylor(0, 2, y))
                    .evaluate(slope);
            assertEquals(slope, branches.slopes.get(j));
            assertEquals(
                    field.divide(field.add(quadratic, quadratic), field.multiply(minusFy, slope)),
                    branches.preSchwarzians.get(j));
        }
    }

    @ParameterizedTest
    @MethodSource("levels")
    void eachSeriesLiesOnTheStoredCurve(String curve, int level) {
        Site site = site(curve, level);
        TaylorForms taylor = new TaylorForms(site.forms, site.data.schwarzian());
        SeriesList branches = BranchSeries.of(taylor, site.field().element(site.x), site.branches())
                .offsets(taylor, site.field().element(site.x), PRECISION)
                .compose(taylor.parameter(site.x, PRECISION));
        // Row j is the coefficient of (y - x)^j, as a polynomial in the offset of the first variable.
        FieldMatrix shifted = site.phi.shiftRows(site.x).transpose().shiftRows(site.x);
        FieldVector zero = site.field().constant(0, PRECISION);
        assertEquals(level + 1, branches.terms().height());
        for (int b = 0; b <= level; b++) {
            FieldVector value = zero;
            for (int j = level + 1; j >= 0; j--) {
                value = value.toSeries()
                        .multiply(branches.get(b))
                        .terms()
                        .add(shifted.row(j).slice(0, PRECISION));
            }
            assertEquals(zero, value);
        }
    }
}
