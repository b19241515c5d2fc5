package org.shimura.core.model;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.cover.DoubleCovers;
import org.shimura.core.cover.Sign;
import org.shimura.core.curve.Quotient;
import org.shimura.math.arithmetic.HilbertSymbol;
import org.shimura.math.arithmetic.Integers;

/**
 * Tells which quotients have a point over Q_p. Points above branch points are limits of others, so a quotient has one
 * just if all its double covers split above some t that is no branch point. The line over Q_p is cut into discs, until
 * on each the forms of the fixed points are constant modulo squares, but for at most one that takes every value.
 */
final class LocalPoints {
    private final long prime;
    private final BigInteger p;
    private final List<Integer> group;
    private final List<Sign> characters;
    private final int[] constants;

    /** The sets of characters that split at some point, as bits. */
    private final Set<Long> splittings = new HashSet<>();

    LocalPoints(DoubleCovers covers, long prime) {
        this.prime = prime;
        p = BigInteger.valueOf(prime);
        characters = Sign.trivialOn(covers.full().withGroup(List.of()));
        constants = characters.stream()
                .mapToInt(sign -> squareClass(covers.constant(sign)))
                .toArray();
        group = covers.full().group().stream()
                .filter(m -> covers.fixedBy(m).degree() > 0)
                .toList();
        RationalFunction nearInfinity = RationalFunction.of(IntPolynomial.ONE, IntPolynomial.of(0, prime));
        for (RationalFunction chart : List.of(RationalFunction.X, nearInfinity)) {
            visit(group.stream()
                    .map(m -> covers.fixedBy(m).pullBack(chart).polynomial())
                    .toList());
        }
    }

    boolean existOn(Quotient quotient) {
        long needed = Sign.trivialOn(quotient).stream()
                .mapToLong(sign -> 1L << characters.indexOf(sign))
                .sum();
        return splittings.stream().anyMatch(split -> (split & needed) == needed);
    }

    /** Takes the forms of the fixed points as functions on Z_p, which stands for a disc. */
    private void visit(List<IntPolynomial> forms) {
        int[] varying = IntStream.range(0, forms.size())
                .filter(i -> !isConstant(forms.get(i)))
                .toArray();
        if (varying.length > 1 || (varying.length == 1 && !isOnto(forms.get(varying[0])))) {
            for (long r = 0; r < prime && !splittings.contains((1L << characters.size()) - 1); r++) {
                RationalFunction disc = RationalFunction.of(IntPolynomial.of(r, prime));
                visit(forms.stream()
                        .map(f -> disc.substituteInto(f, f.degree()))
                        .toList());
            }
            return;
        }
        int[] classes = forms.stream()
                .mapToInt(f -> isConstant(f) ? squareClass(f.coefficient(0)) : 0)
                .toArray();
        record(classes);
        for (int value = 1; varying.length == 1 && value < (prime == 2 ? 8 : 4); value++) {
            classes[varying[0]] = value;
            record(classes);
        }
    }

    private void record(int[] classes) {
        long split = 0;
        for (int c = 0; c < constants.length; c++) {
            int value = constants[c];
            for (int i = 0; i < classes.length; i++) {
                value ^= characters.get(c).at(group.get(i)) < 0 ? classes[i] : 0;
            }
            split |= value == 0 ? 1L << c : 0;
        }
        splittings.add(split);
    }

    /** A unit that is 1 modulo p, or modulo 8, is a square. */
    private boolean isConstant(IntPolynomial f) {
        return f.coefficient(0).signum() != 0
                && dividesFrom(f, 1, HilbertSymbol.valuation(f.coefficient(0), p) + (prime == 2 ? 3 : 1));
    }

    /** By Hensel's lemma, f maps Z_p onto an ideal if its linear term dominates. */
    private boolean isOnto(IntPolynomial f) {
        if (f.coefficient(1).signum() == 0) {
            return false;
        }
        int valuation = HilbertSymbol.valuation(f.coefficient(1), p);
        return dividesFrom(f, 0, valuation) && dividesFrom(f, 2, valuation + 1);
    }

    private boolean dividesFrom(IntPolynomial f, int first, int exponent) {
        BigInteger power = p.pow(exponent);
        return IntStream.rangeClosed(first, f.degree())
                .allMatch(i -> f.coefficient(i).mod(power).signum() == 0);
    }

    /** Returns the class of a nonzero number modulo squares, as bits that add. The units modulo 8 are such bits. */
    private int squareClass(BigInteger n) {
        int valuation = HilbertSymbol.valuation(n, p);
        long unit = n.divide(p.pow(valuation))
                .mod(BigInteger.valueOf(prime == 2 ? 8 : prime))
                .longValueExact();
        return valuation % 2 + (prime == 2 ? (int) unit - 1 : 1 - Integers.kronecker(unit, prime));
    }
}
