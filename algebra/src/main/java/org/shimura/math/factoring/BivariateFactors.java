package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engine;
import org.shimura.engine.Polynomials;
import org.shimura.math.arithmetic.IntegerPolynomials;

/**
 * Factoring in Z[x, y]: factors f(a, y) over Z and lifts each factor on its own. By Hilbert's irreducibility theorem,
 * for almost all integers a the factors of f stay irreducible and distinct, so nothing needs recombining. A point that
 * fails is replaced by one from a wider range. Chance affects only the time: every factor is divided out exactly, and
 * is irreducible because its value at a is.
 */
final class BivariateFactors {
    private static final int FIRST_POINT_BITS = 5;

    private final Engine engine;
    private final Polynomials ring;
    private final List<Factor<BivariatePolynomial>> factors = new ArrayList<>();

    /** What is left to factor. */
    private BivariatePolynomial rest;

    private BivariateFactors(Engine engine, BivariatePolynomial f) {
        this.engine = engine;
        ring = engine.polynomials();
        rest = f;
    }

    /** Factors a nonzero primitive polynomial. */
    static List<Factor<BivariatePolynomial>> of(Engine engine, BivariatePolynomial f) {
        if (f.degreeX() < f.degreeY()) {
            return of(engine, f.transpose()).stream()
                    .map(factor -> new Factor<>(factor.base().transpose().primitivePart(), factor.exponent()))
                    .toList();
        }
        BivariateFactors search = new BivariateFactors(engine, f);
        search.removeContent(search.rowGcd(f), BivariatePolynomial::inY);
        search.removeContent(search.rowGcd(f.transpose()), BivariatePolynomial::inX);
        Random random = new Random(0);
        for (int bits = FIRST_POINT_BITS; search.rest.degreeY() > 0; bits++) {
            search.splitAt(new BigInteger(bits, random));
        }
        return search.factors;
    }

    /** Returns the greatest divisor that is free of x. */
    private IntPolynomial rowGcd(BivariatePolynomial f) {
        IntPolynomial gcd = IntPolynomial.ZERO;
        for (int i = f.degreeX(); i >= 0 && !gcd.equals(IntPolynomial.ONE); i--) {
            gcd = ring.gcd(gcd, f.row(i));
        }
        return gcd;
    }

    private BivariatePolynomial divideRows(BivariatePolynomial f, IntPolynomial divisor) {
        return BivariatePolynomial.generate(
                f.degreeX() + 1, i -> ring.divide(f.row(i), divisor).orElseThrow());
    }

    private void removeContent(IntPolynomial content, Function<IntPolynomial, BivariatePolynomial> embedding) {
        for (Factor<IntPolynomial> factor : UnivariateFactors.of(engine, content)) {
            factors.add(new Factor<>(embedding.apply(factor.base()), factor.exponent()));
        }
        if (content.degree() > 0) {
            rest = ring.divide(rest, embedding.apply(content)).orElseThrow();
        }
    }

    /** Removes factors in ascending degree, until the point proves unlucky. */
    private void splitAt(BigInteger point) {
        IntPolynomial value = rest.evaluateX(point);
        if (value.degree() < rest.degreeY()) {
            return;
        }
        for (Factor<IntPolynomial> image :
                new ModularFactoring(engine).factor(value).factors()) {
            if (image.base().degree() == rest.degreeY()) {
                factors.add(new Factor<>(rest.primitivePart(), 1));
                rest = BivariatePolynomial.ONE;
                return;
            }
            // A factor of multiplicity e is a simple factor of derivative number e - 1, and so is its value.
            BivariatePolynomial multiple = rest;
            for (int order = 1; order < image.exponent(); order++) {
                multiple = IntegerPolynomials.derivativeInY(multiple);
            }
            if (!new SeriesLifting(engine, multiple, point, image.base()).offer(lift -> remove(lift, point, image))) {
                return;
            }
        }
    }

    /** Removes the primitive part of a lift, if it has the given value and multiplicity. */
    private boolean remove(BivariatePolynomial lift, BigInteger point, Factor<IntPolynomial> image) {
        BivariatePolynomial columns = lift.transpose();
        BivariatePolynomial factor =
                divideRows(columns, rowGcd(columns)).transpose().primitivePart();
        if (!factor.evaluateX(point).primitivePart().equals(image.base())) {
            return false;
        }
        Optional<BivariatePolynomial> quotient = Optional.of(rest);
        for (int i = 0; i < image.exponent(); i++) {
            quotient = quotient.flatMap(f -> ring.divide(f, factor));
        }
        if (quotient.isPresent()) {
            rest = quotient.get();
            factors.add(new Factor<>(factor, image.exponent()));
        }
        return quotient.isPresent();
    }
}
