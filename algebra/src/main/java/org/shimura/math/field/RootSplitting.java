package org.shimura.math.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Roots over any field, by Cantor and Zassenhaus's splitting. The roots r of a factor
 * part by the quadratic character of r + s, or in a quadratic field that of its norm, for a random s.
 */
final class RootSplitting {
    private final FiniteField field;
    private final BigInteger prime;

    /** A product of distinct linear factors, and the polynomial that takes each root to its conjugate. */
    private record Factor(FieldPolynomial f, FieldPolynomial frobenius, int failures) {}

    private RootSplitting(FiniteField field) {
        this.field = field;
        prime = field.modulus();
    }

    /** Returns the roots, with a proof that none is missing. Over a prime field the kernels part them. */
    static FieldVector checkedRoots(FieldPolynomial f) {
        if (f.degree() < 1) {
            return f.field.vector();
        }
        RootSplitting search = new RootSplitting(f.field);
        FieldPolynomial frobenius = f.field.polynomial(0, 1).powerModulo(search.prime, f);
        FieldPolynomial split = search.splitPart(f.monic(), new FieldQuotient(f.monic()), frobenius);
        FieldVector roots = f.field.degree() == 1
                ? new FieldVector(f.field, f.field.kernels.roots(split.coefficients))
                : search.part(List.of(factor(split, frobenius, 0)), new ArrayList<>());
        confirm(IntStream.range(0, roots.length())
                        .mapToObj(roots::at)
                        .distinct()
                        .count()
                == split.degree());
        return roots;
    }

    /** Over a prime field, the roots other than -s are those at which t + s has the character 1 or -1. */
    static FieldVector roots(FieldPolynomial f) {
        FiniteField field = f.field;
        if (f.degree() < 1 || field.degree() == 2) {
            return checkedRoots(f);
        }
        RootSplitting search = new RootSplitting(field);
        FieldElement s = field.randomElement();
        FieldPolynomial character =
                s.toVector().append(field.vector(1)).toPolynomial().powerModulo(search.prime.shiftRight(1), f);
        return search.part(
                LongStream.of(1, -1)
                        .mapToObj(sign -> new Factor(
                                f.gcd(character.addMultiple(sign, field.polynomial(1))), field.polynomial(), 0))
                        .toList(),
                new ArrayList<>(f.evaluate(s.negate()).isZero() ? List.of(s.negate()) : List.of()));
    }

    /** Adds the roots of the factors to those that are known, and returns all in order. */
    private FieldVector part(List<Factor> start, List<FieldElement> roots) {
        List<Factor> factors = start;
        while (!factors.isEmpty()) {
            List<Factor> open = new ArrayList<>();
            for (Factor factor : factors) {
                if (factor.f.degree() == 1) {
                    roots.add(factor.f.at(0).negate());
                } else if (factor.f.degree() > 1) {
                    open.add(factor);
                }
            }
            List<Factor> parts = Collections.synchronizedList(new ArrayList<>());
            long work =
                    100L * open.stream().mapToInt(factor -> factor.f.degree()).sum() * prime.bitLength() * field.cost();
            field.team().forEach(open.size(), work, i -> parts.addAll(split(open.get(i))));
            factors = parts;
        }
        Collections.sort(roots);
        return FieldVector.of(field, roots);
    }

    /**
     * Returns the gcd of f and t^q - t. Raising to the power L is conjugating the coefficients and substituting t^L. So
     * it takes t^L to t^(L^2), and f to zero, which checks the power far faster than it was found.
     */
    private FieldPolynomial splitPart(FieldPolynomial f, FieldQuotient ring, FieldPolynomial frobenius) {
        List<FieldPolynomial> conjugates = new ArrayList<>();
        for (FieldPolynomial g : List.of(f, frobenius).subList(0, field.degree())) {
            conjugates.add(g.coefficients().conjugate().toPolynomial());
        }
        List<FieldPolynomial> powers = conjugates.stream()
                .map(ring.substitution(frobenius, conjugates.size()))
                .toList();
        FieldPolynomial fixed = field.degree() == 1 ? frobenius : powers.get(1);
        confirm(powers.get(0).isZero());
        confirm(field.degree() == 1 || ring.substitution(fixed, 1).apply(f).isZero());
        FieldPolynomial difference = fixed.subtract(field.polynomial(0, 1));
        FieldPolynomial split = f.gcd(difference);
        confirm(split.degree() == f.degree() || split.equals(difference.add(f).gcd(f)));
        return split;
    }

    private static void confirm(boolean holds) {
        if (!holds) {
            throw new IllegalStateException("the search for roots failed its check, and the result is withheld");
        }
    }

    private static Factor factor(FieldPolynomial f, FieldPolynomial frobenius, int failures) {
        return new Factor(f, frobenius.remainder(f), failures);
    }

    /** A first s is taken from the prime field, so that a factor over that field is split by its cheaper products. */
    private List<Factor> split(Factor factor) {
        FieldPolynomial f = factor.f;
        if (factor.failures > 100 + f.degree()) {
            throw new IllegalStateException("a polynomial that has all its roots does not split");
        }
        if (field.degree() == 2 && f.degree() == 2 && prime.testBit(0) && isOverPrimeField(f)) {
            return solveQuadratic(f);
        }
        FieldElement random = field.randomElement();
        FieldElement s = factor.failures < 4 && prime.bitLength() > 4 ? random.add(random.conjugate()) : random;
        FieldPolynomial shifted = field.polynomial(0, 1).add(s.toVector().toPolynomial());
        FieldPolynomial norm = field.degree() == 1
                ? shifted
                : shifted.multiply(factor.frobenius.add(s.conjugate().toVector().toPolynomial()));
        // Over the field of 4 elements this is the norm itself, which is 1 but at -s.
        FieldPolynomial character = norm.powerModulo(prime.shiftRight(1), f);
        FieldPolynomial part = f.gcd(character.subtract(field.polynomial(1)));
        return part.degree() == 0 || part.degree() == f.degree()
                ? List.of(new Factor(f, factor.frobenius, factor.failures + 1))
                : List.of(factor(part, factor.frobenius, 0), factor(f.quotient(part), factor.frobenius, 0));
    }

    private static boolean isOverPrimeField(FieldPolynomial f) {
        return f.coefficients().coordinate(1).isZero();
    }

    /** A discriminant that is no square in the prime field is one times (a - conjugate of a)^2. */
    private List<Factor> solveQuadratic(FieldPolynomial f) {
        FieldElement a = field.join(List.of(field.base().vector(0), field.base().vector(1)))
                .at(0);
        FieldElement discriminant = f.at(1).pow(2).subtract(f.at(0).multiply(4));
        for (FieldElement unit : List.of(a.subtract(a.conjugate()), field.element(1))) {
            FieldVector constant =
                    discriminant.divide(unit.pow(2)).negate().toVector().coordinate(0);
            FieldVector roots =
                    constant.append(field.base().vector(0, 1)).toPolynomial().roots();
            if (roots.length() > 0) {
                FieldVector both = field.embed(roots).scale(unit).add(FieldVector.constant(f.at(1), 2));
                return List.of(linear(both.at(0)), linear(both.at(1)));
            }
        }
        throw new IllegalStateException("a discriminant has no square root in the quadratic field");
    }

    private Factor linear(FieldElement twiceConstant) {
        return new Factor(
                twiceConstant.toVector().append(field.vector(2)).monic().toPolynomial(), field.polynomial(), 0);
    }
}
