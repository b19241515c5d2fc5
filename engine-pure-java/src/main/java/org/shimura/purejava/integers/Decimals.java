package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.shimura.internal.Interruption;
import org.shimura.internal.Limbs;
import org.shimura.math.residues.Fma;
import org.shimura.purejava.simd.VectorDecimals;

/** Conversion to decimal: numbers are halved by powers of ten until they are short enough to share a table. */
final class Decimals {
    /** A table costs about as much as this many conversions of its full length by {@link BigInteger#toString()}. */
    private static final int TABLE_CROSSOVER = 12;

    /** Up to this many limbs, {@link BigInteger#toString()} is fast enough. */
    private static final int SHORT_LIMBS = 8;

    private Decimals() {}

    static List<String> of(List<BigInteger> values) {
        List<String> digits = digits(values.stream().map(BigInteger::abs).toList());
        List<String> texts = new ArrayList<>(digits.size());
        for (BigInteger value : values) {
            String magnitude = digits.get(texts.size());
            texts.add(value.signum() < 0 ? "-" + magnitude : magnitude);
        }
        return List.copyOf(texts);
    }

    private static List<String> digits(List<BigInteger> values) {
        IntSummaryStatistics sizes = values.stream()
                .mapToInt(value -> Limbs.count(value, DecimalTable.LIMB_BITS))
                .summaryStatistics();
        int limbs = sizes.getMax();
        if (limbs <= SHORT_LIMBS) {
            return values.stream().map(BigInteger::toString).toList();
        }
        if (sizes.getSum() >= (long) TABLE_CROSSOVER * limbs) {
            if (Fma.isFast() && (long) limbs * DecimalTable.LIMB_BITS <= VectorDecimals.MAX_BITS) {
                return VectorDecimals.convert(values);
            }
            if (limbs <= DecimalTable.MAX_LIMBS) {
                return new DecimalTable(limbs).convert(values);
            }
        }
        // A limb is worth 16.86 digits.
        return byHalves(values, (int) (limbs * 843L / 100));
    }

    private static List<String> byHalves(List<BigInteger> values, int lowDigits) {
        BigInteger power = BigInteger.TEN.pow(lowDigits);
        List<BigInteger> parts = new ArrayList<>();
        for (BigInteger value : values) {
            Interruption.check();
            parts.addAll(value.compareTo(power) < 0 ? List.of(value) : List.of(value.divideAndRemainder(power)));
        }
        List<String> digits = digits(parts);
        List<String> texts = new ArrayList<>(values.size());
        int next = 0;
        for (BigInteger value : values) {
            String text = digits.get(next++);
            if (value.compareTo(power) >= 0) {
                String low = digits.get(next++);
                text += "0".repeat(lowDigits - low.length()) + low;
            }
            texts.add(text);
        }
        return texts;
    }
}
