package org.shimura.math.numerics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.IntPolynomial;
import org.shimura.internal.Interruption;
import org.shimura.internal.Primes;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.field.Team;
import org.shimura.math.lifting.Context;
import org.shimura.math.multimodular.Sizes;

/** A monic polynomial over R, known to within a bound. Its coefficients are multiples of one power of two. */
public final class RealPolynomial {
    /** Bits that are kept below the error. */
    private static final int SPARE = 6;

    /** A fraction is believed if a random number would be as close to so simple a one with probability 2^-MARGIN. */
    private static final int MARGIN = 32;

    /** Constant term first. */
    private final BigInteger[] mantissas;

    private final int exponent;

    /** No coefficient errs by more than 2 to this power. */
    private final int error;

    private RealPolynomial(BigInteger[] mantissas, int exponent, int error) {
        this.mantissas = mantissas;
        this.exponent = exponent;
        this.error = error;
    }

    private static RealPolynomial of(int error, BigComplex... coefficients) {
        int unit = error - SPARE;
        return new RealPolynomial(
                Arrays.stream(coefficients).map(c -> c.inUnits(unit).re()).toArray(BigInteger[]::new), unit, error + 1);
    }

    /** Returns x minus the real part of a root that is known to within 2^error. */
    public static RealPolynomial withRoot(BigComplex root, int error) {
        return of(error, root.negate(), BigComplex.ONE);
    }

    /** Returns the quadratic with a root that is known to within 2^error, and its conjugate. */
    public static RealPolynomial withConjugateRoots(Context context, BigComplex root, int error) {
        BigComplex norm = root.norm(Precision.of(context, Math.max(0, root.magnitude() - error) + 2 * SPARE));
        return of(
                Math.max(error, Math.max(0, root.magnitude())) + error + 3,
                norm,
                root.scale(1).negate(),
                BigComplex.ONE);
    }

    /** Multiplies at least one factor, by a balanced tree. */
    public static RealPolynomial product(Context context, List<RealPolynomial> factors) {
        int depth = Primes.bitLength(factors.size() - 1L);
        List<RealPolynomial> level = factors;
        for (int step = 1; step <= depth; step++) {
            List<RealPolynomial> below = level;
            RealPolynomial[] above = new RealPolynomial[1 << (depth - step)];
            boolean many = above.length >= context.threads();
            // Only the first level has nodes with one child.
            (many ? context : context.sequential()).forEach(above.length, i -> {
                int from = (int) ((long) i * below.size() / above.length);
                int to = (int) ((i + 1L) * below.size() / above.length);
                above[i] = to == from + 1
                        ? below.get(from)
                        : below.get(from).multiply(many ? context.sequential() : context.quiet(), below.get(from + 1));
            });
            level = List.of(above);
            context.progress().report("multiplying out", step, depth);
        }
        return level.get(0);
    }

    private int magnitude() {
        return Math.max(error, Sizes.height(List.of(mantissas)) + exponent);
    }

    private RealPolynomial multiply(Context context, RealPolynomial other) {
        int terms = Primes.bitLength(Math.min(mantissas.length, other.mantissas.length));
        int bound = Math.max(error + other.magnitude(), other.error + magnitude()) + terms + 2;
        int unit = bound - terms - SPARE;
        IntPolynomial product = context.engine()
                .polynomials()
                .leadingProduct(
                        IntPolynomial.of(List.of(mantissas)),
                        IntPolynomial.of(List.of(other.mantissas)),
                        unit - exponent - other.exponent,
                        new Team(context.threads()));
        BigInteger[] padded = new BigInteger[mantissas.length + other.mantissas.length - 1];
        Arrays.setAll(padded, product::coefficient);
        return new RealPolynomial(padded, unit, bound);
    }

    /**
     * Returns the primitive polynomial over Z that it is a multiple of, if the precision shows one. From the top down,
     * each coefficient brings only a small part of the common denominator, which a continued fraction finds. So the
     * precision need not be much above the size of the result, where one fraction alone would take twice that.
     */
    public Optional<IntPolynomial> recognise(Context context) {
        Precision products = Precision.of(context, -error);
        BigInteger denominator = BigInteger.ONE;
        for (int i = mantissas.length - 2; i >= 0; i--) {
            Interruption.check();
            Optional<BigInteger> more = denominatorOf(products, mantissas[i], denominator);
            if (more.isEmpty()) {
                return Optional.empty();
            }
            denominator = denominator.multiply(more.get());
        }
        BigInteger common = denominator;
        BigInteger[] coefficients = new BigInteger[mantissas.length];
        context.forEach(
                coefficients.length,
                i -> coefficients[i] = products.product(mantissas[i], common, -exponent - SPARE)
                        .add(BigInteger.ONE.shiftLeft(SPARE - 1))
                        .shiftRight(SPARE));
        return Optional.of(IntPolynomial.of(List.of(coefficients)));
    }

    /** Returns the denominator that is left in a coefficient once it is multiplied by a known one. */
    private Optional<BigInteger> denominatorOf(Precision products, BigInteger mantissa, BigInteger known) {
        int bits = -error - known.bitLength();
        if (bits < MARGIN + 4) {
            return Optional.empty();
        }
        BigInteger one = BigInteger.ONE.shiftLeft(bits);
        // The fractional part, in units of its error. The product adds two more of those.
        BigInteger fraction =
                products.product(mantissa, known, -exponent - bits).and(one.subtract(BigInteger.ONE));
        BigInteger found = Euclid.denominator(fraction, one, bits / 2);
        BigInteger miss = fraction.multiply(found).and(one.subtract(BigInteger.ONE));
        boolean close = miss.min(one.subtract(miss)).compareTo(found.shiftLeft(2)) <= 0;
        return close && 2 * found.bitLength() + MARGIN <= bits ? Optional.of(found) : Optional.empty();
    }
}
