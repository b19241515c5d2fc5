package org.shimura.math.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.residues.Vectors;

/**
 * The last step of a lift: the Chinese remainders of a vector times a known fraction, a block at a time, so that
 * residues are freed as fast as integers appear. An entry that comes out longer than the probes is a fraction still,
 * with a small denominator that they all missed. The whole vector is then multiplied by that.
 */
final class Combination<T> {
    private final BigIntegers integers;
    private final Radix<T> radix;
    private final long bits;
    private final List<PrimeField> fields = new ArrayList<>();
    private final List<@Nullable PackedResidues[]> blocks = new ArrayList<>();
    private final List<Long> scales = new ArrayList<>();
    private final AtomicReference<BigInteger> missed = new AtomicReference<>(BigInteger.ONE);
    private BigInteger modulus = BigInteger.ONE;

    private record Block<T>(List<T> values, BigInteger factor) {}

    /** Takes the size of the probes, after scaling. */
    Combination(BigIntegers integers, Radix<T> radix, long bits) {
        this.integers = integers;
        this.radix = radix;
        this.bits = bits;
    }

    /** Takes the blocks of one image, to be scaled by a fraction, unless it has enough. */
    void add(PrimeField field, @Nullable PackedResidues[] image, BigInteger numerator, BigInteger denominator) {
        if (modulus.bitLength() <= bits + 2 * Residues.MARGIN && field.reduce(denominator) != 0) {
            fields.add(field);
            blocks.add(image);
            scales.add(field.divide(field.reduce(numerator), field.reduce(denominator)));
            modulus = modulus.multiply(BigInteger.valueOf(field.modulus()));
        }
    }

    /** Returns the integers, in a list that may be changed. */
    List<T> values(Context context) {
        int count = blocks.get(0).length;
        AtomicReferenceArray<Block<T>> done = new AtomicReferenceArray<>(count);
        context.forEach("combining", count, b -> done.set(b, combine(b)));
        List<T> values = new ArrayList<>();
        for (int b = 0; b < count; b++) {
            Block<T> block = done.getAndSet(b, null);
            BigInteger rest = missed().divide(block.factor);
            for (T value : block.values) {
                values.add(rest.equals(BigInteger.ONE) ? value : radix.multiply(value, rest));
            }
        }
        return values;
    }

    /** Returns the denominator that the probes missed. */
    BigInteger missed() {
        return Objects.requireNonNull(missed.get());
    }

    private Block<T> combine(int b) {
        List<PackedResidues> pieces = new ArrayList<>();
        for (@Nullable PackedResidues[] image : blocks) {
            pieces.add(Objects.requireNonNull(image[b]));
            image[b] = null;
        }
        while (true) {
            BigInteger factor = missed();
            long[][] rows = new long[fields.size()][];
            for (int i = 0; i < rows.length; i++) {
                PrimeField field = fields.get(i);
                long scale = field.multiply(scales.get(i), field.reduce(factor));
                rows[i] = scale == 1
                        ? pieces.get(i).unpack()
                        : Vectors.scale(field, pieces.get(i).unpack(), scale);
            }
            Radix.Remainders<T> values = radix.combine(integers, fields, rows);
            BigInteger needed = factor.multiply(denominator(values.bits(), rows, bits + factor.bitLength() - 1));
            if (needed.equals(factor)) {
                return new Block<>(values.accept().apply(pieces), factor);
            }
            missed.updateAndGet(known -> known.divide(known.gcd(needed)).multiply(needed));
        }
    }

    /** Returns that of the first fraction among the values, or else 1. */
    private BigInteger denominator(IntToLongFunction sizes, long[][] rows, long longest) {
        BigInteger denominator = BigInteger.ONE;
        for (int j = 0; j < rows[0].length && denominator.equals(BigInteger.ONE); j++) {
            if (sizes.applyAsLong(j) > longest) {
                denominator = Euclid.denominatorWithMargin(column(rows, j), modulus, Residues.MARGIN)
                        .filter(found -> found.multiply(missed()).bitLength() <= modulus.bitLength() - bits)
                        .orElseThrow(() ->
                                new IllegalStateException("a coefficient did not settle as the primes were combined"));
            }
        }
        return denominator;
    }

    private BigInteger column(long[][] rows, int j) {
        long[][] column = new long[rows.length][];
        Arrays.setAll(column, i -> new long[] {rows[i][j]});
        return integers.chineseRemainder(fields, column).get(0);
    }
}
