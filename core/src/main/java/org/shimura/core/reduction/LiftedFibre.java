package org.shimura.core.reduction;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.forms.FieldPoint;
import org.shimura.core.forms.ProjectivePoint;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.Fibre;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.arithmetic.HilbertSymbol;
import org.shimura.math.arithmetic.IntegerPolynomials;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;

/**
 * The fibre over a finite field by way of characteristic 0, for any L. The point is lifted to Z, or to an order Z[a] in
 * which L is inert. Its fibre there is primitive at L, so that it reduces to a multiple of that of Phi_N, unless the
 * latter vanishes.
 */
final class LiftedFibre {

    private final Context context;
    private final HeckeData data;
    private final int level;
    private final int n;
    private final BigInteger prime;
    private final Fibre fibres;

    /**
     * A fibre in characteristic 0.
     *
     * @param minimal of the point a: monic, and 1 for infinity
     * @param parts the fibre is the sum of a^i times part i, and they have no common divisor
     */
    private record Lift(IntPolynomial minimal, List<IntPolynomial> parts) {}

    private @Nullable Lift cubic;

    LiftedFibre(Context context, HeckeData data, int level, BigInteger prime) {
        this.context = context;
        this.data = data;
        this.level = level;
        this.prime = prime;
        n = Integers.dedekindPsi(level);
        fibres = new Fibre(data, level);
    }

    /**
     * Returns the monic fibre, or nothing if it vanishes.
     *
     * @param finite whether it is known not to vanish; if not, L must be prime to the level
     */
    Optional<FieldPolynomial> at(FiniteField field, FieldPoint x, boolean finite) {
        Lift lift = lift(x);
        if (!finite && vanishes(lift)) {
            return Optional.empty();
        }
        FieldPolynomial sum = field.reduce(lift.parts.get(0));
        if (lift.parts.size() > 1) {
            sum = sum.addMultiple(x.coordinate().orElseThrow(), field.reduce(lift.parts.get(1)));
        }
        return Optional.of(sum.monic());
    }

    private Lift lift(FieldPoint point) {
        if (point.coordinate().isEmpty()) {
            return new Lift(IntPolynomial.ONE, List.of(fibres.at(context, ProjectivePoint.root(IntPolynomial.ONE))));
        }
        FieldElement x = point.coordinate().get();
        if (!x.isRational()) {
            FieldElement conjugate = x.conjugate();
            return lift(IntPolynomial.of(
                    List.of(least(x.multiply(conjugate)), least(x.add(conjugate).negate()), BigInteger.ONE)));
        }
        return new Lift(
                IntPolynomial.of(List.of(least(x).negate(), BigInteger.ONE)),
                List.of(fibres.at(context, new ProjectivePoint(least(x), BigInteger.ONE))));
    }

    private BigInteger least(FieldElement x) {
        return Euclid.balanced(x.residues().get(0), prime);
    }

    /** Lifts a root of a polynomial that is irreducible modulo L, with another constant if the root is elliptic. */
    private Lift lift(IntPolynomial irreducible) {
        IntPolynomial loci = data.basis().product(data.basis().all());
        IntPolynomial minimal = irreducible;
        while (IntegerPolynomials.remainder(loci, minimal).isZero()) {
            minimal = minimal.add(IntPolynomial.constant(prime));
        }
        return new Lift(minimal, fibres.at(context, minimal));
    }

    /**
     * Let Phi(a, y) be c_a P_a(y), with P_a primitive. By symmetry c_a P_a(b) = c_b P_b(a). A level prime to L can
     * vanish only above points that are rational over F_(L^2): where the components of the special fibre meet, or
     * contract to. So c_b is a unit for b of degree 3, and two valuations tell whether c_a is one.
     */
    private boolean vanishes(Lift a) {
        Lift b = cubic();
        int own = valuation(a, b.minimal);
        int other = valuation(b, a.minimal);
        if (own > other || own == Integer.MAX_VALUE) {
            throw FreshPrime.withheld("two fibres contradict the symmetry of Phi_" + level);
        }
        return own < other;
    }

    /** Lifts a point of degree 3. Its constant is drawn afresh, so that it is no neighbour of the other point. */
    private synchronized Lift cubic() {
        FiniteField field = FiniteField.of(prime, context.engine(), 1);
        SplittableRandom random = new SplittableRandom();
        while (cubic == null) {
            IntPolynomial f = IntPolynomial.of(random.nextInt(1, 64), random.nextInt(8), random.nextInt(2), 1);
            cubic = field.reduce(f).roots().length() == 0 ? lift(f) : null;
        }
        return cubic;
    }

    /** The degrees of the two points are coprime, so L is inert in the ring of both, with the a^i b^j for a basis. */
    private int valuation(Lift fibre, IntPolynomial minimal) {
        int least = Integer.MAX_VALUE;
        for (IntPolynomial part : fibre.parts) {
            IntPolynomial value = minimal.degree() == 0
                    ? IntPolynomial.constant(part.coefficient(n))
                    : IntegerPolynomials.remainder(part, minimal);
            for (BigInteger c : value.coefficients()) {
                least = c.signum() == 0 ? least : Math.min(least, HilbertSymbol.valuation(c, prime));
            }
        }
        return least;
    }
}
