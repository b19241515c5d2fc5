package org.shimura.math.lifting;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;
import org.shimura.math.residues.IntegerTable;

/**
 * Recovers a vector over Q from its images modulo as many primes as it turns out to need, one prime to a task. An
 * instance does one job. That the vector has settled is only evidence: the caller confirms what it makes of it, modulo
 * a {@link FreshPrime}.
 */
public final class Lifter {
    /**
     * So many unlucky primes in a row have a cause in the data. A fair prime is unlucky with negligible probability,
     * except on a twist, whose CM points may be rational modulo only a quarter of the split primes.
     */
    public static final int MAX_UNLUCKY = 100;

    /** Gives up on a vector that does not settle, at this multiple of the expected number of primes, plus 100. */
    private static final int PATIENCE = 8;

    private static final int MOST_RATIOS = 15;

    private final Context context;
    private final Residues residues;
    private final Set<Long> taken = new HashSet<>();
    private final int length;
    private final long expectedBits;
    private final @Nullable Relations relations;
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

        /** Returns a range of the entries as the coefficients of a polynomial. */
        public RationalFunction polynomial(int from, int to) {
            return RationalFunction.of(
                    IntPolynomial.of(numerators.subList(from, to)), IntPolynomial.constant(denominator));
        }

        /** Returns the reduction to any word field, prepared for many. */
        public Function<FiniteField, FieldVector> images() {
            IntegerTable table = new IntegerTable(numerators);
            return field -> field.vector(table.reduce(field.prime()))
                    .scale(field.element(denominator).inverse());
        }
    }

    /** The expected size, of a numerator and the denominator together, sets the progress bar and the patience. */
    public Lifter(Context context, int length, long expectedBits) {
        this(context, length, expectedBits, null, new SplittableRandom());
    }

    private Lifter(
            Context context, int length, long expectedBits, @Nullable Relations relations, SplittableRandom probes) {
        this.context = context;
        this.length = length;
        this.expectedBits = expectedBits;
        this.relations = relations;
        residues = new Residues(context.engine().integers(), length, relations, probes);
        expectedPrimes = context.primes().countFor(expectedBits);
    }

    /**
     * Returns a lifter to use instead, whose probes are the same on every run. Primes that sufficed once then suffice
     * again, as a work directory needs.
     */
    public Lifter repeatable() {
        return new Lifter(context, length, expectedBits, relations, new SplittableRandom(length));
    }

    /**
     * For a vector of integers of about that height whose images are divided by one entry. It takes
     * {@link #bitsForRatios} instead of twice the height, for a lattice reduction of about a millisecond at each prime.
     */
    public static Lifter ofRatios(Context context, int length, long height) {
        Relations relations = new Relations(context.engine().linearAlgebra(), ratios(length));
        return new Lifter(context, length, bitsForRatios(length, height), relations, new SplittableRandom());
    }

    /** Returns the size of the product of the primes that {@link #ofRatios} takes. */
    public static long bitsForRatios(int length, long height) {
        return height + height / ratios(length);
    }

    /** The cost of m ratios grows with m^3, and that of an image mostly with the cube of the root of its length. */
    private static int ratios(int length) {
        long affordable = Math.max(Residues.PROBES - 1, Math.min(MOST_RATIOS, Integers.sqrt(length) / 10));
        return (int) Math.max(1, Math.min(length - 1, affordable));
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
        return residues.fractions(context);
    }

    /** Does the same modulo random primes. */
    public Lifted lift(Function<FiniteField, FieldVector> image) {
        return lift(context.primes().random(), image);
    }

    /** As {@link #lift}, but scales the nonzero vector to coprime integers, of which the last nonzero is positive. */
    public List<BigInteger> liftPrimitive(PrimitiveIterator.OfLong primes, Function<FiniteField, FieldVector> image) {
        collect(primes, image);
        return primitive(Radix.BINARY);
    }

    /** Returns those integers, once the vector has settled. */
    public <T> List<T> primitive(Radix<T> radix) {
        List<T> values = residues.primitive(context, radix);
        int last = values.size() - 1;
        while (last > 0 && radix.signum(values.get(last)) == 0) {
            last--;
        }
        if (radix.signum(values.get(last)) < 0) {
            values.replaceAll(value -> radix.multiply(value, BigInteger.ONE.negate()));
        }
        return values;
    }

    /** Computes images until the vector settles, as {@link #lift} does. */
    public void collect(PrimitiveIterator.OfLong primes, Function<FiniteField, FieldVector> image) {
        context.forEach(Math.max(1, Math.min(context.threads(), expectedPrimes - 2)), worker -> {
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
