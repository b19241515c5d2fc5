package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Pari;
import org.shimura.contract.Tools;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.curve.Curve;
import org.shimura.core.hecke.HeckeData;
import org.shimura.engine.Engine;

/** Phi_N on curves that have no stored values, against the PARI/GP script, which is given only their data. */
class IndependentScriptTest {
    private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(61).subtract(BigInteger.ONE);

    @ParameterizedTest
    @CsvSource({"21,11", "22,5", "26,7", "39,4", "94,5", "210,13"})
    void fingerprintIsThatOfTheScript(String name, int level) throws Exception {
        Shimura shimura = Reference.on("java");
        BivariatePolynomial phi =
                shimura.modularPolynomial(ShimuraCurve.named(name), level).polynomial();
        IntPolynomial fibre = phi.evaluateX(BigInteger.valueOf(12345));
        BigInteger fingerprint = fibre.evaluate(BigInteger.valueOf(678))
                .multiply(fibre.evaluate(BigInteger.valueOf(91011)).modInverse(PRIME))
                .mod(PRIME);
        assertEquals(
                List.of(fingerprint.toString()),
                Pari.run(Reference.text("moments.gp") + "print(fingerprint(" + inGp(name, shimura.engine()) + ", "
                        + level + "))"));
    }

    @Test
    void storedPolynomialIsTheScriptsNormOfAForm() throws Exception {
        assertEquals(
                List.of("1"),
                Pari.run(Reference.text("moments.gp") + "print(phiByNorm(" + inGp("14", Tools.engine("java"))
                        + ", 5) == " + Reference.modularPolynomial("14-5") + ")"));
    }

    private static String inGp(String name, Engine engine) {
        HeckeData data = new HeckeData(engine, CurveFile.parse(BuiltInCurves.text(name)));
        Curve curve = data.curve();
        return List.of(
                        curve.quotient().discriminant(),
                        curve.elliptic().stream()
                                .map(locus -> List.of(locus.polynomial(), locus.order()))
                                .toList(),
                        curve.orderAtInfinity(),
                        curve.seeds().get(0).level(),
                        data.seeds().get(0))
                .toString();
    }
}
