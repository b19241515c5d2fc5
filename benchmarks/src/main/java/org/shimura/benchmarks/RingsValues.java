package org.shimura.benchmarks;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.IPolynomial;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;

/** Converts values to and from Rings, which has a BigInteger of its own. */
final class RingsValues {
    private RingsValues() {}

    static UnivariatePolynomial<BigInteger> from(IntPolynomial f) {
        return UnivariatePolynomial.create(
                Rings.Z, f.coefficients().stream().map(BigInteger::new).toArray(BigInteger[]::new));
    }

    /** Puts f in a ring of that many variables: x becomes the one numbered {@code first}, and y the last. */
    static MultivariatePolynomial<BigInteger> from(BivariatePolynomial f, int variables, int first) {
        MultivariatePolynomial<BigInteger> sum = MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.LEX);
        for (int i = 0; i <= f.degreeX(); i++) {
            for (int j = 0; j <= f.row(i).degree(); j++) {
                int[] exponents = new int[variables];
                exponents[first] = i;
                exponents[variables - 1] = j;
                sum.add(new Monomial<>(exponents, new BigInteger(f.coefficient(i, j))));
            }
        }
        return sum;
    }

    static java.math.BigInteger integer(BigInteger value) {
        return new java.math.BigInteger(value.toByteArray());
    }

    /** Converts a polynomial in the first two variables. */
    static BivariatePolynomial bivariate(MultivariatePolynomial<BigInteger> f) {
        Map<List<Integer>, BigInteger> terms = new HashMap<>();
        for (Monomial<BigInteger> term : f) {
            terms.put(List.of(term.exponents[0], term.exponents[1]), term.coefficient);
        }
        return BivariatePolynomial.generate(
                f.degree(0) + 1,
                i -> IntPolynomial.generate(
                        f.degree(1) + 1, j -> integer(terms.getOrDefault(List.of(i, j), BigInteger.ZERO))));
    }

    static Factorization<IntPolynomial> univariateFactors(
            PolynomialFactorDecomposition<UnivariatePolynomial<BigInteger>> factors) {
        Function<UnivariatePolynomial<BigInteger>, IntPolynomial> convert =
                f -> IntPolynomial.generate(f.degree() + 1, i -> integer(f.get(i)));
        IntPolynomial product = convert.apply(factors.multiply());
        return new Factorization<>(
                product.leadingCoefficient().divide(product.primitivePart().leadingCoefficient()),
                bases(factors, convert.andThen(IntPolynomial::primitivePart)));
    }

    static Factorization<BivariatePolynomial> bivariateFactors(
            PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factors) {
        BivariatePolynomial product = bivariate(factors.multiply());
        return new Factorization<>(
                product.leadingCoefficient().divide(product.primitivePart().leadingCoefficient()),
                bases(
                        factors,
                        (MultivariatePolynomial<BigInteger> f) -> bivariate(f).primitivePart()));
    }

    private static <P extends IPolynomial<P>, T extends Comparable<T>> List<Factorization.Factor<T>> bases(
            PolynomialFactorDecomposition<P> factors, Function<P, T> convert) {
        List<Factorization.Factor<T>> bases = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            if (!factors.get(i).isConstant()) {
                bases.add(new Factorization.Factor<>(convert.apply(factors.get(i)), factors.getExponent(i)));
            }
        }
        return bases;
    }
}
