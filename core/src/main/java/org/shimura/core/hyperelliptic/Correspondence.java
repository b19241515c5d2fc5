package org.shimura.core.hyperelliptic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.shimura.core.curve.Endomorphism;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldSeries;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * The Hecke correspondence of a curve's seed, of degree n, modulo a prime. One branch (x, y) to (x', y') is known as a
 * series, and linear algebra finds Phi(x, y; x') = 0 and y' dPhi/dx' = Psi(x, y; x') from it. With a wrong Schwarzian
 * equation the branch is not algebraic, and there are none.
 */
final class Correspondence {
    /** The series have so many more terms than the equations have coefficients. */
    static final int SURPLUS = 32;

    private final FieldPolynomial square;
    private final long origin;
    private final Equation phi;
    private final Equation psi;

    /**
     * The n neighbours of a point, as polynomials in their x'.
     *
     * @param x of the point
     * @param y of the point
     * @param equation monic and squarefree, with the x' as its roots
     * @param ordinate y'
     * @param stretch (dx'/y') / (dx/y)
     */
    record Neighbours(long x, long y, FieldPolynomial equation, FieldPolynomial ordinate, FieldPolynomial stretch) {}

    /** The sum of (a_j(t) + b_j(t) y) t'^j, where t = x - x0 and t' = x' - x0. Row j of a matrix has one polynomial. */
    private record Equation(FieldMatrix a, FieldMatrix b) {
        /** Returns the polynomial in t' at a point. */
        FieldPolynomial at(long t, long y) {
            return part(a, t, f -> f).addMultiple(y, part(b, t, f -> f));
        }

        /** Returns the same for the derivative in t along the curve. */
        FieldPolynomial slope(long t, long y, long dy) {
            return part(a, t, FieldPolynomial::derivative)
                    .addMultiple(y, part(b, t, FieldPolynomial::derivative))
                    .addMultiple(dy, part(b, t, f -> f));
        }

        private static FieldPolynomial part(FieldMatrix rows, long t, UnaryOperator<FieldPolynomial> operator) {
            return rows.field()
                    .polynomial(rows.toList().stream()
                            .mapToLong(row -> operator.apply(row.toPolynomial()).evaluate(t))
                            .toArray());
        }
    }

    /** The monomials t^i t'^j and t^i y t'^j, with so many values of i in each, and of j. */
    private record Box(int even, int odd, int powers) {
        /** Takes the degree as a form in X, Y and Z, and that in t'. */
        static Box of(int genus, int degree, int other) {
            return new Box(degree + 1, degree - genus, other + 1);
        }

        int size() {
            return (even + odd) * powers;
        }

        List<FieldVector> series(FieldSeries y, FieldSeries image) {
            FiniteField field = y.terms().field();
            List<FieldVector> series = new ArrayList<>();
            FieldSeries power = field.polynomial(1).toSeries(y.precision());
            for (int j = 0; j < powers; j++, power = power.multiply(image)) {
                FieldVector product = power.multiply(y).terms();
                for (int i = 0; i < even + odd; i++) {
                    FieldVector shifted = i < even
                            ? field.constant(0, i).append(power.terms())
                            : field.constant(0, i - even).append(product);
                    series.add(shifted.slice(0, y.precision()));
                }
            }
            return series;
        }

        Equation equation(FieldVector coefficients) {
            FieldMatrix rows = coefficients.reshape(powers, even + odd);
            return new Equation(
                    rows.resize(even),
                    FieldMatrix.ofRows(rows.field(), powers, j -> rows.row(j).slice(even, even + odd)));
        }
    }

    private Correspondence(FieldPolynomial square, long origin, Equation phi, Equation psi) {
        this.square = square;
        this.origin = origin;
        this.phi = phi;
        this.psi = psi;
    }

    /**
     * Returns nothing if the branch satisfies no such equations.
     *
     * @throws UnluckyPrimeException if the prime is inert in the field of the seed
     */
    static Optional<Correspondence> of(FiniteField field, HyperellipticCurve curve, Endomorphism element) {
        int n = element.level() + 1;
        int genus = curve.genus();
        // The x' have 2n poles, and two more make a multiple of those of x. Psi needs room for H^1 to vanish.
        Box first = Box.of(genus, n + 1, n);
        Box second = Box.of(genus, n + 1 + genus, n - 1 + genus);
        long factor = element.slope(field);
        DiscParameter disc = DiscParameter.of(field, curve, curve.schwarzian(), second.size() + SURPLUS);
        FieldSeries image = disc.rotate(factor);
        List<FieldVector> monomials = first.series(disc.y(), image);
        FieldMatrix echelon = FieldMatrix.ofColumns(field, monomials).rowReduce();
        if (echelon.height() == first.size()) {
            return Optional.empty();
        }
        FieldVector kernel = echelon.kernelVector();
        int width = first.even() + first.odd();
        FieldVector slope = field.constant(0, image.precision());
        for (int k = width; k < first.size(); k++) {
            slope = slope.addMultiple(field.multiply(kernel.get(k), k / width), monomials.get(k - width));
        }
        List<FieldVector> system = second.series(disc.y(), image);
        system.add(disc.y().compose(image).multiply(slope.toSeries()).terms());
        FieldMatrix solved = FieldMatrix.ofColumns(field, system).rowReduce();
        if (!solved.hasRankWithin(solved.height(), second.size())) {
            return Optional.empty();
        }
        return Optional.of(new Correspondence(
                field.reduce(curve.form().polynomial()),
                disc.origin(),
                first.equation(kernel),
                second.equation(solved.solution(second.size(), second.size()))));
    }

    /** Returns the neighbours of a random point, or nothing unless they are so many distinct points of the curve. */
    Optional<Neighbours> atRandomPoint(int count) {
        FiniteField field = square.field();
        while (true) {
            long x = field.random();
            FieldVector roots =
                    field.polynomial(field.negate(square.evaluate(x)), 0, 1).roots();
            if (roots.length() == 2) {
                return at(x, roots.get((int) (field.random() % 2)), count);
            }
        }
    }

    private Optional<Neighbours> at(long x, long y, int count) {
        FiniteField field = square.field();
        long t = field.subtract(x, origin);
        long back = field.negate(origin);
        FieldPolynomial equation = phi.at(t, y).shift(back);
        FieldPolynomial derivative = equation.derivative();
        if (equation.degree() != count || equation.gcd(derivative).degree() > 0) {
            return Optional.empty();
        }
        FieldPolynomial monic = equation.monic();
        FieldPolynomial product = psi.at(t, y).shift(back).remainder(monic);
        FieldPolynomial ordinate = product.divideModulo(derivative, monic);
        if (!ordinate.multiply(ordinate).subtract(square).remainder(monic).isZero()) {
            return Optional.empty();
        }
        long dy = field.divide(square.derivative().evaluate(x), field.add(y, y));
        FieldPolynomial stretch =
                phi.slope(t, y, dy).shift(back).scale(field.negate(y)).divideModulo(product, monic);
        return Optional.of(new Neighbours(x, y, monic, ordinate, stretch));
    }
}
