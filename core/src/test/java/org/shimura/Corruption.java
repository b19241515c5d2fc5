package org.shimura;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;

/**
 * Changes one number in the result of an engine's operation, or joins its factors.
 *
 * @param random chooses the place
 * @param argument the first of the operation: the field of a modular kernel, or what was factored
 */
record Corruption(Random random, Object argument) {
    Object of(Object result) {
        if (result instanceof Long residue) {
            // Changing the last bit of a limb leaves a residue, but for a negligible chance.
            return argument instanceof PrimeField field ? field.add(residue, 1) : residue ^ 1;
        } else if (result instanceof BigInteger integer) {
            return integer.add(BigInteger.ONE);
        } else if (result instanceof Rational fraction) {
            return fraction.add(Rational.ONE);
        } else if (result instanceof String digits) {
            int at = random.nextInt(digits.length());
            return digits.substring(0, at) + (digits.charAt(at) == '7' ? '8' : '7') + digits.substring(at + 1);
        } else if (result instanceof long[] residues) {
            return inOne(LongStream.of(residues).boxed().toList(), Long.class).stream()
                    .mapToLong(Long::longValue)
                    .toArray();
        } else if (result instanceof long[][] rows) {
            return inOne(List.of(rows), long[].class).toArray(long[][]::new);
        } else if (result instanceof List<?> list) {
            return inOne(list, Object.class);
        } else if (result instanceof Optional<?> optional) {
            return optional.map(this::of);
        }
        return ofAlgebra(result);
    }

    private Object ofAlgebra(Object result) {
        if (result instanceof IntPolynomial f) {
            return IntPolynomial.of(inOne(f.coefficients(), BigInteger.class));
        } else if (result instanceof BivariatePolynomial f) {
            return BivariatePolynomial.of(
                    inOne(IntStream.rangeClosed(0, f.degreeX()).mapToObj(f::row).toList(), IntPolynomial.class));
        } else if (result instanceof RationalMatrix m) {
            // The last column is the one that an echelon form is read for.
            int row = random.nextInt(Math.max(1, m.rows()));
            return RationalMatrix.generate(
                    m.rows(),
                    m.columns(),
                    (i, j) -> i == row && j == m.columns() - 1 ? (Rational) of(m.get(i, j)) : m.get(i, j));
        } else if (argument instanceof IntPolynomial f) {
            return irreducible(random.nextBoolean() ? f.primitivePart() : (IntPolynomial) of(f));
        }
        BivariatePolynomial f = (BivariatePolynomial) argument;
        return irreducible(random.nextBoolean() ? f.primitivePart() : (BivariatePolynomial) of(f));
    }

    private static <T extends Comparable<T>> Factorization<T> irreducible(T f) {
        return new Factorization<>(BigInteger.ONE, List.of(new Factorization.Factor<>(f, 1)));
    }

    private <T> List<T> inOne(List<? extends T> items, Class<T> type) {
        List<T> changed = new ArrayList<>(items);
        if (!items.isEmpty()) {
            int at = random.nextInt(items.size());
            changed.set(at, type.cast(of(items.get(at))));
        }
        return changed;
    }
}
