package org.shimura.core.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.Reference;
import org.shimura.contract.Tools;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.hecke.HeckeData;
import org.shimura.math.field.Triangle;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.Lifter;

class InterpolationTest {
    @ParameterizedTest
    @CsvSource({"10,11", "15,7"})
    void fallbackWithoutACmPointGivesTheStoredPolynomial(String curve, int level) {
        Context context = new Context(Tools.engine("java"), 2, (stage, done, total) -> {});
        EquationImages images =
                new Interpolation(new HeckeData(context.engine(), CurveFile.parse(BuiltInCurves.text(curve))), level);
        assertEquals(
                Reference.modularPolynomial(curve + "-" + level),
                Triangle.polynomial(
                        new Lifter(context, Triangle.length(level + 1), 500)
                                .liftPrimitive(images.randomPrimes(context.primes()), images::over),
                        level + 1));
    }
}
