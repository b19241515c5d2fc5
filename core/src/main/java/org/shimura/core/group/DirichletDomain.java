package org.shimura.core.group;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.curve.Quotient;
import org.shimura.math.numerics.Complex;

/**
 * The points that are nearer to a centre than to any of its translates. In Klein's model that is a convex polygon, and
 * it is cut down until no translate is nearer to any vertex.
 *
 * @param centre in the upper half plane
 * @param sides counterclockwise
 */
public record DirichletDomain(Complex centre, List<Side> sides) {
    /** A vertex that is farther out than this, as tanh(d/2), is tested here instead. No finished domain reaches it. */
    private static final double HORIZON = 0.9999;

    private static final double SLACK = 1e-7;
    private static final int MOVES = 6;

    /**
     * One side.
     *
     * @param start its first vertex in Klein's model
     * @param element the side bisects the way from the centre to its image under this
     * @param translate that image, in the upper half plane
     * @param settled whether that vertex is known to be one of the finished domain
     */
    public record Side(Complex start, Quaternion element, Complex translate, boolean settled) {
        /** Returns the first vertex in Poincare's model. */
        public Complex vertex() {
            return start.scale(1 / (1 + Math.sqrt(Math.max(0, 1 - start.norm()))));
        }
    }

    /** Returns a domain that is easy to read: its centre is moved a few times towards its farthest vertex. */
    public static DirichletDomain compact(FuchsianGroup group, Quotient quotient) {
        if (quotient.hasCusp()) {
            // No translate settles a cusp, but the elements that bound this domain are all close by.
            Complex centre = new Complex(0.2, 1.3);
            return square(centre).cut(group, group.taking(centre, centre, 4, 1));
        }
        DirichletDomain best = around(group, FuchsianGroup.BASE_POINT);
        DirichletDomain current = best;
        for (int move = 1; move <= MOVES; move++) {
            // The turn keeps the centre off the curve's lines of symmetry.
            Complex step = current.farthest().multiply(Complex.polar(0.6 / (move + 1), 0.1));
            current = around(group, step.fromDisc(current.centre));
            best = current.farthest().abs() < best.farthest().abs() ? current : best;
        }
        return best;
    }

    private static DirichletDomain square(Complex centre) {
        List<Side> sides = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            sides.add(new Side(Complex.polar(2, corner * Math.PI / 2 + 0.3), Quaternion.ZERO, centre, false));
        }
        return new DirichletDomain(centre, sides);
    }

    /** Returns the domain of a compact curve around a centre in general position. */
    public static DirichletDomain around(FuchsianGroup group, Complex centre) {
        DirichletDomain domain = square(centre);
        for (int i = 0; i < domain.sides.size(); i++) {
            Side side = domain.sides.get(i);
            if (!side.settled) {
                double reach = Math.min(side.vertex().abs(), HORIZON);
                List<Quaternion> nearer = nearer(group, centre, side.start.scale(reach / side.start.abs()));
                if (!nearer.isEmpty()) {
                    domain = domain.cut(group, nearer);
                    i = -1;
                } else if (reach == HORIZON) {
                    throw new IllegalStateException("the fundamental domain is too large to draw");
                } else {
                    domain.sides.set(i, new Side(side.start, side.element, side.translate, true));
                }
            }
        }
        return domain;
    }

    /** Returns some of the elements that take the centre nearer to a point of its disc than it is, if there are any. */
    private static List<Quaternion> nearer(FuchsianGroup group, Complex centre, Complex w) {
        double own = Complex.cosh(w.abs()) * (1 - SLACK);
        for (double cosh = 2; ; cosh *= 3) {
            List<Quaternion> found = group.taking(centre, w.fromDisc(centre), Math.min(cosh, own), 1);
            if (!found.isEmpty() || cosh >= own) {
                return found;
            }
        }
    }

    /** The bisector of 0 and a point p of Poincare's model is, in Klein's, the line Re(k conj p) = |p|^2. */
    private DirichletDomain cut(FuchsianGroup group, List<Quaternion> elements) {
        List<Side> polygon = sides;
        for (Quaternion element : elements) {
            Complex translate = group.order().apply(element, centre);
            Complex p = translate.toDisc(centre);
            List<Side> next = new ArrayList<>();
            for (int i = 0; i < polygon.size(); i++) {
                Side side = polygon.get(i);
                Complex end = polygon.get((i + 1) % polygon.size()).start;
                double before = side.start.multiply(p.conjugate()).re() - p.norm();
                double after = end.multiply(p.conjugate()).re() - p.norm();
                boolean inside = before < 1e-13;
                if (inside) {
                    next.add(side);
                }
                if (inside != after < 1e-13) {
                    Complex crossing = side.start.add(end.subtract(side.start).scale(before / (before - after)));
                    next.add(
                            inside
                                    ? new Side(crossing, element, translate, false)
                                    : new Side(crossing, side.element, side.translate, false));
                }
            }
            polygon = withoutPoints(next);
        }
        return new DirichletDomain(centre, polygon);
    }

    /** Drops the sides of length 0 that a bisector through a vertex leaves. */
    private static List<Side> withoutPoints(List<Side> polygon) {
        List<Side> proper = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            if (polygon.get(i)
                            .start
                            .subtract(polygon.get((i + 1) % polygon.size()).start)
                            .abs()
                    > 1e-11) {
                proper.add(polygon.get(i));
            }
        }
        return proper;
    }

    /** Returns vertex i in Poincare's model; the index wraps around. */
    public Complex vertex(int i) {
        return sides.get(i % sides.size()).vertex();
    }

    private Complex farthest() {
        Complex farthest = Complex.ZERO;
        for (Side side : sides) {
            farthest = side.vertex().abs() > farthest.abs() ? side.vertex() : farthest;
        }
        return farthest;
    }

    /**
     * Returns the translate of a point that lies in the domain. Each step crosses the side that it is farthest beyond.
     */
    public Complex reduce(MaximalOrder order, Complex point) {
        Complex z = point;
        while (true) {
            Side best = null;
            double least = z.subtract(centre).norm() / centre.im() * (1 - 1e-12);
            for (Side side : sides) {
                // Of one point, this grows with the distance from the other.
                double remoteness = z.subtract(side.translate).norm() / side.translate.im();
                if (remoteness < least) {
                    best = side;
                    least = remoteness;
                }
            }
            if (best == null) {
                return z;
            }
            z = order.apply(best.element.conjugate(), z);
        }
    }

    /** Returns an element that fixes each elliptic point. Each occurs once, as the fixed point of a side's pairing. */
    public List<Quaternion> rotations(MaximalOrder order) {
        List<Quaternion> rotations = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            if (order.discriminant(sides.get(i).element) < 0 && partner(i) >= i) {
                rotations.add(sides.get(i).element);
            }
        }
        return rotations;
    }

    /** Returns the side that is glued to side i; it is i itself for a side that a point of order 2 folds. */
    public int partner(int i) {
        for (int j = 0; j < sides.size(); j++) {
            if (sides.get(j).element.actsAs(sides.get(i).element.conjugate())) {
                return j;
            }
        }
        throw new IllegalStateException("a side of the fundamental domain has no partner");
    }
}
