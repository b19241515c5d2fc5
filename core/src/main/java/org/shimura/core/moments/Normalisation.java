package org.shimura.core.moments;

import java.math.BigInteger;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Rational;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.hecke.HeckeData;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.Lifter;
import org.shimura.math.multimodular.Sizes;

/**
 * One scaling of Phi_N for all primes, and the size that follows from it.
 *
 * <p>Where some weight k has just two forms A and tA, with no common zero, the norm of A(y) (Y - y) / A(x) is Phi_N(x,
 * Y) over V^(k/2), for V the product of d/a over the cosets (a b; 0 d). That scaling is integral. Other curves make the
 * leading coefficient 1, and the fractions cost up to a fifth more primes. Saved work depends on this choice.
 */
public record Normalisation(HeckeData data, int level) {

    public boolean isIntegral() {
        return data.basis().dimension(data.basis().period()) == 2;
    }

    /** Returns the weight of the forms A = f_(k,0) and tA from which t is read at an ordinary point. */
    public int ratioWeight() {
        FormBasis basis = data.basis();
        return isIntegral() ? basis.period() : basis.leastWeight(2);
    }

    /** Scales an image that is, if this normalisation is integral, the norm, and otherwise any multiple. */
    public FieldVector apply(FieldVector image) {
        return isIntegral() ? image.scale(scale(image.field())) : image.monic();
    }

    /** Returns V^(k/2), by which an integral normalisation multiplies the norm. */
    public long scale(FiniteField field) {
        long scale = 1;
        for (long q : Integers.primeDivisors(level)) {
            scale = field.multiply(
                    scale, field.pow(q, valuation(level, q) * data.basis().period() / 2));
        }
        return scale;
    }

    /** Returns the exponent of q in V. The cosets with a given d number phi(g) d / g, where g = gcd(a, d). */
    private static long valuation(int level, long q) {
        long sum = 0;
        for (long d : Integers.divisors(level)) {
            long g = Integers.gcd(d, level / d);
            long cosets = Integers.eulerPhi(g) * d / g;
            for (long power = q; level % power == 0; power *= q) {
                sum += cosets * ((d % power == 0 ? 1 : 0) - (level / d % power == 0 ? 1 : 0));
            }
        }
        return sum;
    }

    /**
     * Estimates the bits in the largest coefficient of Phi_N, a little above the truth: log V over the area, plus a
     * multiple of the degree that the seed calibrates.
     */
    public long height() {
        BivariatePolynomial seed = data.seeds().get(0);
        long seedBits = Sizes.height(seed);
        long excess =
                Math.max(0, seedBits - mainTerm(data.curve().seeds().get(0).level()));
        long degree = Integers.dedekindPsi(level);
        return mainTerm(level) + degree * excess / seed.degreeX() + 4 * degree;
    }

    /** Returns the bits that the product of the primes must have, for so many coefficients of that height. */
    public long modulusBits(int length, long height) {
        return isIntegral() ? height : Lifter.bitsForRatios(length, height);
    }

    /** Returns a lifter for images that {@link #apply} has scaled. */
    public Lifter lifter(Context context, int length, long height) {
        return isIntegral() ? new Lifter(context, length, height) : Lifter.ofRatios(context, length, height);
    }

    private long mainTerm(int anyLevel) {
        long sixtyFourths = 0;
        for (long q : Integers.primeDivisors(anyLevel)) {
            sixtyFourths +=
                    valuation(anyLevel, q) * BigInteger.valueOf(q).pow(64).bitLength();
        }
        Rational bits =
                Rational.of(sixtyFourths, 64).divide(data.curve().quotient().area());
        return bits.numerator().divide(bits.denominator()).longValueExact();
    }
}
