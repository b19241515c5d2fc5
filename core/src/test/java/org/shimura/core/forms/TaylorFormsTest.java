package org.shimura.core.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.Reference;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.RationalFunction;
import org.shimura.contract.Tools;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.text.Expressions;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FiniteField;

/** The series at an ordinary point, against the stored Q(t). */
class TaylorFormsTest {
    private static final int PRECISION = 16;
    private static final long POINT = 12345;

    private final FiniteField field =
            new FiniteField(PrimeField.of(1_000_000_007), Tools.engine("java").modular());

    static List<List<String>> curves() {
        return Reference.table("curves.tsv");
    }

    private FormsModulo forms(List<String> row) {
        return new FormsModulo(new FormBasis(CurveFile.parse(BuiltInCurves.text(row.get(0)))), field);
    }

    private static TaylorForms taylor(FormsModulo forms, RationalFunction q) {
        IntPolynomial poles = forms.basis().product(forms.basis().all());
        RationalFunction top = q.multiply(RationalFunction.of(poles.pow(2)));
        return new TaylorForms(
                forms, new Schwarzian(top.numerator(), top.denominator().leadingCoefficient(), poles));
    }

    /** That is 2 w' w''' - 3 w''^2 = 4 Q w'^2. */
    @ParameterizedTest
    @MethodSource("curves")
    void parameterHasTheSchwarzianDerivativeTwoQ(List<String> row) {
        RationalFunction q = Expressions.function(row.get(6), "t");
        FieldPolynomial first = taylor(forms(row), q)
                .parameter(POINT, PRECISION + 3)
                .terms()
                .toPolynomial()
                .derivative();
        FieldPolynomial second = first.derivative();
        FieldPolynomial left = first.multiply(second.derivative())
                .scale(2)
                .subtract(second.multiply(second).scale(3));
        FieldPolynomial right = first.multiply(first)
                .multiply(field.reduce(q.numerator()).shift(POINT))
                .scale(4);
        assertEquals(1, first.coefficient(0));
        assertEquals(
                left.toSeries(PRECISION),
                right.toSeries(PRECISION).divide(field.reduce(q.denominator()).shift(POINT)));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void universalSeriesInvertsTheParameter(List<String> row) {
        FormsModulo forms = forms(row);
        TaylorForms taylor = taylor(forms, Expressions.function(row.get(6), "t"));
        FieldSeries t = FieldPolynomial.evaluate(
                        taylor.coefficients(0, field.polynomial(0, 1), List.of(), PRECISION)
                                .numerators(),
                        field.vector(POINT))
                .row(0)
                .times(forms.inverseDenominators(forms.field().element(POINT), 2 * PRECISION))
                .toSeries();
        assertEquals(field.polynomial(POINT, 1).toSeries(PRECISION), t.compose(taylor.parameter(POINT, PRECISION)));
    }
}
