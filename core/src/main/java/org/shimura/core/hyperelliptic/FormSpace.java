package org.shimura.core.hyperelliptic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.PowerSums;

/**
 * The forms of a weight 2k, modulo a prime: the (a(x) + b(x) y) / E(x) times (dx/y)^k whose poles are at the elliptic
 * points, and within their bounds. E allows a pole at both points above an x, and linear conditions on a and b remove
 * the one that is too large.
 */
final class FormSpace {
    private final FiniteField field;
    private final HyperellipticCurve curve;
    private final int weight;
    private final FieldPolynomial denominator;

    /** That of a + by, as a form in X, Y and Z. */
    private final int degree;

    /** Each row has the coefficients of a and then those of b. They are in reduced echelon form. */
    private final FieldMatrix basis;

    /** The points above the roots of one polynomial: those that allow the larger pole, and the orders of both poles. */
    private record Poles(Place place, int larger, int smaller) {
        /** Returns the exponent of that polynomial in E. It has a double zero at a branch point. */
        int exponent() {
            return place.isBranched() ? (larger + 1) / 2 : larger;
        }

        /** Returns the e for which a + by must vanish at the opposite points, modulo the e-th power. */
        int excess() {
            return place.isBranched() ? larger % 2 : larger - smaller;
        }
    }

    FormSpace(FiniteField field, HyperellipticCurve curve, int weight) {
        this.field = field;
        this.curve = curve;
        this.weight = weight;
        List<Poles> poles = poles(curve, weight);
        denominator = field.reduce(poles.stream()
                .map(at -> at.place().x().pow(at.exponent()))
                .reduce(IntPolynomial.ONE, IntPolynomial::multiply));
        degree = weight / 2 * (curve.genus() - 1)
                + poles.stream()
                        .mapToInt(
                                at -> at.exponent() * Math.max(1, at.place().x().degree()))
                        .sum();
        int size = degree + 1 + odd();
        FieldMatrix conditions = FieldMatrix.identity(field, size);
        for (Poles at : poles) {
            conditions = at.excess() == 0 ? conditions : remainders(at).beside(conditions);
        }
        int count = conditions.width() - size;
        basis = FieldMatrix.ofRows(
                field,
                conditions.rowReduce().toList().stream()
                        .filter(row -> row.valuation() >= count)
                        .map(row -> row.slice(count, count + size))
                        .toList());
    }

    private static List<Poles> poles(HyperellipticCurve curve, int weight) {
        Map<IntPolynomial, Poles> byAbscissa = new LinkedHashMap<>();
        curve.quotient().ellipticDiscriminants().stream()
                .sorted(Comparator.comparing(d -> -curve.quotient().order(d)))
                .forEach(d -> {
                    Place place = curve.place(d);
                    int pole = EllipticLocus.pole(curve.quotient().order(d), weight);
                    byAbscissa.merge(
                            place.x(),
                            new Poles(place, pole, place.y().isEmpty() ? pole : 0),
                            (first, second) -> new Poles(first.place(), first.larger(), second.larger()));
                });
        return List.copyOf(byAbscissa.values());
    }

    /** Returns the number of coefficients of b. */
    private int odd() {
        return Math.max(0, degree - curve.genus());
    }

    /** Returns, for each monomial, what it leaves at the opposite points. Infinity is taken in the chart 1/x. */
    private FieldMatrix remainders(Poles at) {
        Place place = at.place();
        FieldPolynomial root = place.isInfinite() ? field.polynomial(0, 1) : field.reduce(place.x());
        FieldPolynomial modulus = field.polynomial(1);
        for (int i = 0; i < at.excess(); i++) {
            modulus = modulus.multiply(root);
        }
        FieldPolynomial square = field.reduce(curve.form().polynomial());
        square = place.isInfinite() ? square.reverse(curve.form().degree()) : square;
        RationalFunction value = place.y().orElseThrow();
        FieldPolynomial y = field.reduce(value.numerator()).divideModulo(field.reduce(value.denominator()), root);
        // Newton's iteration for the square root.
        for (int known = 1; known < at.excess(); known *= 2) {
            y = y.add(square.divideModulo(y, modulus)).scale(field.inverse(2));
        }
        List<FieldVector> rows = multiples(field.polynomial(1), modulus, degree + 1, place.isInfinite());
        rows.addAll(multiples(y.negate(), modulus, odd(), place.isInfinite()));
        return FieldMatrix.ofRows(field, rows);
    }

    private List<FieldVector> multiples(FieldPolynomial f, FieldPolynomial modulus, int count, boolean reversed) {
        List<FieldVector> rows = new ArrayList<>();
        for (FieldPolynomial g = f; rows.size() < count; g = g.multiply(field.polynomial(0, 1))) {
            g = g.remainder(modulus);
            rows.add(reversed ? 0 : rows.size(), g.coefficients(modulus.degree()));
        }
        return rows;
    }

    int dimension() {
        return basis.height();
    }

    /**
     * Returns the transposed matrix of the sum over the neighbours, which is T_p / p^(k-1), from its values at more
     * points than the dimension. Returns nothing if that sum of a form is no form.
     */
    Optional<FieldMatrix> operator(List<Correspondence.Neighbours> points) {
        int dimension = dimension();
        FieldMatrix system = FieldMatrix.ofRows(
                        field,
                        points.stream()
                                .map(point -> basis.apply(values(point)).append(basis.apply(sums(point))))
                                .toList())
                .rowReduce();
        return system.hasRankWithin(dimension, dimension)
                ? Optional.of(
                        FieldMatrix.ofRows(field, dimension, i -> system.row(i).slice(dimension, 2 * dimension)))
                : Optional.empty();
    }

    /** Returns the monomials over E, at the point itself. */
    private FieldVector values(Correspondence.Neighbours point) {
        FieldVector powers = field.powers(point.x(), degree + 1).scale(field.inverse(denominator.evaluate(point.x())));
        return powers.append(powers.slice(0, odd()).scale(point.y()));
    }

    /** Returns their sums over the neighbours, each with its factor of automorphy. */
    private FieldVector sums(Correspondence.Neighbours point) {
        FieldPolynomial equation = point.equation();
        FieldPolynomial factor = field.polynomial(1).divideModulo(denominator.remainder(equation), equation);
        for (int k = 0; k < weight / 2; k++) {
            factor = factor.multiply(point.stretch()).remainder(equation);
        }
        FieldVector sums = PowerSums.of(equation, degree + 2 * equation.degree());
        return sums.correlate(factor, degree + 1)
                .append(sums.correlate(factor.multiply(point.ordinate()), degree + 1)
                        .slice(0, odd()));
    }
}
