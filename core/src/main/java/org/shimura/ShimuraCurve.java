package org.shimura;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.catalogue.Origin;
import org.shimura.core.catalogue.StoredCmPoints;
import org.shimura.core.cm.CmLimits;
import org.shimura.core.cover.CoveringLine;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.curve.Moebius;
import org.shimura.core.curve.Quotient;
import org.shimura.core.text.Expressions;
import org.shimura.math.arithmetic.QuadraticOrder;
import org.shimura.math.lifting.Context;

/**
 * A certified curve X_0^D(M)/W of genus 0, with a Hauptmodul t over Q as its coordinate. For a curve of your own see
 * {@link Shimura#readCurve}.
 */
public final class ShimuraCurve {
    private final Curve curve;
    private final String text;

    private final Origin origin;

    ShimuraCurve(Origin origin, String text) {
        curve = origin.curve();
        this.text = text;
        this.origin = origin;
    }

    /**
     * Returns the quotient by all Atkin-Lehner involutions; 1 gives the classical curve, with t = j.
     *
     * @throws IllegalArgumentException with the reason, if it is not built in
     */
    public static ShimuraCurve of(int discriminant) {
        return named(Integer.toString(discriminant));
    }

    /**
     * Returns X_0^D(M) modulo all its Atkin-Lehner involutions.
     *
     * @throws IllegalArgumentException with the reason, if it is not built in
     */
    public static ShimuraCurve of(int discriminant, int eichlerLevel) {
        return named(discriminant + "," + eichlerLevel);
    }

    /**
     * Returns a curve such as {@code 10}, {@code 6,5} or {@code 22/w2}: any quotient of genus 0 with a rational point.
     * One that is not built in is made from the full quotient, on the default engine; {@link Shimura#curve} takes
     * another.
     *
     * @throws IllegalArgumentException with the reason, if there is none
     */
    public static ShimuraCurve named(String name) {
        return named(name, () -> Shimura.create().context());
    }

    static ShimuraCurve named(String name, Supplier<Context> context) {
        Quotient quotient = BuiltInCurves.quotient(name);
        Optional<String> text = BuiltInCurves.find(quotient);
        if (text.isPresent()) {
            return new ShimuraCurve(Origin.builtIn(CurveFile.parseBuiltIn(text.get())), text.get());
        }
        quotient.requireRational();
        CoveringLine.Made line =
                CoveringLine.of(context.get(), BuiltInCurves.full(quotient), StoredCmPoints.covers(quotient), quotient);
        return new ShimuraCurve(Origin.made(line), CurveFile.write(line.curve()));
    }

    /** Returns the names of the built-in curves, by D and then by M. */
    public static List<String> builtInNames() {
        return BuiltInCurves.names();
    }

    Curve data() {
        return curve;
    }

    Origin origin() {
        return origin;
    }

    /** Returns the name that D, M and W give, such as {@code 10}, {@code 6,5} or {@code 10/w2}. */
    public String name() {
        return curve.quotient().name();
    }

    /** Returns the free text that the curve's file calls it by. */
    public String label() {
        return curve.name();
    }

    public int discriminant() {
        return curve.quotient().discriminant();
    }

    /** Returns M, the level of the Eichler order. */
    public int eichlerLevel() {
        return curve.quotient().eichlerLevel();
    }

    /** Returns the group W, as divisors of DM in ascending order, with 1. */
    public List<Integer> involutions() {
        return curve.quotient().group();
    }

    /** Returns the free text that says which Hauptmodul t is. */
    public String coordinate() {
        return curve.coordinate();
    }

    /** Returns the elliptic points, that at infinity last. */
    public List<EllipticPoints> ellipticPoints() {
        List<EllipticPoints> points = new ArrayList<>();
        for (EllipticLocus locus : curve.elliptic()) {
            points.add(new EllipticPoints(Optional.of(locus.polynomial()), order(locus.order())));
        }
        if (curve.orderAtInfinity() != 1) {
            points.add(new EllipticPoints(Optional.empty(), order(curve.orderAtInfinity())));
        }
        return List.copyOf(points);
    }

    private static OptionalInt order(int order) {
        return order == EllipticLocus.CUSP ? OptionalInt.empty() : OptionalInt.of(order);
    }

    /** Returns the levels of the known modular equations from which everything is computed. */
    public List<Integer> seedLevels() {
        return curve.seeds().stream().map(seed -> seed.level()).toList();
    }

    /**
     * Says why the curve has no CM point of a discriminant, naming the prime, or nothing if it has some.
     *
     * @throws IllegalArgumentException if that is not a negative discriminant, or is below -10^9
     */
    public Optional<String> obstacle(long discriminant) {
        CmLimits.requireDiscriminant(discriminant);
        QuadraticOrder order = QuadraticOrder.of(discriminant);
        return curve.quotient().obstacle(discriminant).map(q -> "the prime " + q + " divides " + conflict(q, order));
    }

    private String conflict(long q, QuadraticOrder order) {
        String field = "Q(sqrt(" + order.fundamental() + "))";
        if (eichlerLevel() % q == 0) {
            return "M = " + eichlerLevel() + " and is inert in " + field;
        }
        return "D = " + discriminant()
                + (order.conductor() % q == 0
                        ? " and the conductor " + order.conductor() + " of the order"
                        : " and splits in " + field);
    }

    /**
     * Returns this curve with a new coordinate, given in terms of t: {@code 1-t}, {@code 27/(t-2)}.
     *
     * @throws IllegalArgumentException unless the expression is a Moebius transformation
     */
    public ShimuraCurve inCoordinate(String expression) {
        try {
            Origin moved = origin.transform(new Moebius(Expressions.option(expression, "t")));
            return new ShimuraCurve(moved, CurveFile.write(moved.curve()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("bad coordinate: " + e.getMessage(), e);
        }
    }

    /** Returns the text of the curve's file. A coordinate with huge constants can put it beyond the limits of one. */
    public String fileText() {
        return text;
    }

    @Override
    @SuppressWarnings("exports") // Callers need not read JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof ShimuraCurve that && curve.equals(that.curve);
    }

    @Override
    public int hashCode() {
        return curve.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
