package org.shimura.core.cm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.QuadraticOrder;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.curve.Endomorphism;
import org.shimura.core.curve.Quotient;
import org.shimura.core.equation.Images;
import org.shimura.core.equation.Memory;
import org.shimura.core.equation.MomentMethod;
import org.shimura.core.field.Diagonal;
import org.shimura.core.field.FieldPolynomial;
import org.shimura.core.field.FieldVector;
import org.shimura.core.field.FiniteField;
import org.shimura.core.field.UnluckyPrimeException;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.lifting.CheckedAlgebra;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.FreshPrime;
import org.shimura.core.lifting.Lifter;

/**
 * The CM points of one curve. Those of discriminant d are their own neighbours along the branch that a generator of
 * their order defines. Its slope picks them out of Phi_N(x, x), together with points of larger orders, which are
 * removed. This is done modulo each prime, so only the small result is lifted, never Phi_N.
 */
public final class CmPoints {
    public static final int MAX_LEVEL = 3000;

    private final Context context;
    private final HeckeData data;
    private final Quotient quotient;
    private final MomentMethod method;
    private final Map<Long, Divisor> known = new ConcurrentHashMap<>();
    private @Nullable Map<Long, Divisor> elliptic;

    /**
     * A factor of Phi_N(x, x).
     *
     * @param discriminant that of its roots
     * @param polynomial irreducible, or the constant 1 for the root at infinity
     * @param multiplicity its exponent
     */
    public record Factor(long discriminant, IntPolynomial polynomial, int multiplicity) {}

    public CmPoints(Context context, HeckeData data) {
        this.context = context;
        this.data = data;
        quotient = data.curve().quotient();
        method = new MomentMethod(context, data);
    }

    /** Returns the points of each discriminant, in the same order. */
    public List<Divisor> of(List<Long> discriminants) {
        for (long d : discriminants) {
            if (quotient.obstacle(d).isEmpty() && quotient.order(d) == 1) {
                Memory.require(
                        context,
                        Integers.dedekindPsi(
                                generator(Twins.smallerOrder(quotient, d)).level()),
                        0);
            }
        }
        if (discriminants.size() == 1) {
            return List.of(points(context, discriminants.get(0)));
        }
        Divisor[] divisors = new Divisor[discriminants.size()];
        context.forEach(
                "discriminants",
                divisors.length,
                i -> divisors[i] = points(context.sequential(), discriminants.get(i)));
        return List.of(divisors);
    }

