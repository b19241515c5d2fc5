package org.shimura.math.arithmetic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shimura.algebra.PrimeField;

/** Solves x^2 = a y^2 + b z^2 in integers, by Lagrange's descent. */
public final class Legendre {
    private Legendre() {}

    /** Returns the least prime over whose completion there is no solution. Without one, there is a solution over Q. */
    public static Optional<Long> obstacle(BigInteger a, BigInteger b) {
        // By the product formula the real place never stands alone.
        return Stream.of(
                        List.of(2L), Squarefree.of(a).primes(), Squarefree.of(b).primes())
                .flatMap(List::stream)
                .sorted()
                .filter(p -> HilbertSymbol.of(a, b, p) < 0)
                .findFirst();
    }

    /** Returns x, y and z, not all zero, for nonzero a and b that have no {@link #obstacle} and no prime above 2^31. */
    public static List<BigInteger> solve(BigInteger a, BigInteger b) {
        Squarefree first = Squarefree.of(a);
        Squarefree second = Squarefree.of(b);
        List<BigInteger> point = descend(first, second);
        return List.of(
                point.get(0).multiply(first.root()).multiply(second.root()),
                point.get(1).multiply(second.root()),
                point.get(2).multiply(first.root()));
    }

    /** With t^2 - a = b k r^2, the norm from Q(sqrt a) turns a solution for (a, k) into one for (a, b). */
    private static List<BigInteger> descend(Squarefree a, Squarefree b) {
        if (a.core().equals(BigInteger.ONE)) {
            return List.of(BigInteger.ONE, BigInteger.ONE, BigInteger.ZERO);
        }
        if (b.core().equals(BigInteger.ONE) || a.core().abs().compareTo(b.core().abs()) > 0) {
            List<BigInteger> swapped = descend(b, a);
            return List.of(swapped.get(0), swapped.get(2), swapped.get(1));
        }
        BigInteger t = squareRoot(a.core(), b.primes());
        Squarefree k = Squarefree.of(t.pow(2).subtract(a.core()).divide(b.core()));
        List<BigInteger> point = descend(a, k);
        return List.of(
                t.multiply(point.get(0)).add(a.core().multiply(point.get(1))),
                point.get(0).add(t.multiply(point.get(1))),
                k.core().multiply(k.root()).multiply(point.get(2)));
    }

    /** Returns a root of at most half the size of the product of the primes, modulo that. */
    private static BigInteger squareRoot(BigInteger square, List<Long> primes) {
        BigInteger root = BigInteger.ZERO;
        BigInteger modulus = BigInteger.ONE;
        for (long p : primes) {
            PrimeField field = PrimeField.of(p);
            long local = SquareRoots.of(field.reduce(square) - p, Math.toIntExact(p));
            root = Euclid.extend(root, modulus, field, local);
            modulus = modulus.multiply(BigInteger.valueOf(p));
        }
        return Euclid.balanced(root, modulus);
    }
}
