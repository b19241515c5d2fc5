package org.shimura.core.hecke;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.PrimeField;
import org.shimura.contract.Tools;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.forms.Forms;
import org.shimura.engine.Engine;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/** What any ring of forms must satisfy. */
class FormsTest {
    private static Forms forms(String name) {
        Engine engine = Tools.engine("java");
        return new HeckeData(engine, CurveFile.parseBuiltIn(BuiltInCurves.text(name)))
                .forms(new FiniteField(PrimeField.of(1_000_000_007), engine.modular()), 24);
    }

    private static FieldSeries expansion(Forms forms, int weight, FieldVector form) {
        return forms.expansions(weight, 40).transpose().apply(form).toSeries();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "6", "10/w2", "6,5"})
    void expansionsAreIndependentAndMultiplyAsTheFormsDo(String name) {
        Forms forms = forms(name);
        for (int k : new int[] {12, 16, 20}) {
            assertEquals(forms.dimension(k), forms.expansions(k, 40).rowReduce().height());
            FieldVector f = forms.field().generic(forms.dimension(k), 1);
            FieldVector g = forms.field().generic(forms.dimension(16), 2);
            assertEquals(
                    expansion(forms, k, f).multiply(expansion(forms, 16, g)),
                    expansion(forms, k + 16, forms.multiply(k, f, 16, g)));
        }
    }

    /** In weight 12 the eigenvalues of T_2 are 1 + 2^11 and Ramanujan's tau(2) = -24. */
    @Test
    void classicalFormsHaveAnEisensteinSeries() {
        assertEquals(2049 - 24, forms("1").hecke(2, 12).trace());
    }
}