    /** Factors Phi_N(x, x), for N > 1, and checks that the factors account for all of it. */
    public List<Factor> ofLevel(int level) {
        Memory.require(context, Integers.dedekindPsi(level), 0);
        Map<Long, Integer> expected = quotient.diagonal(level);
        List<Long> discriminants = List.copyOf(expected.keySet());
        List<Divisor> divisors;
        try {
            divisors = of(discriminants);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "level " + level + " is too large on this curve, since it has a point whose " + e.getMessage(), e);
        }
        DiagonalImage diagonal = DiagonalImage.of(context, method, level);
        List<Factor> factors = new ArrayList<>();
        int degree = cuspMultiplicity(diagonal);
        for (int i = 0; i < divisors.size(); i++) {
            long d = discriminants.get(i);
            for (IntPolynomial orbit : divisors.get(i).orbits()) {
                int multiplicity = diagonal.multiplicity(orbit);
                if (multiplicity == 0
                        || (quotient.order(d) == 1
                                && !Integer.valueOf(multiplicity).equals(expected.get(d)))) {
                    throw new IllegalStateException(
                            "discriminant " + d + " has the wrong multiplicity at level " + level);
                }
                factors.add(new Factor(d, orbit, multiplicity));
                degree += multiplicity * Math.max(1, orbit.degree());
            }
        }
        if (degree != 2 * Integers.dedekindPsi(level)) {
            throw new IllegalStateException("the CM points do not account for Phi_" + level + "(x, x)");
        }
        return factors;
    }

    private int cuspMultiplicity(DiagonalImage diagonal) {
        if (data.curve().orderAtInfinity() == EllipticLocus.CUSP) {
            return diagonal.multiplicity(IntPolynomial.ONE);
        }
        return data.curve().elliptic().stream()
                .filter(locus -> locus.order() == EllipticLocus.CUSP)
                .mapToInt(locus -> diagonal.multiplicity(locus.polynomial()))
                .sum();
    }

    private Divisor points(Context runner, long d) {
        if (quotient.obstacle(d).isPresent()) {
            return Divisor.EMPTY;
        }
        if (!known.containsKey(d)) {
            long order = Twins.smallerOrder(quotient, d);
            Divisor found =
                    quotient.order(d) > 1 ? elliptic().getOrDefault(order, Divisor.EMPTY) : ordinary(runner, order);
            Map<Long, Divisor> labelled = Twins.isSmallerOrder(quotient, order)
                    ? Twins.separate(runner, data, order / 4, found)
                    : Map.of(d, found);
            labelled.forEach((label, points) -> {
                if (points.degree() != quotient.pointCount(label)) {
                    throw new IllegalStateException(miscount(label, points.degree(), quotient.pointCount(label)));
                }
            });
            known.putAll(labelled);
        }
        return Objects.requireNonNull(known.get(d));
    }

    private static String miscount(long d, int found, long expected) {
        return "found " + found + " points of discriminant " + d + " where the class number gives " + expected;
    }

    private synchronized Map<Long, Divisor> elliptic() {
        if (elliptic == null) {
            elliptic = EllipticLabels.of(context, data.curve(), method);
        }
        return elliptic;
    }

    /** Returns the generator of the order, with r > 0, whose modular equation has the least degree. */
    private Endomorphism generator(long d) {
        Endomorphism best = null;
        long bound = 4L * MAX_LEVEL;
        for (int m : quotient.group()) {
            for (int r = 1; d % m == 0 && (long) m * r * r - d / m <= bound; r++) {
                long fourN = (long) m * r * r - d / m;
                int level = (int) (fourN / 4);
                if (fourN % 4 == 0
                        && quotient.admits(level)
                        && (best == null || Integers.dedekindPsi(level) < Integers.dedekindPsi(best.level()))) {
                    best = new Endomorphism(level, m, r);
                    bound = Math.min(bound, 4L * Integers.dedekindPsi(level));
                }
            }
        }
        if (best == null) {
            throw new IllegalArgumentException(
                    "discriminant " + d + " is too large: it needs a modular equation of level above " + MAX_LEVEL);
        }
        return best;
    }

    /** Returns the points of discriminant d, together with their {@link Twins}. */
    private Divisor ordinary(Context runner, long d) {
        Endomorphism element = generator(d);
        IntPolynomial foreign = data.basis().product(data.basis().all());
        boolean foreignInfinity = data.curve().orderAtInfinity() != 1;
        for (long index : Integers.divisors(QuadraticOrder.of(d).conductor())) {
            long larger = d / (index * index);
            if (Twins.smallerOrder(quotient, larger) != d && quotient.order(larger) == 1) {
                Divisor divisor = points(runner.quiet(), larger);
                foreign = foreign.multiply(divisor.polynomial());
                foreignInfinity |= divisor.infinite();
            }
        }
        IntPolynomial excluded = foreign;
        boolean mayBeInfinite = !foreignInfinity;
        int count = Math.toIntExact(quotient.pointCount(d) * (Twins.isSmallerOrder(quotient, d) ? 2 : 1));
        int branches = quotient.diagonal(element.level()).getOrDefault(d, 0);
        Images images = method.images(runner, element.level());
        Function<FiniteField, FieldVector> image = field -> {
            long slope = element.slope(field);
            Diagonal diagonal = DiagonalImage.diagonal(images, field, element.level());
            FieldPolynomial points = diagonal.points(branches, slope);
            points = points.quotient(points.gcd(field.reduce(excluded)));
            int found = points.degree() + (mayBeInfinite && diagonal.hasInfinity(branches, slope) ? 1 : 0);
            if (found != count) {
                throw new UnluckyPrimeException(miscount(d, found, count));
            }
            return points.coefficients(count + 1);
        };
        // The slope is rational modulo the primes that split in the field of discriminant d.
        PrimitiveIterator.OfLong primes = images.primes(runner.primes(), prime -> Integers.kronecker(d, prime) == 1);
        IntPolynomial polynomial = IntPolynomial.of(
                Lifter.ofRatios(runner, count + 1, expectedBits(d, count)).liftPrimitive(primes, image));
        FreshPrime.confirm(
                () -> runner.field(primes.nextLong()),
                "the polynomial of discriminant " + d,
                field -> field.reduce(polynomial)
                        .isProportionalTo(image.apply(field).toPolynomial()));
        List<IntPolynomial> factors = CheckedAlgebra.factor(runner, polynomial).factors().stream()
                .map(Factorization.Factor::base)
                .toList();
        return new Divisor(factors, polynomial.degree() < count);
    }

    /**
     * A CM point has height about log |d| over twice the area, or sqrt |d| near a cusp, plus that of the coordinate.
     */
    private long expectedBits(long d, int count) {
        Rational perPoint = Rational.of(BigInteger.valueOf(d).bitLength()).divide(quotient.area());
        long cusp = quotient.discriminant() == 1 ? 16 * Integers.sqrt(-d) : 0;
        return cusp
                + count
                        * (perPoint.numerator().divide(perPoint.denominator()).longValueExact()
                                + 24
                                + 2L * data.basis().poleBits());
    }
}
