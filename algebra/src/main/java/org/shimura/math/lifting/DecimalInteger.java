package org.shimura.math.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.engine.BigIntegers;
import org.shimura.internal.Limbs;
import org.shimura.math.residues.DecimalPlaces;
import org.shimura.math.residues.Vectors;

/**
 * An integer in the radix 10^14, for a result that is only to be written. Its places lie in pages, which are mostly the
 * spent arrays of its residues. So the digits take next to no further memory, and leave nothing to collect.
 */
public final class DecimalInteger {
    /** Two places times so many bits, with a carry, stay below 2^63. */
    private static final int STEP_BITS = 15;

    private final int signum;
    private final int length;

    /** The pages, which have one length, and the position of the lowest place in all of them. */
    private final PackedResidues[] pages;

    private final int start;

    private DecimalInteger(int signum, int length, PackedResidues[] pages, int start) {
        this.signum = signum;
        this.length = length;
        this.pages = pages;
        this.start = start;
    }

    /**
     * Takes numbers as {@link BigIntegers#decimalRemainder} gives them, and at least one page to overwrite. It spoils
     * both.
     */
    static List<DecimalInteger> of(List<long[]> numbers, List<PackedResidues> spent) {
        int size = spent.get(0).length();
        int total = numbers.stream().mapToInt(places -> places.length).reduce(0, Math::addExact);
        PackedResidues[] pages = new PackedResidues[(total + size - 1) / size];
        Arrays.setAll(pages, p -> p < spent.size() ? spent.get(p) : new PackedResidues(new long[size], size, 1));
        List<DecimalInteger> integers = new ArrayList<>();
        int start = 0;
        for (long[] places : numbers) {
            integers.add(new DecimalInteger(removeSign(places), places.length, pages, start));
            for (int k = 0, count; k < places.length; k += count, start += count) {
                count = Math.min(places.length - k, size - start % size);
                pages[start / size].write(start % size, places, k, count);
            }
        }
        return integers;
    }

    private static int removeSign(long[] places) {
        int signum = places.length == 0 ? 0 : Long.signum(places[places.length - 1]);
        long faults = places.length > 0 && signum == 0 ? -1 : 0;
        for (int k = 0; k < places.length; k++) {
            places[k] *= signum;
            faults |= places[k] | (DecimalPlaces.RADIX - 1 - places[k]);
        }
        FreshPrime.require(faults >= 0, DecimalPlaces.FAULT);
        return signum;
    }

    public int signum() {
        return signum;
    }

    /** Returns the number of places. */
    public int length() {
        return length;
    }

    /** Returns the places of the absolute value, lowest first. */
    public long[] places() {
        long[] places = new long[length];
        for (int k = 0, count; k < length; k += count) {
            int size = pages[0].length();
            count = Math.min(length - k, size - (start + k) % size);
            pages[(start + k) / size].read((start + k) % size, places, k, count);
        }
        return places;
    }

    /** Multiplies by a short nonzero integer, by Horner's rule on its bits. */
    DecimalInteger multiply(BigInteger factor) {
        BigInteger size = factor.abs();
        if (size.equals(BigInteger.ONE) || signum == 0) {
            return new DecimalInteger(signum * factor.signum(), length, pages, start);
        }
        long[] steps = Limbs.of(size, STEP_BITS);
        long[] own = Arrays.copyOf(places(), length + steps.length);
        long[] product = new long[own.length];
        for (int s = steps.length - 1; s >= 0; s--) {
            long carry = 0;
            for (int k = 0; k < own.length; k++) {
                long sum = (product[k] << STEP_BITS) + own[k] * steps[s] + carry;
                carry = sum / DecimalPlaces.RADIX;
                product[k] = sum - carry * DecimalPlaces.RADIX;
            }
        }
        int count = Vectors.degree(product) + 1;
        PackedResidues[] page = {new PackedResidues(product, count, DecimalPlaces.RADIX)};
        return new DecimalInteger(signum * factor.signum(), count, page, 0);
    }
}
