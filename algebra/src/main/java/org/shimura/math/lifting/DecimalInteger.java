package org.shimura.math.lifting;

import java.math.BigInteger;
import java.util.Arrays;
import org.shimura.engine.BigIntegers;
import org.shimura.internal.Limbs;
import org.shimura.internal.Primes;
import org.shimura.math.residues.DecimalPlaces;
import org.shimura.math.residues.Vectors;

/** An integer in the radix 10^14, for a result that is only to be written. It takes 3% more memory than in binary. */
public final class DecimalInteger {
    /** Two places times so many bits, with a carry, stay below 2^63. */
    private static final int STEP_BITS = 15;

    private final int signum;
    private final PackedResidues places;

    /** Takes the places of {@link BigIntegers#decimalRemainder}, and spoils them. */
    static DecimalInteger of(long[] places) {
        int signum = places.length == 0 ? 0 : Long.signum(places[places.length - 1]);
        long faults = places.length > 0 && signum == 0 ? -1 : 0;
        for (int k = 0; k < places.length; k++) {
            places[k] *= signum;
            faults |= places[k] | (DecimalPlaces.RADIX - 1 - places[k]);
        }
        FreshPrime.require(faults >= 0, "digits: a number has a place that is out of range");
        return new DecimalInteger(signum, new PackedResidues(places, 0, places.length, DecimalPlaces.RADIX));
    }

    private DecimalInteger(int signum, PackedResidues places) {
        this.signum = signum;
        this.places = places;
    }

    public int signum() {
        return signum;
    }

    /** Returns the number of places. */
    public int length() {
        return places.length();
    }

    /** Returns the places of the absolute value, lowest first. */
    public long[] places() {
        return places.unpack();
    }

    /** Returns at most the bit length, and at most 3 + length / 1000 less. A place has over 46.506 bits. */
    long leastBits() {
        return signum == 0 ? 0 : (length() - 1) * 46_506L / 1000 + Primes.bitLength(places.last()) - 1;
    }

    /** Multiplies by a short nonzero integer, by Horner's rule on its bits. */
    DecimalInteger multiply(BigInteger factor) {
        BigInteger size = factor.abs();
        if (size.equals(BigInteger.ONE)) {
            return new DecimalInteger(signum * factor.signum(), places);
        }
        long[] steps = Limbs.of(size, STEP_BITS);
        long[] own = Arrays.copyOf(places(), length() + steps.length);
        long[] product = new long[own.length];
        for (int s = steps.length - 1; s >= 0; s--) {
            long carry = 0;
            for (int k = 0; k < own.length; k++) {
                long sum = (product[k] << STEP_BITS) + own[k] * steps[s] + carry;
                carry = sum / DecimalPlaces.RADIX;
                product[k] = sum - carry * DecimalPlaces.RADIX;
            }
        }
        return new DecimalInteger(
                signum * factor.signum(),
                new PackedResidues(product, 0, Vectors.degree(product) + 1, DecimalPlaces.RADIX));
    }
}
