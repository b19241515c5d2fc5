package org.shimura.core.cover;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.arithmetic.Squarefree;
import org.shimura.core.cm.CmPoints;
import org.shimura.core.cm.Divisor;
import org.shimura.core.curve.Quotient;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.FreshPrime;

/**
 * The double covers y^2 = F(t) of a full quotient, one for each character, on which w_m multiplies y by the character.
 * The roots of F are the points that the w_m of sign -1 fix, and a plain CM point gives its constant.
 */
final class DoubleCovers {
    private final Quotient full;
    private final Map<Long, Divisor> points = new HashMap<>();
    private final List<Long> plain;

    DoubleCovers(Context context, HeckeData data) {
        full = data.curve().quotient();
        plain = Reciprocity.plainPoints(full).limit(2).boxed().toList();
        List<Long> discriminants = Stream.concat(full.ellipticDiscriminants().stream(), plain.stream())
                .distinct()
                .toList();
        List<Divisor> divisors = new CmPoints(context, data).of(discriminants);
        for (int i = 0; i < divisors.size(); i++) {
            points.put(discriminants.get(i), divisors.get(i));
        }
    }

    /** Returns the elliptic or plain points of a discriminant. */
    Divisor points(long d) {
        return Objects.requireNonNull(points.get(d));
    }

    /**
     * Returns F, whose constant is squarefree. A wrong one would pass every later check, so two points must agree on
     * it.
     */
    IntPolynomial of(Sign character) {
        IntPolynomial f = full.ellipticDiscriminants().stream()
                .filter(d -> full.group().stream().anyMatch(m -> character.at(m) < 0 && Quotient.fixes(m, d)))
                .map(d -> points(d).polynomial())
                .reduce(IntPolynomial.ONE, IntPolynomial::multiply);
        BigInteger constant = constant(f, plain.get(0), character);
        if (!constant.equals(constant(f, plain.get(1), character))) {
            throw FreshPrime.withheld("two CM points disagree on a double cover of curve " + full.name());
        }
        return f.multiply(constant);
    }

    /** At the point, F is e times a square, as a binary form of even degree. */
    private BigInteger constant(IntPolynomial f, long d, Sign character) {
        IntPolynomial line = points(d).polynomial();
        BigInteger value = line.degree() == 0
                ? f.leadingCoefficient()
                : RationalFunction.of(Rational.of(line.coefficient(0).negate(), line.coefficient(1)))
                        .substituteInto(f, f.degree() + f.degree() % 2)
                        .coefficient(0);
        return Squarefree.of(value.multiply(BigInteger.valueOf(Reciprocity.fibreField(full, d, character))))
                .core();
    }
}
