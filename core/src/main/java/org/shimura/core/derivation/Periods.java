package org.shimura.core.derivation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Complex;
import org.shimura.math.numerics.Precision;

/** The integral of the form of weight 2 on a curve of genus 1, and the lattice modulo which it is defined. */
final class Periods {
    /** Centres that are further apart, as tanh(d/2), have no common border. */
    private static final double NEIGHBOURING = 0.7;

    /** A coordinate of a period that is nearer to an integer is one. */
    private static final double TOLERANCE = 1e-7;

    private final Precision precision;
    private final ChartSeries integral;

    /** The integral at the centre of each chart. */
    private final BigComplex[] constants;

    private BigComplex first;
    private BigComplex second;

    /** Continues the integral along a tree of charts. Each other border between two charts gives a period. */
    Periods(Atlas atlas, ChartSeries form, Precision precision) {
        this.precision = precision;
        integral = form.integral();
        constants = new BigComplex[atlas.size()];
        constants[0] = BigComplex.ZERO;
        List<BigComplex> periods = new ArrayList<>();
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(0)); !queue.isEmpty(); ) {
            int chart = queue.remove();
            for (Atlas.Link link : atlas.links(chart)) {
                if (link.position().abs() > NEIGHBOURING) {
                    continue;
                }
                BigComplex middle = BigComplex.of(
                        link.position()
                                .scale(1 / (1 + Math.sqrt(1 - link.position().norm()))),
                        0);
                BigComplex image = atlas.transition(chart, link.element(), link.target(), precision)
                        .apply(middle);
                BigComplex constant = at(new Atlas.Location(chart, middle))
                        .subtract(integral.taylor(new Atlas.Location(link.target(), image), 0), precision);
                if (constants[link.target()] == null) {
                    constants[link.target()] = constant;
                    queue.add(link.target());
                } else {
                    periods.add(constant.subtract(constants[link.target()], precision));
                }
            }
        }
        BigComplex longest = Collections.max(
                periods, Comparator.comparing(z -> z.approximate(0).norm()));
        first = longest;
        second = Collections.max(
                periods, Comparator.comparing(z -> Math.abs(ratio(z, longest).im())));
        periods.forEach(this::adjoin);
        reduce();
    }

    private Complex ratio(BigComplex z, BigComplex w) {
        return z.divide(w, precision).approximate(0);
    }

    /** Returns the real coordinates of a number on the two periods, as the parts of a complex one. */
    private Complex coordinates(BigComplex z) {
        Complex tau = ratio(second, first);
        Complex w = ratio(z, first);
        return new Complex(w.re() - w.im() / tau.im() * tau.re(), w.im() / tau.im());
    }

    /** Returns the translate of a number whose coordinates are within 1/2. */
    BigComplex remainder(BigComplex z) {
        Complex c = coordinates(z);
        return z.subtract(first.times(Math.round(c.re())), precision)
                .subtract(second.times(Math.round(c.im())), precision);
    }

    /** Euclid's algorithm: each exchange at least halves the area. */
    private void adjoin(BigComplex period) {
        BigComplex rest = remainder(period);
        for (int step = 0; coordinates(rest).abs() > TOLERANCE; step++) {
            if (step > Long.SIZE) {
                throw new ArithmeticException("the periods span no lattice");
            }
            Complex c = coordinates(rest);
            BigComplex leaving = Math.abs(c.re()) > Math.abs(c.im()) ? first : second;
            first = Math.abs(c.re()) > Math.abs(c.im()) ? rest : first;
            second = Math.abs(c.re()) > Math.abs(c.im()) ? second : rest;
            rest = remainder(leaving);
        }
    }

    /** Gauss's reduction, which leaves the ratio in the upper half plane. */
    private void reduce() {
        while (true) {
            second = second.subtract(first.times(Math.round(ratio(second, first).re())), precision);
            if (ratio(second, first).abs() > 1 - TOLERANCE) {
                second = ratio(second, first).im() > 0 ? second : second.negate();
                return;
            }
            BigComplex shorter = second;
            second = first;
            first = shorter;
        }
    }

    /** Returns the integral at a point that lies well inside its chart. */
    BigComplex at(Atlas.Location at) {
        return integral.taylor(at, 0).add(constants[at.chart()], precision);
    }

    /** Returns a shortest period. */
    BigComplex first() {
        return first;
    }

    BigComplex second() {
        return second;
    }
}
