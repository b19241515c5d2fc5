package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.contract.Pari;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.curve.Moebius;
import org.shimura.core.curve.Seed;
import org.shimura.core.equation.MomentMethod;
import org.shimura.core.hecke.CurveCertificate;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.text.Expressions;

class InvariantTest {
    private final Shimura shimura = Reference.on("java");

    private InvariantPolynomial of(String curve, int level, Invariant invariant) {
        return shimura.on(ShimuraCurve.named(curve)).invariantPolynomial(level, invariant);
    }

    @ParameterizedTest
    @CsvSource({
        "java,WEBER,1,5 7 11 13 17 19 23 73 97 131",
        "flint,WEBER,1,47",
        "java,GAMMA2,5,2 5 7 31 41",
        "flint,GAMMA2,5,13"
    })
    void classicalInvariantsAreThoseOfPari(String engine, Invariant invariant, int inv, String levels)
            throws IOException, InterruptedException {
        PreparedCurve curve = Reference.on(engine).on(ShimuraCurve.of(1));
        StringBuilder script = new StringBuilder();
        for (String level : levels.split(" ", -1)) {
            BivariatePolynomial ours = curve.invariantPolynomial(Integer.parseInt(level), invariant)
                    .polynomial();
            script.append("print(polmodular(" + level + ", " + inv + ") == " + ours + ")\n");
        }
        assertEquals(Collections.nCopies(levels.split(" ", -1).length, "1"), Pari.run(script.toString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1;10;GAMMA2;t",
                "1;4;COVER;1/(t-1728)",
                "1;5;WEBER;t/1728",
                "6;5;COVER;t",
                "6;7;COVER;1/(t+2)",
                "14;9;COVER;t",
                "26;5;COVER;t",
                "6,5;7;COVER;t",
                "10/w2;3;COVER;t"
            })
    void thePolynomialDividesPhiAboveTheMap(String name, int level, Invariant invariant, String coordinate) {
        PreparedCurve curve = shimura.on(ShimuraCurve.named(name).inCoordinate(coordinate));
        InvariantPolynomial psi = curve.invariantPolynomial(level, invariant);
        ModularPolynomial phi = curve.modularPolynomial(level);
        assertEquals(phi.degree(), psi.polynomial().degreeX());
        assertEquals(psi.polynomial().primitivePart(), psi.polynomial());
        assertTrue(shimura.engine()
                .polynomials()
                .divide(Moebius.pullBack(phi.polynomial(), psi.map()), psi.polynomial())
                .isPresent());
    }

    /** The traces of the seed on all forms of the cover show that it is T_3 itself, and not T_3 after an involution. */
    @Test
    void theCoverOfCurveTenIsACurveWithThoseEquations() {
        InvariantPolynomial seed = of("10", 3, Invariant.COVER);
        Curve cover = new Curve(
                BuiltInCurves.quotient("10/w1"),
                "",
                "",
                List.of(new EllipticLocus(seed.map().numerator(), 3)),
                1,
                List.of(new Seed.Polynomial(3, seed.polynomial())));
        assertTrue(CurveCertificate.hasTraces(shimura.context(), cover));
        MomentMethod direct = new MomentMethod(shimura.context(), new HeckeData(shimura.engine(), cover));
        for (int level : new int[] {7, 9, 13}) {
            assertEquals(
                    direct.equation(level), of("10", level, Invariant.COVER).polynomial());
        }
    }

    @Test
    void reducesModuloAPrime() {
        InvariantPolynomial reduced = of("1", 5, Invariant.WEBER).mod(Modulus.of(3));
        assertEquals(Expressions.primitivePolynomial("x^6 + y^6 + 2*x^5*y^5 + x*y"), reduced.polynomial());
        assertEquals(Optional.of(Modulus.of(3)), reduced.modulus());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10;7;WEBER;classical curve",
                "6;7;GAMMA2;classical curve",
                "1;3;WEBER;prime level from 5",
                "1;25;WEBER;prime level from 5",
                "1;6;GAMMA2;prime to 3",
                "1;1;GAMMA2;above 1",
                "15;2;COVER;from 3 on",
                "65;3;COVER;no cover of genus 0",
                "10;5;COVER;not prime to"
            })
    void refusalsNameTheirCause(String curve, int level, Invariant invariant, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> of(curve, level, invariant))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aWrongLiftIsWithheld() {
        FaultyEngine counter = FaultyEngine.thatNeverErrs();
        ShimuraCurve classical = ShimuraCurve.of(1);
        Shimura.using(counter).withThreads(1).on(classical).invariantPolynomial(11, Invariant.WEBER);
        String operation = "BigIntegers.chineseRemainder";
        PreparedCurve faulty = Shimura.using(
                        new FaultyEngine(operation, counter.calls().get(operation) - 1, 1))
                .withThreads(1)
                .on(classical);
        String message = assertThrows(
                        IllegalStateException.class, () -> faulty.invariantPolynomial(11, Invariant.WEBER))
                .getMessage();
        assertTrue(message.contains("withheld"), message);
    }
}
