package org.shimura.core.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.core.cm.CmPoints;
import org.shimura.core.cm.Divisor;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.hecke.HeckeData;
import org.shimura.math.lifting.Context;

/** Finds the stored points again: on a sample of curves, or with -Dshimura.allCurves=true on all. */
class StoredCmPointsTest {
    private static final int SAMPLING =
            Boolean.getBoolean("shimura.allCurves") ? 1 : Boolean.getBoolean("shimura.thorough") ? 8 : 130;

    private static List<String> fullQuotients() {
        return BuiltInCurves.names().stream()
                .filter(name -> !name.contains("/"))
                .toList();
    }

    static Stream<String> sample() {
        List<String> names = fullQuotients();
        return IntStream.range(0, names.size()).filter(i -> i % SAMPLING == 0).mapToObj(names::get);
    }

    @ParameterizedTest
    @MethodSource("sample")
    void pointsAreThoseThatCmFinds(String name) {
        Curve curve = CurveFile.parseBuiltIn(BuiltInCurves.text(name));
        Context context = new Context(Tools.engine("java"), 1, (stage, done, total) -> {});
        NavigableMap<Long, Divisor> stored = StoredCmPoints.of(curve.quotient());
        assertEquals(
                new CmPoints(context, new HeckeData(context.engine(), curve)).of(List.copyOf(stored.keySet())),
                List.copyOf(stored.values()));
        assertTrue(curve.quotient().rationalPoints().takeWhile(d -> d > -10_000).allMatch(stored::containsKey));
    }

    @Test
    void ellipticPointsAreThoseOfEachCurveFile() {
        for (String name : fullQuotients().stream().skip(1).toList()) {
            Curve curve = CurveFile.parseBuiltIn(BuiltInCurves.text(name));
            assertEquals(
                    curve.elliptic().stream()
                            .map(EllipticLocus::polynomial)
                            .reduce(IntPolynomial.ONE, IntPolynomial::multiply),
                    StoredCmPoints.covers(curve.quotient()).elliptic().polynomial(),
                    name);
        }
    }
}
