package org.shimura.math.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * Roots over the fields that the engine does not serve, by Cantor and Zassenhaus's splitting. The roots r of a factor
 * part by the quadratic character of r + s, or in a quadratic field that of its norm, for a random s. It checks that it
 * misses none.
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

    static FieldVector roots(FieldPolynomial f) {
        List<FieldElement> roots = f.degree() < 1 ? new ArrayList<>() : new RootSplitting(f.field).find(f.monic());
        Collections.sort(roots);
        return FieldVector.of(f.field, roots);
    }

    private List<FieldElement> find(FieldPolynomial f) {
        FieldPolynomial t = field.polynomial(0, 1);
        FieldQuotient ring = new FieldQuotient(f);
        FieldPolynomial frobenius = ring.power(t.remainder(f), prime);
        FieldPolynomial split = splitPart(f, ring, frobenius);
        List<Factor> factors = List.of(factor(split, frobenius, 0));
        List<FieldElement> roots = new ArrayList<>();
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
            long work = 100L * f.degree() * prime.bitLength() * field.cost();
            field.team().forEach(open.size(), work, i -> parts.addAll(split(open.get(i))));
            factors = parts;
        }
        confirm(new HashSet<>(roots).size() == split.degree());
        return roots;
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
        List<FieldPolynomial> powers = ring.compose(conjugates, frobenius);
        FieldPolynomial fixed = field.degree() == 1 ? frobenius : powers.get(1);
        confirm(powers.get(0).isZero());
        confirm(field.degree() == 1 || ring.compose(List.of(f), fixed).get(0).isZero());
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
        FieldQuotient ring = new FieldQuotient(f);
        FieldPolynomial shifted = field.polynomial(0, 1).add(s.toVector().toPolynomial());
        FieldPolynomial norm = field.degree() == 1
                ? shifted
                : ring.multiply(
                        shifted, factor.frobenius.add(s.conjugate().toVector().toPolynomial()));
        // Over the field of 4 elements this is the norm itself, which is 1 but at -s.
        FieldPolynomial character = ring.power(norm, prime.shiftRight(1));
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
