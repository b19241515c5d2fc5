package org.shimura.math.multimodular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;

/** The substitution x = y^stride, which is injective on polynomials of degree below the stride in y. */
public final class Kronecker {
    private Kronecker() {}

    /** Returns the coefficients row after row, each row padded to the stride. */
    public static List<BigInteger> pack(BivariatePolynomial f, int stride) {
        BigInteger[] packed = new BigInteger[Math.multiplyExact(f.degreeX() + 1, stride)];
        Arrays.setAll(packed, k -> f.coefficient(k / stride, k % stride));
        return Arrays.asList(packed);
    }

    public static BivariatePolynomial unpack(List<BigInteger> packed, int stride) {
        return BivariatePolynomial.generate(
                (packed.size() + stride - 1) / stride,
                i -> IntPolynomial.of(packed.subList(i * stride, Math.min(packed.size(), (i + 1) * stride))));
    }
}
