package org.shimura.core.cm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.internal.Interruption;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.PolynomialRoots;
import org.shimura.math.numerics.Precision;

/** The complex roots of CM polynomials that were pulled back along a {@link Covering}. */
final class RootsAbove {
    /** Bits by which an estimate of an error may fall short. */
    private static final int MARGIN = 32;

    /** The precision doubles at most so often. */
    private static final int DOUBLINGS = 12;

    private final Context context;
    private final RationalFunction map;
    private final int height;

    RootsAbove(Context context, RationalFunction map) {
        this.context = context;
        this.map = map;
        height = Math.toIntExact(Sizes.height(BivariatePolynomial.of(List.of(map.numerator(), map.denominator()))));
    }

    /**
     * Returns the roots of each polynomial, with so many right bits.
     *
     * @param orbits all those above some points of the base, none of which is rational or a branch point
     * @param below gives the coordinates of those points, to any number of bits
     */
    Map<IntPolynomial, List<BigComplex>> of(List<IntPolynomial> orbits, IntFunction<List<BigComplex>> below, int bits) {
        int precision = bits + 2 * MARGIN;
        for (int doubled = 0; doubled < DOUBLINGS; doubled++, precision *= 2) {
            Optional<Map<IntPolynomial, List<BigComplex>>> sorted =
                    attempt(orbits, below.apply(precision), precision, bits);
            if (sorted.isPresent()) {
                return sorted.get();
            }
        }
        throw FreshPrime.withheld("the complex points are not the roots of their polynomials");
    }

    private Optional<Map<IntPolynomial, List<BigComplex>>> attempt(
            List<IntPolynomial> orbits, List<BigComplex> below, int precision, int bits) {
        Map<IntPolynomial, List<BigComplex>> roots = new HashMap<>();
        orbits.forEach(orbit -> roots.put(orbit, new ArrayList<>()));
        int working = precision + 2 * height + MARGIN;
        for (BigComplex value : below) {
            Interruption.check();
            BigComplex[] fibre = fibre(map.numerator(), map.denominator(), map.degree(), value, working);
            BigComplex[] slope = fibre(
                    map.numerator().derivative(), map.denominator().derivative(), map.degree() - 1, value, working);
            for (BigComplex t : PolynomialRoots.of(fibre, height + MARGIN, Precision.of(context, working))) {
                // An error e in the value moves the root of N - value D by e D / (N' - value D').
                int right = precision
                        - MARGIN
                        + t.magnitude()
                        + t.substituteInto(slope, Precision.of(context, working))
                                .magnitude()
                        - value.magnitude()
                        - t.substituteInto(map.denominator(), Precision.of(context, working))
                                .magnitude();
                int known = Math.min(right, working - MARGIN);
                List<IntPolynomial> owners = orbits.size() == 1
                        ? orbits
                        : orbits.stream().filter(f -> vanishes(f, t, known)).toList();
                if (known < bits || owners.size() != 1) {
                    return Optional.empty();
                }
                Objects.requireNonNull(roots.get(owners.get(0))).add(t);
            }
        }
        return Optional.of(roots)
                .filter(all -> all.entrySet().stream()
                        .allMatch(e -> e.getValue().size() == e.getKey().degree()));
    }

    /** Returns the coefficients of f - value g. */
    private BigComplex[] fibre(IntPolynomial f, IntPolynomial g, int degree, BigComplex value, int bits) {
        return IntStream.rangeClosed(0, degree)
                .mapToObj(i -> BigComplex.of(f.coefficient(i))
                        .subtract(value.multiply(BigComplex.of(g.coefficient(i)), Precision.of(context, bits)), bits))
                .toArray(BigComplex[]::new);
    }

    /** Tells whether f(t) is no larger than the error of a t that has so many right bits can make it. */
    private boolean vanishes(IntPolynomial f, BigComplex t, int bits) {
        BigComplex[] powers = t.powers(f.degree(), Precision.of(context, Math.max(MARGIN, bits)));
        int largest = IntStream.rangeClosed(0, f.degree())
                .filter(i -> f.coefficient(i).signum() != 0)
                .map(i -> f.coefficient(i).bitLength() + powers[i].magnitude())
                .max()
                .orElseThrow();
        return BigComplex.combine(f, powers, Precision.of(context, Math.max(MARGIN, bits)))
                        .magnitude()
                < largest - bits + MARGIN;
    }
}
