package org.shimura.core.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.shimura.contract.Tools;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.Moebius;
import org.shimura.core.text.Expressions;
import org.shimura.math.lifting.Context;

class OriginTest {
    private final Context context = new Context(Tools.engine("java"), 1, (stage, done, total) -> {});
    private final Curve ten = CurveFile.parseBuiltIn(BuiltInCurves.text("10"));

    private Origin moved(String coordinate) {
        return Origin.builtIn(ten).transform(new Moebius(Expressions.function(coordinate, "t")));
    }

    @Test
    void onlyAFarCoordinateLeavesItsWorkToTheBuiltInOne() {
        Origin far = moved("(t + 10^300)/(t + 10^300 + 1)");
        assertEquals(ten, far.covering(context, false).orElseThrow().base());
        assertEquals(
                Expressions.function("t/(1 - t) - 10^300", "t"),
                far.covering(context, false).orElseThrow().map());
        assertTrue(moved("1 - t").covering(context, false).isEmpty());
    }
}
