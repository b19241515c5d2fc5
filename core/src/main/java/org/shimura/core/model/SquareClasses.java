package org.shimura.core.model;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.cover.BinaryForm;
import org.shimura.math.arithmetic.HilbertSymbol;
import org.shimura.math.arithmetic.Integers;

/**
 * The values modulo squares that coprime squarefree forms take together over Q_p. The line is cut into discs, until on
 * each the forms are constant modulo squares, but for at most one that takes every value.
 */
final class SquareClasses {
    private final long prime;
    private final BigInteger p;

    SquareClasses(long prime) {
        this.prime = prime;
        p = BigInteger.valueOf(prime);
    }

    /** Tells whether y^2 = F has a point, for a form of even degree. */
    boolean hasPoint(BinaryForm form) {
        return anyMatch(List.of(form), classes -> classes[0] == 0);
    }

    /** Tells whether the classes at some point, which is no root, pass a test. It sees all of them until one does. */
    boolean anyMatch(List<BinaryForm> forms, Predicate<int[]> test) {
        RationalFunction nearInfinity = RationalFunction.of(IntPolynomial.ONE, IntPolynomial.of(0, prime));
        return Stream.of(RationalFunction.X, nearInfinity)
                .anyMatch(chart -> onDisc(
                        forms.stream().map(f -> f.pullBack(chart).polynomial()).toList(), test));
    }

    /** Takes the forms as functions on Z_p, which stands for a disc. */
    private boolean onDisc(List<IntPolynomial> forms, Predicate<int[]> test) {
        int[] varying = IntStream.range(0, forms.size())
                .filter(i -> !isConstant(forms.get(i)))
                .toArray();
        if (varying.length > 1 || (varying.length == 1 && !isOnto(forms.get(varying[0])))) {
            return LongStream.range(0, prime)
                    .mapToObj(r -> RationalFunction.of(IntPolynomial.of(r, prime)))
                    .anyMatch(disc -> onDisc(
                            forms.stream()
                                    .map(f -> disc.substituteInto(f, f.degree()))
                                    .toList(),
                            test));
        }
        int[] classes = forms.stream()
                .mapToInt(f -> isConstant(f) ? of(f.coefficient(0)) : 0)
                .toArray();
        boolean found = test.test(classes);
        for (int value = 1; !found && varying.length == 1 && value < (prime == 2 ? 8 : 4); value++) {
            classes[varying[0]] = value;
            found = test.test(classes);
        }
        return found;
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
    int of(BigInteger n) {
        int valuation = HilbertSymbol.valuation(n, p);
        long unit = n.divide(p.pow(valuation))
                .mod(BigInteger.valueOf(prime == 2 ? 8 : prime))
                .longValueExact();
        return valuation % 2 + (prime == 2 ? (int) unit - 1 : 1 - Integers.kronecker(unit, prime));
    }
}
