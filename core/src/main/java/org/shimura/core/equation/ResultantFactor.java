package org.shimura.core.equation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.TaylorShift;
import org.shimura.core.arithmetic.Triangle;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.hecke.HeckeAlgebra;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.hecke.HeckeSum;
import org.shimura.core.hecke.SeedOperator;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.Lifter;

/**
 * Step (h): the factor Phi_p of the resultant R. Factoring R in full is the slow part of the method, so R(a, y) is
 * factored at an integer a, and only a factor of degree p + 1 is lifted. The right one gives the Hecke matrices again.
 */
public final class ResultantFactor {
    /** By Hilbert's theorem Phi_p(a, y) is irreducible for most integers; the exceptions tend to be small. */
    private static final int FIRST_POINT = 101;

    private static final int POINTS = 12;

    private ResultantFactor() {}

    public static BivariatePolynomial find(Context context, HeckeData data, int p, BivariatePolynomial resultant) {
        for (int a = FIRST_POINT; a < FIRST_POINT + POINTS; a++) {
            long point = a;
            IntPolynomial specialised = resultant.evaluateX(BigInteger.valueOf(a));
            for (Factorization.Factor<IntPolynomial> factor :
                    context.engine().factoring().factor(specialised).factors()) {
                if (factor.base().degree() == p + 1 && givesHeckeMatrices(context, data, p, resultant, point, factor)) {
                    BivariatePolynomial phi = Triangle.polynomial(
                            Lifter.ofRatios(context, Triangle.length(p + 1), new Normalisation(data, p).height())
                                    .liftPrimitive(Lifter.anyPrimes(), mod -> lift(mod, resultant, point, factor)),
                            p + 1);
                    if (dividesAt(context, BigInteger.valueOf(-a), resultant, phi)) {
                        return phi;
                    }
                }
            }
        }
        throw new IllegalStateException("no factor of the resultant gives the Hecke operator T_" + p);
    }

    /** Tries the lifted factor at a second integer. Dividing R itself would take longer than finding it. */
    private static boolean dividesAt(
            Context context, BigInteger x, BivariatePolynomial resultant, BivariatePolynomial phi) {
        IntPolynomial fibre = phi.evaluateX(x).primitivePart();
        return !fibre.isZero()
                && context.engine()
                        .polynomials()
                        .divide(resultant.evaluateX(x), fibre)
                        .isPresent();
    }

    private static boolean givesHeckeMatrices(
            Context context,
            HeckeData data,
            int p,
            BivariatePolynomial resultant,
            long a,
            Factorization.Factor<IntPolynomial> factor) {
        Modulo mod = context.modulo(Lifter.randomField(new SplittableRandom()));
        int top = data.basis().leastWeight(4);
        HeckeAlgebra algebra = data.modulo(mod, top);
        SeedOperator operator;
        try {
            operator = new SeedOperator(algebra.forms(), Triangle.unpack(lift(mod, resultant, a, factor), p + 1), top);
        } catch (UnluckyPrimeException degenerate) {
            return false;
        }
        for (int k = 4; k <= top; k += 2) {
            if (!operator.isHolomorphic(k)
                    || !Arrays.deepEquals(operator.matrix(k), algebra.matrix(HeckeSum.operator(p), k))) {
                return false;
            }
        }
        return true;
    }

    /** Hensel's lifting of R(a + e, a + f) = G H, one power of e at a time, with G monic in f. */
    private static long[] lift(
            Modulo mod, BivariatePolynomial resultant, long a, Factorization.Factor<IntPolynomial> factor) {
        int n = factor.base().degree();
        long[][] columns = TaylorShift.of(mod, Modulo.transpose(mod.reduce(resultant)), a);
        long[][] r = TaylorShift.of(mod, Arrays.copyOf(Modulo.transpose(columns), n + 1), a);
        // A factor of multiplicity m is a simple factor of the (m - 1)-th derivative.
        for (int m = 1; m < factor.exponent(); m++) {
            Arrays.setAll(r, k -> mod.derivative(r[k]));
        }
        long[][] g = new long[n + 1][];
        long[][] h = new long[n + 1][];
        g[0] = mod.monic(TaylorShift.of(mod, mod.reduce(factor.base()), a));
        h[0] = mod.quotient(r[0], g[0]);
        long[] inverse = mod.divideModulo(new long[] {1}, h[0], g[0]);
        for (int k = 1; k <= n; k++) {
            long[] error = r[k];
            for (int i = 1; i < k; i++) {
                error = mod.subtract(error, mod.multiply(g[i], h[k - i]));
            }
            g[k] = Arrays.copyOf(mod.remainder(mod.multiply(error, inverse), g[0]), n + 1);
            h[k] = mod.quotient(mod.subtract(error, mod.multiply(g[k], h[0])), g[0]);
        }
        long[][] rows = Modulo.transpose(g);
        Arrays.setAll(rows, j -> j == 0 ? rows[0] : Arrays.copyOf(rows[j], j + 1));
        return mod.monic(SymmetricCompletion.complete(mod, rows, a, 1));
    }
}
