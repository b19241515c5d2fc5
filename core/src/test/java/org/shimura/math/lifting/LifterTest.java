package org.shimura.math.lifting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shimura.algebra.Rational;
import org.shimura.contract.Tools;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

class LifterTest {
    private final Context context = new Context(Tools.engine("java"), 2, (stage, done, total) -> {});

    private static FieldVector image(FiniteField field, List<Rational> vector) {
        return field.vector(vector.stream().mapToLong(field::reduce).toArray());
    }

    @Property(tries = 150, seed = "7")
    void recoversFractionsOfAnyShape(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int length,
            @ForAll @IntRange(max = 1500) int top,
            @ForAll @IntRange(max = 120) int bottom) {
        Random random = new Random(seed);
        List<Rational> vector = Stream.generate(() -> Rational.of(
                        new BigInteger(top, random).subtract(new BigInteger(top, random)),
                        new BigInteger(bottom, random).add(BigInteger.ONE)))
                .limit(length)
                .toList();
        Lifter.Lifted lifted = new Lifter(context, length, 2000).lift(field -> image(field, vector));
        assertEquals(vector, IntStream.range(0, length).mapToObj(lifted::get).toList());
    }

    /** Short vectors and zero entries give the probes relations that say nothing of the denominator. */
    @Property(tries = 150, seed = "11")
    void recoversRatiosOfAnyShape(
            @ForAll long seed,
            @ForAll @IntRange(max = 11) int others,
            @ForAll @IntRange(max = 900) int top,
            @ForAll @IntRange(max = 900) int bottom) {
        Random random = new Random(seed);
        BigInteger denominator = new BigInteger(bottom, random).add(BigInteger.ONE);
        List<Rational> vector = ratios(random, others, top, denominator).stream()
                .map(ratio -> random.nextInt(4) == 0 ? Rational.ZERO : ratio)
                .toList();
        Lifter.Lifted lifted = Lifter.ofRatios(context, vector.size(), 900).lift(field -> image(field, vector));
        assertEquals(
                vector, IntStream.rangeClosed(0, others).mapToObj(lifted::get).toList());
    }

    @Test
    void ratiosTakeAFifthMorePrimesThanIntegers() {
        Random random = new Random(5);
        int height = 100 * context.primes().bits();
        List<Rational> vector = ratios(random, 40, height, BigInteger.valueOf(3).pow(height * 5 / 8));
        AtomicInteger primes = new AtomicInteger();
        Lifter.Lifted lifted = Lifter.ofRatios(context.sequential(), vector.size(), height)
                .repeatable()
                .lift(field -> {
                    primes.incrementAndGet();
                    return image(field, vector);
                });
        assertEquals(vector, IntStream.rangeClosed(0, 40).mapToObj(lifted::get).toList());
        assertTrue(primes.get() <= 123, primes::toString);
    }

    /** Returns fractions with one denominator, and then 1. */
    private static List<Rational> ratios(Random random, int count, int bits, BigInteger denominator) {
        return Stream.concat(
                        Stream.generate(() -> new BigInteger(bits, random).subtract(new BigInteger(bits, random)))
                                .limit(count),
                        Stream.of(denominator))
                .map(numerator -> Rational.of(numerator, denominator))
                .toList();
    }

    @Test
    void findsADenominatorThatOneEntryAloneHas() {
        List<Rational> vector = IntStream.range(0, 3000)
                .mapToObj(i -> Rational.of(6L * i, i == 1001 ? -4 : -1))
                .toList();
        List<BigInteger> primitive = new Lifter(context, vector.size(), 64)
                .liftPrimitive(context.primes().random(), field -> image(field, vector));
        assertEquals(List.of(BigInteger.valueOf(4000), BigInteger.valueOf(1001)), primitive.subList(1000, 1002));
    }

