package org.shimura.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A constant times a product of powers. The factors are kept distinct and in ascending order, so that equal
 * factorizations are equal values.
 *
 * @param <T> the type of the factors
 * @param constant the sign and content
 * @param factors the powers, given in any order; those with equal bases are merged
 */
public record Factorization<T extends Comparable<T>>(BigInteger constant, List<Factor<T>> factors) {
    public Factorization {
        Map<T, Integer> exponents = new TreeMap<>();
        for (Factor<T> factor : factors) {
            exponents.merge(factor.base(), factor.exponent(), Math::addExact);
        }
        List<Factor<T>> sorted = new ArrayList<>();
        exponents.forEach((base, exponent) -> sorted.add(new Factor<>(base, exponent)));
        factors = List.copyOf(sorted);
    }

    /**
     * One power.
     *
     * @param <T> the type of the base
     * @param base the factor
     * @param exponent its multiplicity, at least 1
     */
    public record Factor<T>(T base, int exponent) {
        public Factor {
            if (exponent < 1) {
                throw new IllegalArgumentException("exponent " + exponent + " is not positive");
            }
        }
    }
}
