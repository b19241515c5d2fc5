package org.shimura.core.hecke;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.algebra.PrimeField;
import org.shimura.contract.Pari;
import org.shimura.contract.Tools;
import org.shimura.core.curve.Quotient;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/** By Jacquet and Langlands, X_0^D(1) has the traces of the newforms of level D, whatever its genus. */
class TraceFormulaTest {
    private static final long PRIME = 1_000_000_007;
    private static final int TOP = 14;

    private final FiniteField field =
            new FiniteField(PrimeField.of(PRIME), Tools.engine("java").modular());

    @ParameterizedTest
    @CsvSource({"1,1,4", "1,36,4", "1,97,10", "6,25,4", "6,77,8", "15,4,4", "26,45,6", "35,1,4", "210,11,12"})
    void tracesAreThoseOfPari(int discriminant, int index, int bottom) throws Exception {
        FieldVector traces = new TraceFormula(Quotient.full(discriminant, 1).withGroup(List.of()))
                .traces(field, new TraceFormula.Index(index, 1, Part.ALL), bottom, TOP);
        List<String> ours = new ArrayList<>();
        for (int k = bottom; k <= TOP; k += 2) {
            ours.add(Long.toString(field.divide(field.multiply(traces.get(k / 2), field.pow(index, k / 2 - 1)), 12)));
        }
        assertEquals(
                Pari.run("D = " + discriminant + "; n = " + index + "; forstep(k = " + bottom + ", " + TOP
                        + ", 2, print(" + "(mfcoef(mftraceform([D, k], 0), n) + (D == 1) * sigma(n, k - 1)) % " + PRIME
                        + "))"),
                ours);
    }
}
