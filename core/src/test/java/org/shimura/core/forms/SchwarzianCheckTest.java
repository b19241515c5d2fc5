package org.shimura.core.forms;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.Reference;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.contract.Tools;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.hecke.HeckeData;
import org.shimura.engine.Engine;
import org.shimura.math.field.FiniteField;

class SchwarzianCheckTest {
    private final Engine engine = Tools.engine("java");
    private final FiniteField field = new FiniteField(PrimeField.of((1L << 61) - 1), engine.modular());

    private boolean holds(String curve, BivariatePolynomial f) {
        return SchwarzianCheck.holds(
                new HeckeData(engine, CurveFile.parse(BuiltInCurves.text(curve))).schwarzian(), field, f);
    }

    @ParameterizedTest
    @CsvSource({"6,13", "10,7", "14,11", "15,2"})
    void storedPolynomialPassesOnItsOwnCurveAlone(String curve, int level) {
        BivariatePolynomial phi = Reference.modularPolynomial(curve + "-" + level);
        assertTrue(holds(curve, phi));
        assertFalse(holds("26", phi));
    }

    @Test
    void anyWrongCoefficientFails() {
        BivariatePolynomial phi = Reference.modularPolynomial("10-3");
        for (int i = 0; i <= 4; i++) {
            for (int j = 0; j <= 4; j++) {
                BivariatePolynomial term = BivariatePolynomial.inX(IntPolynomial.X.pow(i))
                        .multiply(BivariatePolynomial.inY(IntPolynomial.X.pow(j)));
                assertFalse(holds("10", phi.add(term)), term::toString);
            }
        }
    }

    @Test
    void oneWrongBranchOrADegenerateCurveFails() {
        BivariatePolynomial phi = Reference.modularPolynomial("10-3");
        assertTrue(holds("10", phi.multiply(BivariatePolynomial.X.subtract(BivariatePolynomial.Y))));
        assertFalse(holds("10", phi.multiply(BivariatePolynomial.X.add(BivariatePolynomial.Y))));
        assertFalse(holds("10", phi.multiply(phi)));
        assertFalse(holds("10", BivariatePolynomial.X));
        assertFalse(holds("10", BivariatePolynomial.ZERO));
    }

    /** Curve 10 has a point of order 3 at 0. */
    @Test
    void localSolutionWithAnyWrongTermFails() {
        Schwarzian equation = new HeckeData(engine, CurveFile.parse(BuiltInCurves.text("10"))).schwarzian();
        Rational exponent = Rational.of(1, 3);
        List<Rational> series = Frobenius.series(equation, exponent, 6);
        assertTrue(Frobenius.solves(field, equation, exponent, series));
        for (int i = 0; i < series.size(); i++) {
            List<Rational> wrong = new ArrayList<>(series);
            wrong.set(i, series.get(i).add(Rational.ONE));
            assertFalse(Frobenius.solves(field, equation, exponent, wrong));
        }
    }
}
