package org.shimura.core.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.Reference;
import org.shimura.contract.Tools;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.forms.FieldPoint;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.Functional;
import org.shimura.core.hecke.CosetOperators;
import org.shimura.core.hecke.HeckeData;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;
import org.shimura.math.lifting.Context;

/** Each way to Phi_N over a finite field by itself, against the stored polynomials, whatever the costs would choose. */
class FieldRoutesTest {
    private final Context context = new Context(Tools.engine("java"), 2, (stage, done, total) -> {});

    private HeckeData data(String curve) {
        return new HeckeData(context.engine(), CurveFile.parse(BuiltInCurves.text(curve)));
    }

    private FiniteField field(String prime) {
        return FiniteField.of(Reference.polynomial(prime).coefficient(0), context.engine(), 2);
    }

    /** The primes are 3 modulo 4. At the first, the Hecke operators come from Q. */
    @ParameterizedTest
    @CsvSource({"10,13,107", "14,13,2^89-1", "6,13,2^521-1"})
    void momentsGiveTheFibreOverAQuadraticField(String curve, int level, String prime) {
        FiniteField base = field(prime);
        FiniteField field = base.extension(base.polynomial(1, 0, 1));
        HeckeData data = data(curve);
        FormsModulo forms = new FormsModulo(data.basis(), field);
        CosetOperators operators = new CosetOperators(context, data, level, base, Integer.MAX_VALUE, Long.MAX_VALUE);
        FieldPoint x = FieldPoint.of(
                field.join(List.of(base.vector(5), base.vector(3))).at(0));
        assertEquals(
                CoordinateReduction.fibre(field.reduce(Reference.modularPolynomial(curve + "-" + level)), x)
                        .monic(),
                new DirectFibre(context, forms, level + 1, top -> operators.pullBack(x.values(forms, top))).at(1));
    }

    @Test
    void momentThatIsWrongIsNoticed() {
        FiniteField field = field("2^61-1");
        HeckeData data = data("10");
        FormsModulo forms = new FormsModulo(data.basis(), field);
        CosetOperators operators = new CosetOperators(context, data, 31, field, Integer.MAX_VALUE, Long.MAX_VALUE);
        for (int weight : List.of(4, 24, 60)) {
            DirectFibre fibre = new DirectFibre(context, forms, 32, top -> {
                List<FieldVector> sums = new ArrayList<>(
                        operators.pullBack(forms.valuesAt(5, top)).values());
                sums.set(weight / 2, sums.get(weight / 2).add(field.vector(1)));
                return new Functional(sums);
            });
            String message =
                    assertThrows(IllegalStateException.class, () -> fibre.at(1)).getMessage();
            assertTrue(message.contains("withheld"), message);
        }
    }

    @ParameterizedTest
    @CsvSource({"14,13,2^89-1", "10,13,2^127-1", "15,13,65537"})
    void supersingularPointDeformsToTheWholePolynomial(String curve, int level, String prime) {
        FiniteField field = field(prime);
        HeckeData data = data(curve);
        FieldMatrix phi = field.reduce(Reference.modularPolynomial(curve + "-" + level));
        assertEquals(
                Optional.of(Triangle.pack(phi).monic()),
                new EquationModulo(
                                context,
                                data,
                                level,
                                new CosetOperators(context, data, level, field, Integer.MAX_VALUE, Long.MAX_VALUE),
                                field)
                        .find(x -> CoordinateReduction.fibre(phi, x))
                        .map(Triangle::pack));
    }

    /** Modulo 3, the fibre of curve 15 vanishes above 0 and nowhere else. */
    @Test
    void liftsTellWhereTheFibreVanishes() {
        FiniteField base = field("3");
        FiniteField field = base.extension(base.polynomial(1, 0, 1));
        FieldMatrix phi = field.reduce(Reference.modularPolynomial("15-13"));
        LiftedFibre lifts = new LiftedFibre(context, data("15"), 13, field.modulus());
        assertEquals(Optional.empty(), lifts.at(field, FieldPoint.of(field.element(0)), false));
        assertTrue(
                CoordinateReduction.fibre(phi, FieldPoint.of(field.element(0))).isZero());
        FieldElement a = field.join(List.of(base.vector(0), base.vector(1))).at(0);
        for (FieldPoint x : List.of(FieldPoint.INFINITY, FieldPoint.of(field.element(1)), FieldPoint.of(a))) {
            assertEquals(Optional.of(CoordinateReduction.fibre(phi, x).monic()), lifts.at(field, x, false));
        }
    }
}
