package org.shimura.math.multimodular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.internal.Interruption;
import org.shimura.internal.Primes;

/** The images of one integer vector modulo a growing set of primes. */
public final class Images {
    /** A lift is worth an exact check once it is this many bits shorter than the modulus. */
    private static final int SETTLED_BITS = 20;

    private final BigIntegers integers;
    private final List<PrimeField> fields = new ArrayList<>();
    private final List<long[]> residues = new ArrayList<>();
    private BigInteger modulus = BigInteger.ONE;
    private long lastPrime = 1L << Primes.FAST_BITS;
    private int nextGuess = 1;

    public Images(BigIntegers integers) {
        this.integers = integers;
    }

    /** Returns the vector with the given images, whose entries must be at most 2^bits in absolute value. */
    public List<BigInteger> reconstruct(long bits, Function<PrimeField, long[]> image) {
        return reconstruct(bits, BigInteger.ONE, image);
    }

    /** Does the same without the primes that divide a nonzero integer. */
    public List<BigInteger> reconstruct(long bits, BigInteger avoided, Function<PrimeField, long[]> image) {
        while (!determines(bits)) {
            PrimeField field = nextField(avoided);
            add(field, image.apply(field));
        }
        return lift();
    }

    /** Returns a field that was not returned before, in which the given nonzero integer is a unit. */
    public PrimeField nextField(BigInteger avoided) {
        while (true) {
            Interruption.check();
            lastPrime = Primes.fourierPrimeBelow(lastPrime);
            PrimeField field = PrimeField.of(lastPrime);
            if (field.reduce(avoided) != 0) {
                return field;
            }
        }
    }

    public void add(PrimeField field, long[] image) {
        fields.add(field);
        residues.add(image);
        modulus = modulus.multiply(BigInteger.valueOf(field.modulus()));
    }

    /** Forgets the images, but not which primes were used. */
    public void clear() {
        fields.clear();
        residues.clear();
        nextGuess = 1;
        modulus = BigInteger.ONE;
    }

    private int count() {
        return fields.size();
    }

    public BigInteger modulus() {
        return modulus;
    }

    /** Tells whether the modulus, which is odd, exceeds 2^(bits + 1): it then separates -2^bits to 2^bits. */
    public boolean determines(long bits) {
        return !fields.isEmpty() && modulus.bitLength() > bits + 1;
    }

    /** Returns the vector of least absolute values with these images. */
    public List<BigInteger> lift() {
        return integers.chineseRemainder(fields, residues.toArray(long[][]::new));
    }

    /** Tells whether the images have grown by half since it last said so: guesses then cost a bounded share. */
    public boolean isGuessDue() {
        if (count() < nextGuess) {
            return false;
        }
        nextGuess = count() + (count() + 1) / 2;
        return true;
    }

    /** Returns the lift if a guess is due and it looks final. That proves nothing: the caller must check it. */
    public Optional<List<BigInteger>> settledLift() {
        return isGuessDue()
                ? Optional.of(lift()).filter(lift -> determines((long) Sizes.height(lift) + SETTLED_BITS))
                : Optional.empty();
    }

    /** Returns the entries from one index up to another of {@link #lift()}. */
    public List<BigInteger> lift(int from, int to) {
        long[][] part = new long[count()][];
        Arrays.setAll(part, i -> Arrays.copyOfRange(residues.get(i), from, to));
        return integers.chineseRemainder(fields, part);
    }
}
