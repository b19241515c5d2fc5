package org.shimura.core.lifting;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.Rational;
import org.shimura.core.field.FieldVector;
import org.shimura.core.field.FiniteField;
import org.shimura.core.field.UnluckyPrimeException;
import org.shimura.internal.Interruption;
import org.shimura.internal.Primes;

/**
 * Recovers a vector over Q from its images modulo as many primes as it turns out to need, one prime to a task. An
 * instance does one job.
 */
public final class Lifter {
    /** A fair prime is unlucky with negligible probability, so this many in a row have a cause in the data. */
    public static final int MAX_UNLUCKY = 24;

    /** Gives up on a vector that does not settle, at this multiple of the expected number of primes, plus 100. */
    private static final int PATIENCE = 8;

    private final Context context;
    private final Residues residues;
    private final Set<Long> taken = new HashSet<>();
    private final int expectedPrimes;
    private int unlucky;

    /**
     * A vector over Q.
     *
     * @param numerators the entries times the denominator
     * @param denominator positive
     */
    public record Lifted(List<BigInteger> numerators, BigInteger denominator) {
        public Rational get(int index) {
            return Rational.of(numerators.get(index), denominator);
        }
    }

    /** The expected size, of a numerator and the denominator together, sets the progress bar and the patience. */
    public Lifter(Context context, int length, long expectedBits) {
        this(context, length, expectedBits, null);
    }

    private Lifter(Context context, int length, long expectedBits, @Nullable Relations relations) {
        this.context = context;
        residues = new Residues(context.engine().integers(), length, relations);
        expectedPrimes = context.primes().countFor(expectedBits);
    }

    /**
     * For a vector of integers of about that height whose images are divided by one entry. It takes
     * {@link #bitsForRatios} instead of twice the height, for a lattice reduction of about a millisecond at each prime.
     */
    public static Lifter ofRatios(Context context, int length, long height) {
        Relations relations = new Relations(context.engine().linearAlgebra(), ratios(length));
        return new Lifter(context, length, bitsForRatios(length, height), relations);
    }

    /** Returns the size of the product of the primes that {@link #ofRatios} takes. */
    public static long bitsForRatios(int length, long height) {
        return height + height / ratios(length);
    }

    private static int ratios(int length) {
        return Math.max(1, Math.min(length, Residues.PROBES) - 1);
    }

    /** Returns the field of one of about 2^39 primes of 58 bits, drawn afresh, whatever primes the engine likes. */
    public static FiniteField randomField(Context context) {
        long top = 1L << (Primes.FAST_BITS - 1);
        return context.field(Primes.fourierPrimeBelow(new SplittableRandom().nextLong(top / 2, top)));
    }

    /** Runs a computation modulo random primes until one is not unlucky. */
    public static <T> T atRandomPrime(Context context, Function<FiniteField, T> computation) {
        for (int attempt = 1; ; attempt++) {
            try {
                return computation.apply(randomField(context));
            } catch (UnluckyPrimeException e) {
                if (attempt == 3) {
                    throw new IllegalStateException(e.getMessage(), e);
                }
            }
        }
    }

    /** Supplies an image that was computed earlier, modulo a prime that is not supplied twice. */
    public void supply(FieldVector image) {
        synchronized (taken) {
            taken.add(image.field().characteristic());
        }
        residues.add(image);
    }

    /** Tells whether the images that were supplied suffice. */
    public boolean hasSettled() {
        return residues.suffice();
    }

    /**
     * Computes images until the vector settles. The image function may throw {@link UnluckyPrimeException}.
     *
     * @throws IllegalStateException if every prime is unlucky or the vector never settles
     */
    public Lifted lift(PrimitiveIterator.OfLong primes, Function<FiniteField, FieldVector> image) {
        collect(primes, image);
        return new Lifted(residues.numerators(context), residues.denominator());
    }

    /** As {@link #lift}, but scales the nonzero vector to coprime integers, of which the last nonzero is positive. */
    public List<BigInteger> liftPrimitive(PrimitiveIterator.OfLong primes, Function<FiniteField, FieldVector> image) {
        List<BigInteger> values = lift(primes, image).numerators();
        BigInteger content = residues.contentMultiple();
        int sign = 0;
        for (BigInteger value : values) {
            content = content.equals(BigInteger.ONE) ? content : content.gcd(value);
            sign = value.signum() == 0 ? sign : value.signum();
        }
        BigInteger divisor = content;
        if (!divisor.equals(BigInteger.ONE)) {
            values.replaceAll(value -> value.divide(divisor));
        }
        if (sign < 0) {
            values.replaceAll(BigInteger::negate);
        }
        return values;
    }

    private void collect(PrimitiveIterator.OfLong primes, Function<FiniteField, FieldVector> image) {
        context.onThreads(expectedPrimes - 2, () -> {
            while (!residues.suffice()) {
                Interruption.check();
                FiniteField field = context.field(nextPrime(primes));
                try {
                    residues.add(image.apply(field));
                    succeeded();
                } catch (UnluckyPrimeException e) {
                    failed(e);
                }
            }
        });
    }

    private long nextPrime(PrimitiveIterator.OfLong primes) {
        synchronized (taken) {
            long prime = primes.nextLong();
            while (!taken.add(prime)) {
                prime = primes.nextLong();
            }
            return prime;
        }
    }

    private synchronized void succeeded() {
        unlucky = 0;
        int count = residues.count();
        context.progress().report("primes", count, residues.suffice() ? count : Math.max(expectedPrimes, count + 1));
        if (count > PATIENCE * expectedPrimes + 100) {
            throw new IllegalStateException("the result has not settled after " + count + " primes");
        }
    }

    private synchronized void failed(UnluckyPrimeException cause) {
        if (++unlucky >= MAX_UNLUCKY) {
            throw new IllegalStateException(cause.getMessage(), cause);
        }
    }
}
