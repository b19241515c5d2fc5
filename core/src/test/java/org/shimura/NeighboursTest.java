package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;

class NeighboursTest {
    private final Shimura shimura = Reference.on("java");

    private static IntPolynomial fibre(BivariatePolynomial phi, Point point) {
        int n = phi.degreeX();
        if (point.coordinate().isEmpty()) {
            return phi.row(n).primitivePart();
        }
        RationalFunction x = RationalFunction.of(point.coordinate().get());
        BivariatePolynomial columns = phi.transpose();
        return IntPolynomial.generate(
                        n + 1, j -> x.substituteInto(columns.row(j), n).coefficient(0))
                .primitivePart();
    }

    /** Every rational CM point in the literature is tried: elliptic ones, their neighbours, and infinity. */
    @ParameterizedTest
    @ValueSource(strings = {"6-5", "6-13", "10-3", "10-7", "10-11", "14-3", "14-13", "15-2", "15-7", "15-13"})
    void specialPointsAgreeWithTheStoredPolynomial(String name) {
        String[] parts = name.split("-");
        List<Point> points = new ArrayList<>(List.of(Point.INFINITY, Point.parse("-355/113")));
        for (List<String> row : Reference.table("singular-moduli.tsv")) {
            if (row.get(0).equals(parts[0])
                    && !row.get(2).equals("inf")
                    && !row.get(2).contains("^")) {
                IntPolynomial f = Reference.polynomial(row.get(2));
                points.add(Point.of(Rational.of(f.coefficient(0).negate(), f.coefficient(1))));
            }
        }
        BivariatePolynomial phi = Reference.modularPolynomial(name);
        ShimuraCurve curve = ShimuraCurve.named(parts[0]);
        for (Point point : points) {
            assertEquals(
                    fibre(phi, point),
                    shimura.neighbours(curve, Integer.parseInt(parts[1]), point).polynomial(),
                    "at " + point);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1,t,12",
        "1,t,13",
        "1,1/t,5",
        "6,t,25",
        "10,t,27",
        "15,t,16",
        "15/w3,t,7",
        "6/w2,t,13",
        "10,1/(t-1),9",
        "14,t,1",
        "26,t,9",
        "95,t,7"
    })
    void compositeLevelsAndOtherCurvesAgreeWithTheWholePolynomial(String name, String coordinate, int level) {
        ShimuraCurve curve = ShimuraCurve.named(name).inCoordinate(coordinate);
        BivariatePolynomial phi = shimura.modularPolynomial(curve, level).polynomial();
        for (String text : List.of("inf", "0", "1", "-1", "2", "27", "81", "1728", "-3375", "5/3")) {
            Point point = Point.parse(text);
            assertEquals(
                    fibre(phi, point), shimura.neighbours(curve, level, point).polynomial(), "at " + point);
        }
    }

    /** The curve with j = 0 is 2-isogenous to that with j = 54000, in three ways. */
    @Test
    void reductionTakesLeastResidues() {
        Neighbours neighbours = shimura.neighbours(ShimuraCurve.of(1), 2, Point.parse("0"));
        assertEquals(IntPolynomial.of(-54000, 1).pow(3), neighbours.polynomial());
        assertEquals(IntPolynomial.of(6, 5, 1, 1), neighbours.mod(Modulus.of(7)).polynomial());
    }
}
