package org.shimura.math.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.field.FieldVector;
import org.shimura.math.residues.IntegerTable;

/**
 * The images of one rational vector modulo more and more primes. A few random integer combinations of its entries, the
 * probes, tell when the primes suffice and what the common denominator is, long before the whole vector is lifted.
 */
final class Residues {
    /** A prime q of the denominator escapes them all with probability about q^-PROBES, and is then found late. */
    static final int PROBES = 6;

    /** A probe has settled when it leaves this many bits of the modulus unused. */
    static final int MARGIN = 48;

    private static final int WEIGHT_BITS = 16;

    /** The weights of the blocks differ, and are prime to the likeliest denominators. */
    private static final int FOLD_STEP = 30;

    /** Entries to a block of the {@link Combination}. */
    private static final int BLOCK = 1024;

    private final BigIntegers integers;
    private final int length;
    private final int probeCount;
    private final long[] weights;
    private final @Nullable Relations relations;
    private final List<PrimeField> fields = new ArrayList<>();
    private final List<@Nullable PackedResidues[]> blocks = new ArrayList<>();
    private final List<long[]> probes = new ArrayList<>();
    private BigInteger modulus = BigInteger.ONE;
    private BigInteger firstProbe = BigInteger.ZERO;
    private int nextSearch;

    /** Set once the primes suffice. */
    private BigInteger denominator = BigInteger.ZERO;

    private List<BigInteger> scaledProbes = List.of();

    /** There are more probes than the relations, if given, follow, so that one probe checks them. */
    Residues(BigIntegers integers, int length, @Nullable Relations relations, SplittableRandom random) {
        this.integers = integers;
        this.relations = relations;
        this.length = length;

        probeCount = Math.max(PROBES, relations == null ? 0 : relations.fractions() + 1);
        weights = new long[Math.min(length, BLOCK) + probeCount];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1L + random.nextInt(1 << WEIGHT_BITS);
        }
    }

    /** Adds the image modulo a new prime, unless there are enough already. */
    void add(FieldVector image) {
        if (image.length() != length) {
            throw new IllegalStateException("an image has " + image.length() + " entries, not " + length);
        }
        PrimeField field = image.field().prime();
        PackedResidues[] pieces = new PackedResidues[(length + BLOCK - 1) / BLOCK];
        // The blocks are folded into one, block b with the weight 30 b + 1, so that the probes cost next to nothing.
        FieldVector sum = image.field().vector();
        FieldVector sums = sum;
        for (int b = pieces.length - 1; b >= 0; b--) {
            FieldVector block = image.slice(b * BLOCK, Math.min(length, (b + 1) * BLOCK));
            pieces[b] = new PackedResidues(block.toArray(), block.length(), field.modulus());
            sums = sums.add(sum);
            sum = sum.add(block);
        }
        FieldVector folded = sum.addMultiple(FOLD_STEP, sums);
        long[] combinations = new long[probeCount];
        for (int i = 0; i < probeCount; i++) {
            combinations[i] = folded.dot(image.field().vector(weights), i);
        }
        synchronized (this) {
            if (!suffice()) {
                fields.add(field);
                blocks.add(pieces);
                probes.add(combinations);
                firstProbe = Euclid.extend(firstProbe, modulus, field, combinations[0]);
                modulus = modulus.multiply(BigInteger.valueOf(field.modulus()));
                Optional<BigInteger> proposed =
                        relations == null ? Optional.empty() : relations.add(field, combinations);
                // The first prime may be a predictable one.
                if (count() > 1 && (proposed.isPresent() || firstProbeHasSettled())) {
                    settle(proposed.orElse(BigInteger.ONE));
                }
            }
        }
    }

    synchronized boolean suffice() {
        return denominator.signum() != 0;
    }

    synchronized int count() {
        return fields.size();
    }

    /** An integer is tested for at each prime; the quadratic search for a fraction at each 3% of growth. */
    private boolean firstProbeHasSettled() {
        if (Euclid.balanced(firstProbe, modulus).bitLength() + MARGIN < modulus.bitLength()) {
            return true;
        }
        if (count() < nextSearch) {
            return false;
        }
        nextSearch = count() + 1 + count() / 32;
        return Euclid.denominatorWithMargin(firstProbe, modulus, MARGIN).isPresent();
    }

    /** Sets the denominator if every probe, times the known part of it, is a fraction with room to spare. */
    private void settle(BigInteger known) {
        List<BigInteger> values = integers.chineseRemainder(fields, probes.toArray(long[][]::new));
        // The content comes from these, and no later check would see a multiple of the right vector.
        IntegerTable table = new IntegerTable(values);
        for (int i = 0; i < fields.size(); i++) {
            FreshPrime.require(
                    Arrays.equals(table.reduce(fields.get(i)), probes.get(i)), "a Chinese remainder is wrong");
        }
        BigInteger common = known;
        for (BigInteger value : values) {
            Optional<BigInteger> more = Euclid.denominatorWithMargin(value.multiply(common), modulus, MARGIN);
            if (more.isEmpty()) {
                return;
            }
            common = common.multiply(more.get());
        }
        BigInteger found = common;
        scaledProbes = values.stream()
                .map(value -> Euclid.balanced(value.multiply(found), modulus))
                .toList();
        if (numeratorBits() + found.divide(known).bitLength() + MARGIN / 2 < modulus.bitLength()) {
            denominator = found;
        }
    }

    private int numeratorBits() {
        return scaledProbes.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
    }

    /** Returns the vector, and gives up the residues. */
    Lifter.Lifted fractions(Context context) {
        Combination<BigInteger> combination = combination(Radix.BINARY, BigInteger.ONE);
        List<BigInteger> numerators = combination.values(context);
        return new Lifter.Lifted(numerators, denominator.multiply(combination.missed()));
    }

    /** Returns the multiple with coprime integers, likewise. The gcd of the probes is nearly always that of all. */
    <T> List<T> primitive(Context context, Radix<T> radix) {
        BigInteger content = scaledProbes.stream().reduce(BigInteger.ZERO, Euclid::gcd);
        return combination(radix, content.max(BigInteger.ONE)).values(context);
    }

    private <T> Combination<T> combination(Radix<T> radix, BigInteger content) {
        Combination<T> combination = new Combination<>(integers, radix, numeratorBits() - content.bitLength() + 1);
        for (int i = 0; i < fields.size(); i++) {
            combination.add(fields.get(i), blocks.get(i), denominator, content);
        }
        blocks.clear();

        return combination;
    }
}