    /** The probes miss a lone half at about one place in 64, so some of these are found only as the primes combine. */
    @Test
    void findsALoneHalfWhereverItIs() {
        for (int place = 0; place < 400; place++) {
            int half = place;
            List<Rational> vector = IntStream.range(0, 400)
                    .mapToObj(i -> Rational.of(2 * i + 1, i == half ? 2 : 1))
                    .toList();
            Lifter.Lifted lifted = new Lifter(context.sequential(), 400, 64).lift(field -> image(field, vector));
            assertEquals(vector, IntStream.range(0, 400).mapToObj(lifted::get).toList());
        }
    }

    /**
     * All entries but one share the factor 6, which the probes then show as part of the content in one run of 64 or so.
     * The lone entry lies in the last block, so that the others are done by then.
     */
    @Test
    void contentIsFoundExactlyInEitherRadix() {
        BigInteger content = BigInteger.valueOf(-35).pow(21);
        for (int trial = 0; trial < 300; trial++) {
            int lone = 1024 + trial % 30;
            List<BigInteger> expected = IntStream.range(0, 1060)
                    .mapToObj(i -> BigInteger.valueOf(i == lone ? 1 : 6L * (i - 7))
                            .multiply(BigInteger.TEN.pow(i % 5 == 0 && i != lone ? 27 : 0)))
                    .toList();
            Lifter lifter = new Lifter(context.sequential(), expected.size(), 200);
            lifter.collect(
                    context.primes().random(), field -> field.reduce(expected).scale(field.element(content)));
            if (trial % 3 == 0) {
                assertEquals(expected, lifter.primitive(Radix.BINARY));
            } else {
                WitnessedDigits digits = new WitnessedDigits(
                        context.sequential(), lifter.primitive(Radix.DECIMAL), FreshPrime.field(context));
                assertEquals(
                        expected.toString(),
                        IntStream.range(0, expected.size())
                                .mapToObj(i -> (digits.signum(i) < 0 ? "-" : "") + digits.digits(i))
                                .toList()
                                .toString());
            }
        }
    }

    @Test
    void longVectorsOfRatiosTakeAFifteenthMorePrimes() {
        int height = 60 * context.primes().bits();
        List<Rational> some =
                ratios(new Random(6), 50, height, BigInteger.valueOf(3).pow(height * 5 / 8));
        int[] places = new Random(7).ints(23_000, 0, some.size()).toArray();
        AtomicInteger primes = new AtomicInteger();
        Lifter.Lifted lifted = Lifter.ofRatios(context.sequential(), places.length, height)
                .repeatable()
                .lift(field -> {
                    primes.incrementAndGet();
                    return image(field, some).select(places);
                });
        assertEquals(
                IntStream.of(places).limit(100).mapToObj(some::get).toList(),
                IntStream.range(0, 100).mapToObj(lifted::get).toList());
        assertTrue(primes.get() <= 67, primes::toString);
    }

    @Test
    void reportsWhyEveryPrimeIsUnlucky() {
        IllegalStateException failure = assertThrows(
                IllegalStateException.class,
                () -> new Lifter(context, 1, 500).lift(field -> {
                    throw new UnluckyPrimeException("singular");
                }));
        assertEquals("singular", failure.getMessage());
    }

    @Test
    void givesUpOnImagesOfNoOneVector() {
        assertThrows(IllegalStateException.class, () -> new Lifter(context, 2, 64).lift(field -> field.generic(2, 0)));
        assertThrows(
                IllegalStateException.class,
                () -> Lifter.ofRatios(context, 9, 64).lift(field -> field.generic(9, 0)));
    }

    @Test
    void oneOfTwoJobsThatStartTogetherGetsTheDirectory(@TempDir Path parent) {
        for (int trial = 0; trial < 200; trial++) {
            Path folder = parent.resolve("work" + trial);
            Phaser start = new Phaser(2);
            List<CompletableFuture<Boolean>> claims = Stream.of("one\n", "another\n")
                    .map(job -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                try {
                                    WorkDirectory.open(folder, job, 1);
                                    return true;
                                } catch (IllegalArgumentException e) {
                                    assertTrue(e.getMessage().contains("belongs to another job"), e::getMessage);
                                    return false;
                                }
                            },
                            work -> new Thread(work).start()))
                    .toList();
            assertNotEquals(claims.get(0).join(), claims.get(1).join());
        }
    }
}
