package org.shimura.core.cover;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.Moebius;
import org.shimura.core.curve.Seed;
import org.shimura.math.residues.Vectors;

/**
 * Chooses the parameter s of a double cover x(s) so that coefficients are small. The coordinates of curves rest on
 * these choices, so no step may change.
 */
public final class SmallParameter {
    private SmallParameter() {}

    /**
     * Makes the resultant of numerator and denominator least at a prime, so that the cover has good reduction if it
     * can. Substituting ps + r or s/p lowers it just when p^2 then divides both.
     */
    static RationalFunction minimise(RationalFunction map, long p) {
        BigInteger prime = BigInteger.valueOf(p);
        for (RationalFunction move : moves(p, doubleRoots(map, PrimeField.of(p)))) {
            BigInteger content = move.substituteInto(map.numerator(), 2)
                    .content()
                    .gcd(move.substituteInto(map.denominator(), 2).content());
            if (content.mod(prime.pow(2)).signum() == 0) {
                return minimise(map.compose(move), p);
            }
        }
        return map;
    }

    /** Returns s/p, and ps + r for each residue. */
    public static List<RationalFunction> moves(long p, LongStream residues) {
        return Stream.concat(
                        Stream.of(RationalFunction.of(IntPolynomial.X, IntPolynomial.of(p))),
                        residues.mapToObj(r -> RationalFunction.of(IntPolynomial.of(r, p))))
                .toList();
    }

    /** Returns the residues at which a form, and its derivatives below an order, vanish modulo a small prime. */
    public static LongStream roots(IntPolynomial form, long p, int order) {
        PrimeField field = PrimeField.of(p);
        long[] residues = field.reduce(form);
        LongStream candidates = order == 1 ? LongStream.range(0, p) : roots(form.derivative(), p, order - 1);
        return candidates.filter(r -> Vectors.evaluate(field, residues, r) == 0);
    }

    /** Returns the residues at which numerator and denominator could both have a double root. */
    private static LongStream doubleRoots(RationalFunction map, PrimeField field) {
        if (field.modulus() == 2) {
            return LongStream.of(0, 1);
        }
        return Stream.of(map.numerator(), map.denominator())
                .filter(f -> field.reduce(f.coefficient(2)) != 0)
                .mapToLong(f -> field.reduce(
                        Rational.of(f.coefficient(1).negate(), f.coefficient(2).shiftLeft(1))));
    }

    /**
     * Returns a substitution from GL_2(Z) that makes a binary form small, by descent on Bombieri's norm, which is
     * convex on the upper half plane.
     */
    public static RationalFunction reduce(IntPolynomial form, int degree) {
        RationalFunction total = RationalFunction.X;
        List<BigInteger> weights = weights(degree);
        List<BigInteger> f =
                IntStream.rangeClosed(0, degree).mapToObj(form::coefficient).toList();
        BigInteger norm = norm(f, weights);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int direction = 0; direction < 4; direction++) {
                for (BigInteger k = BigInteger.valueOf(direction % 2 == 0 ? 1 : -1); ; k = k.shiftLeft(1)) {
                    List<BigInteger> next = shear(f, k, direction >= 2);
                    BigInteger nextNorm = norm(next, weights);
                    if (nextNorm.compareTo(norm) >= 0) {
                        break;
                    }
                    f = next;
                    norm = nextNorm;
                    total = total.compose(
                            direction < 2
                                    ? RationalFunction.of(IntPolynomial.of(List.of(k, BigInteger.ONE)))
                                    : RationalFunction.of(
                                            IntPolynomial.X, IntPolynomial.of(List.of(BigInteger.ONE, k))));
                    moved = true;
                }
            }
        }
        return total;
    }

    /** Returns the coefficients of f(X + kZ, Z), or transposed of f(X, Z + kX), by Horner's rule. */
    private static List<BigInteger> shear(List<BigInteger> form, BigInteger k, boolean transposed) {
        BigInteger[] f = form.toArray(new BigInteger[0]);
        int degree = f.length - 1;
        for (int done = 0; done < degree; done++) {
            for (int i = degree - 1; i >= done; i--) {
                int to = transposed ? degree - i : i;
                f[to] = f[to].add(k.multiply(f[transposed ? to - 1 : to + 1]));
            }
        }
        return Arrays.asList(f);
    }

    /**
     * Returns a substitution that makes an equation small, where the curve has bad reduction and no parameter is best.
     * It moves towards the roots of a reduced form modulo those primes, while the sum of the sizes of the coefficients
     * falls.
     */
    static RationalFunction shrink(BivariatePolynomial equation, IntPolynomial form, int degree, List<Long> primes) {
        for (long p : primes) {
            for (RationalFunction move : moves(p, roots(form, p, 1))) {
                RationalFunction step = move.compose(reduce(move.substituteInto(form, degree), degree));
                BivariatePolynomial next = Moebius.pullBack(equation, step);
                if (Seed.size(next).compareTo(Seed.size(equation)) < 0) {
                    return step.compose(
                            shrink(next, step.substituteInto(form, degree).primitivePart(), degree, primes));
                }
            }
        }
        return RationalFunction.X;
    }

    /** Returns the weights i! (n - i)! of Bombieri's norm. */
    private static List<BigInteger> weights(int degree) {
        List<BigInteger> factorials = new ArrayList<>(List.of(BigInteger.ONE));
        for (int i = 1; i <= degree; i++) {
            factorials.add(factorials.get(i - 1).multiply(BigInteger.valueOf(i)));
        }
        return IntStream.rangeClosed(0, degree)
                .mapToObj(i -> factorials.get(i).multiply(factorials.get(degree - i)))
                .toList();
    }

    private static BigInteger norm(List<BigInteger> f, List<BigInteger> weights) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < f.size(); i++) {
            sum = sum.add(f.get(i).multiply(f.get(i)).multiply(weights.get(i)));
        }
        return sum;
    }

    /**
     * Of s, -s, 1/s and -1/s, which are equally small, takes the one that gives the least denominator, then numerator.
     */
    static RationalFunction normalise(RationalFunction map) {
        return Moebius.SIGNS_AND_INVERSES.stream()
                .map(map::compose)
                .min(Comparator.comparing(RationalFunction::denominator).thenComparing(RationalFunction::numerator))
                .orElseThrow();
    }
}
