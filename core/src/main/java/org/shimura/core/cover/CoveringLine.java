package org.shimura.core.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.arithmetic.SmoothNumbers;
import org.shimura.core.arithmetic.Squarefree;
import org.shimura.core.cm.Divisor;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.curve.Moebius;
import org.shimura.core.curve.Quotient;
import org.shimura.core.curve.Seed;
import org.shimura.core.equation.MomentMethod;
import org.shimura.core.hecke.CurveCertificate;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.hecke.SeedChoice;
import org.shimura.core.lifting.CheckedAlgebra;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.FreshPrime;

/**
 * Makes any quotient that is a line over Q from the full one. The involutions that it lacks act on that line, so they
 * are a group of order 2 or 4, and it is one conic above the full quotient or a tower of two.
 */
public final class CoveringLine {
    private final Context context;
    private final HeckeData base;
    private final Quotient quotient;
    private final DoubleCovers covers;

    private CoveringLine(Context context, Curve full, Quotient quotient) {
        this.context = context;
        this.quotient = quotient;
        base = new HeckeData(context.engine(), full);
        covers = new DoubleCovers(context, base);
    }

    /**
     * Returns a quotient of genus 0, given the full quotient of the same D and M.
     *
     * @throws IllegalArgumentException naming a prime, if it has no rational point
     */
    public static Curve of(Context context, Curve full, Quotient quotient) {
        CoveringLine line = new CoveringLine(context.quiet(), full, quotient);
        RationalFunction map = RationalFunction.X;
        for (Sign character : Sign.trivialOn(quotient).stream().limit(2).toList()) {
            map = line.climb(map, line.covers.of(character));
        }
        return line.curve(line.shrink(map));
    }

    /** Given the base's coordinate on one line, returns it on the line that adjoins the square root of F. */
    private RationalFunction climb(RationalFunction map, IntPolynomial f) {
        Factorization<IntPolynomial> factors = CheckedAlgebra.factor(context, map.substituteInto(f, 2));
        Conic conic = new Conic(factors.factors().stream()
                .filter(factor -> factor.exponent() % 2 == 1)
                .map(Factorization.Factor::base)
                .reduce(IntPolynomial.constant(Squarefree.of(factors.constant()).core()), IntPolynomial::multiply));
        Optional<Long> obstacle = conic.obstacle();
        if (obstacle.isPresent()) {
            throw quotient.pointless("it has none over Q_" + obstacle.get());
        }
        RationalFunction step = conic.parametrise();
        for (long p : SmoothNumbers.primes(conic.discriminant().shiftLeft(1)).keySet()) {
            step = SmallParameter.minimise(step, p);
        }
        RationalFunction next = map.compose(step);
        return SmallParameter.normalise(
                next.compose(SmallParameter.reduce(elliptic(next), ellipticCount() * next.degree())));
    }

    private RationalFunction shrink(RationalFunction map) {
        Seed.Polynomial seed =
                seed(withoutSeeds(map), map, quotient.goodPrimes().findFirst().orElseThrow());
        return SmallParameter.normalise(map.compose(SmallParameter.shrink(
                seed.polynomial(), elliptic(map), ellipticCount() * map.degree(), quotient.primes())));
    }

    /** Returns the binary form of the points above the base's elliptic points. */
    private IntPolynomial elliptic(RationalFunction map) {
        return map.substituteInto(base.basis().product(base.basis().all()), ellipticCount())
                .primitivePart();
    }

    private int ellipticCount() {
        return Math.toIntExact(base.curve().quotient().ellipticDiscriminants().stream()
                .mapToLong(base.curve().quotient()::pointCount)
                .sum());
    }

    private Curve curve(RationalFunction map) {
        Curve curve = withoutSeeds(map);
        return SeedChoice.complete(context, curve, p -> seed(curve, map, p));
    }

    private Curve withoutSeeds(RationalFunction map) {
        List<EllipticLocus> loci = new ArrayList<>();
        int orderAtInfinity = 1;
        for (long d : quotient.ellipticDiscriminants()) {
            Divisor below = covers.points(d);
            IntPolynomial above = map.substituteInto(below.polynomial(), below.degree());
            orderAtInfinity = above.degree() < below.degree() * map.degree() ? quotient.order(d) : orderAtInfinity;
            // Dividing by the derivative leaves each root once.
            IntPolynomial points =
                    RationalFunction.of(above.derivative(), above).denominator().primitivePart();
            if (points.degree() > 0) {
                loci.add(new EllipticLocus(points, quotient.order(d)));
            }
        }
        String coordinate = "the coordinate of curve " + base.curve().quotient().name() + " is " + map.toString("t");
        return new Curve(quotient, quotient.label(), coordinate, loci, orderAtInfinity, List.of());
    }

    /** Phi_p(T(x), T(y)) has a factor for T_p times each involution of the line. The traces tell which is T_p. */
    private Seed.Polynomial seed(Curve curve, RationalFunction map, int p) {
        BivariatePolynomial below = new MomentMethod(context, base).smallEquation(p);
        List<Seed.Polynomial> seeds = CheckedAlgebra.factor(context, Moebius.pullBack(below, map)).factors().stream()
                .map(factor -> new Seed.Polynomial(p, factor.base()))
                .filter(seed -> CurveCertificate.hasTraces(context, curve.withSeeds(List.of(seed))))
                .toList();
        if (seeds.size() != 1) {
            throw FreshPrime.withheld(seeds.size() + " equations of level " + p + " fit curve " + quotient.name());
        }
        return seeds.get(0);
    }
}
