package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.internal.Interruption;
import org.shimura.internal.Limbs;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.modular.WideSum;
import org.shimura.purejava.modular.WordVector;

/**
 * Conversion to decimal as a triangular matrix product: before carries, a place of a number in base 10^18 is the dot
 * product of its limbs with that place of the powers of 2^56.
 */
final class DecimalTable {
    /** The most limbs. Sums stay below 2^(11 + 56 + 60), and the table takes about 13 MB. */
    static final int MAX_LIMBS = 1280;

    static final int LIMB_BITS = 56;

    private static final int PLACE_DIGITS = 18;
    private static final int BILLION = 1_000_000_000;

    /** The numbers that stay in the cache while the table passes by. */
    private static final int BAND = 16;

    private final int limbs;

    /** Entry k lists place k of the powers, from the highest power down to the last that has such a place. */
    private final WordVector[] places;

    /** Prepares for numbers of up to that many limbs. */
    DecimalTable(int limbs) {
        this.limbs = limbs;
        long[][] powers = new long[limbs][];
        long[] power = {1};
        for (int i = 0; i < limbs; i++) {
            Interruption.check();
            powers[i] = power;
            power = timesBase(power);
        }
        places = new WordVector[power.length];
        int lowest = 0;
        for (int k = 0; k < places.length; k++) {
            while (lowest < limbs && powers[lowest].length <= k) {
                lowest++;
            }
            places[k] = place(powers, lowest, k);
        }
    }

    private static WordVector place(long[][] powers, int lowest, int k) {
        WordVector place = new WordVector(powers.length - lowest);
        for (int i = powers.length - 1; i >= lowest; i--) {
            place.append(powers[i][k]);
        }
        return place;
    }

    private static long[] timesBase(long[] power) {
        long[] next = new long[power.length + 1];
        WideSum carry = new WideSum();
        for (int k = 0; k < power.length; k++) {
            carry.addProduct(power[k], 1L << LIMB_BITS);
            next[k] = takePlace(carry);
        }
        next[power.length] = carry.low();
        return carry.low() == 0 ? Arrays.copyOf(next, power.length) : next;
    }

    /** Divides a sum below 2^127 by 10^18, and returns the remainder. */
    private static long takePlace(WideSum sum) {
        long lower = takeBillion(sum);
        return takeBillion(sum) * BILLION + lower;
    }

    private static long takeBillion(WideSum sum) {
        long middle = (sum.high() % BILLION) << 32 | sum.low() >>> 32;
        long bottom = (middle % BILLION) << 32 | (sum.low() & 0xFFFF_FFFFL);
        sum.set(sum.high() / BILLION, (middle / BILLION) << 32 | bottom / BILLION);
        return bottom % BILLION;
    }

    /** Returns the digits of natural numbers. */
    List<String> convert(List<BigInteger> values) {
        List<String> texts = new ArrayList<>(values.size());
        for (int from = 0; from < values.size(); from += BAND) {
            Interruption.check();
            for (long[] number : convertBand(values.subList(from, Math.min(values.size(), from + BAND)))) {
                texts.add(format(number));
            }
        }
        return texts;
    }

    private long[][] convertBand(List<BigInteger> values) {
        int count = values.size();
        WordVector[] band = new WordVector[count];
        int[] starts = new int[count];
        WideSum[] carries = new WideSum[count];
        for (int j = 0; j < count; j++) {
            band[j] = WordVector.of(Vectors.reverse(Limbs.of(values.get(j), LIMB_BITS, limbs)));
            starts[j] = (limbs - Limbs.count(values.get(j), LIMB_BITS)) & -2;
            carries[j] = new WideSum();
        }
        long[][] numbers = new long[count][places.length];
        for (int k = 0; k < places.length; k++) {
            for (int j = 0; j < count; j++) {
                if (starts[j] < places[k].length()) {
                    band[j].addDot(places[k], starts[j], places[k].length(), carries[j]);
                }
                // A number has no more places than limbs.
                numbers[j][k] = k < limbs - starts[j] ? takePlace(carries[j]) : 0;
            }
        }
        return numbers;
    }

    private static String format(long[] number) {
        int top = number.length - 1;
        while (top > 0 && number[top] == 0) {
            top--;
        }
        byte[] digits = new byte[(top + 1) * PLACE_DIGITS];
        for (int k = 0; k <= top; k++) {
            writeNine(number[top - k] / BILLION, digits, k * PLACE_DIGITS);
            writeNine(number[top - k] % BILLION, digits, k * PLACE_DIGITS + 9);
        }
        int start = 0;
        while (start < digits.length - 1 && digits[start] == '0') {
            start++;
        }
        return new String(digits, start, digits.length - start, StandardCharsets.ISO_8859_1);
    }

    /** Reads the digits off value / 10^8 in fixed point. Rounding up errs by under 10^9 / 2^57, less than 10^-8. */
    private static void writeNine(long value, byte[] digits, int at) {
        long fixed = value * ((1L << 57) / 100_000_000 + 1);
        for (int i = 0; i < 9; i++) {
            digits[at + i] = (byte) ('0' + (fixed >>> 57));
            fixed = (fixed & ((1L << 57) - 1)) * 10;
        }
    }
}
