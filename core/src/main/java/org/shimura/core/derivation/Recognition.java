package org.shimura.core.derivation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.numerics.Fixed;

/** Guesses polynomials over Z from approximate roots. A failure to guess is an {@link ArithmeticException}. */
record Recognition(int accuracy, int bits) {

    IntPolynomial withRoots(List<Fixed> roots) {
        return IntPolynomial.of(integers(Arrays.asList(expand(roots)))).primitivePart();
    }

    /** Interpolates a symmetric polynomial of degree n from n + 1 lists: a value of x, then the n roots above it. */
    BivariatePolynomial withFibres(List<List<Fixed>> fibres) {
        int size = fibres.size();
        List<Fixed> points = fibres.stream().map(fibre -> fibre.get(0)).toList();
        Fixed[] sum = new Fixed[size * size];
        Arrays.fill(sum, Fixed.of(0, bits));
        Fixed[] first = expand(fibres.get(0).subList(1, size));
        for (int s = 0; s < size; s++) {
            Fixed x = points.get(s);
            List<Fixed> others = new ArrayList<>(points);
            others.remove(s);
            Fixed[] inX = expand(others);
            Fixed[] inY = expand(fibres.get(s).subList(1, size));
            // Symmetry scales this fibre against the first, and Lagrange's weight places it.
            Fixed top = x.substituteInto(first, size);
            Fixed bottom = points.get(0).substituteInto(inY, size).multiply(x.substituteInto(inX, size));
            for (int k = 0; k < sum.length; k++) {
                sum[k] = sum[k].add(
                        inX[k / size].multiply(inY[k % size]).multiply(top).divide(bottom));
            }
        }
        List<BigInteger> coefficients = integers(Arrays.asList(sum));
        return BivariatePolynomial.generate(size, i -> IntPolynomial.of(coefficients.subList(i * size, (i + 1) * size)))
                .primitivePart();
    }

    private Fixed[] expand(List<Fixed> roots) {
        Fixed[] f = new Fixed[roots.size() + 1];
        Arrays.fill(f, Fixed.of(1, bits));
        for (int degree = 0; degree < roots.size(); degree++) {
            for (int i = degree; i >= 0; i--) {
                f[i] = (i == 0 ? Fixed.of(0, bits) : f[i - 1])
                        .subtract(roots.get(degree).multiply(f[i]));
            }
        }
        return f;
    }

    /** Returns integers in the same ratios. The large entries come first, since they show most of the denominator. */
    private List<BigInteger> integers(List<Fixed> values) {
        List<Fixed> bySize = values.stream()
                .sorted(Comparator.comparing(Fixed::norm).reversed())
                .toList();
        Fixed largest = bySize.get(0);
        BigInteger common = BigInteger.ONE;
        for (Fixed value : bySize) {
            common = common.multiply(denominator(value.divide(largest).re().multiply(common)));
            if (common.bitLength() > accuracy * 3 / 4) {
                throw new ArithmeticException("the coefficients are not recognisable as fractions");
            }
        }
        BigInteger scale = common;
        BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
        return values.stream()
                .map(value ->
                        value.divide(largest).re().multiply(scale).add(half).shiftRight(bits))
                .toList();
    }

    /** Returns the denominator of the first convergent of scaled / 2^bits before a huge quotient, or else 2^bits. */
    private BigInteger denominator(BigInteger scaled) {
        BigInteger one = BigInteger.ONE.shiftLeft(bits);
        return Euclid.denominatorWithMargin(scaled, one, accuracy / 4 - 1).orElse(one);
    }
}
