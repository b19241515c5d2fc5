package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.internal.Primes;

/** The contract of {@link BigIntegers}. */
public interface BigIntegersContract extends EngineUnderTest {
    @Seeded
    default void residuesGiveTheIntegersBack(@ForAll long seed) {
        Samples samples = new Samples(seed);
        checkRoundTrip(
                samples,
                Stream.generate(samples::field)
                        .limit(1 + samples.upTo(6))
                        .distinct()
                        .toList(),
                12);
    }

    @Test
    default void residuesModuloManyPrimesGiveTheIntegersBack() {
        List<PrimeField> fields = LongStream.iterate(Samples.FOURIER.modulus(), Primes::fourierPrimeBelow)
                .limit(300)
                .mapToObj(PrimeField::of)
                .toList();
        for (int count : new int[] {1, 2, 3, 64, 71, 300}) {
            checkRoundTrip(new Samples(count), fields.subList(0, count), 12);
        }
        assertEquals(List.of(), engine().integers().chineseRemainder(fields, new long[fields.size()][0]));
    }

    /** Tries both ends of (-M/2, M/2], the word limits, numbers with runs of nines, and random values. */
    private void checkRoundTrip(Samples samples, List<PrimeField> fields, int randoms) {
        BigInteger product =
                fields.stream().map(f -> BigInteger.valueOf(f.modulus())).reduce(BigInteger.ONE, BigInteger::multiply);
        BigInteger most = product.shiftRight(1);
        BigInteger least = most.subtract(product).add(BigInteger.ONE);
        List<BigInteger> values = new ArrayList<>(Samples.BOUNDARIES);
        values.addAll(List.of(least, most));
        for (int digits : new int[] {14, 28, most.bitLength() / 4}) {
            BigInteger power = BigInteger.TEN.pow(digits);
            values.addAll(
                    List.of(power, power.negate(), power.subtract(BigInteger.ONE), BigInteger.ONE.subtract(power)));
        }
        for (int i = 0; i < randoms; i++) {
            values.add(samples.integer(most.bitLength()));
        }
        values.removeIf(v -> v.compareTo(least) < 0 || v.compareTo(most) > 0);
        long[][] residues = ModularOracle.table(
                fields.size(), values.size(), (i, j) -> fields.get(i).reduce(values.get(j)));
        assertEquals(values, engine().integers().chineseRemainder(fields, residues));
        assertArrayEquals(residues, engine().integers().residues(fields, values));
        assertArrayEquals(
                values.stream().map(BigIntegersContract::places).toArray(long[][]::new),
                engine().integers().decimalRemainder(fields, residues));
    }

    /** Division rounds towards 0, so the remainders have the sign of the number. */
    private static long[] places(BigInteger value) {
        LongStream.Builder places = LongStream.builder();
        BigInteger[] division = {value};
        while (division[0].signum() != 0) {
            division = division[0].divideAndRemainder(BigInteger.TEN.pow(BigIntegers.PLACE_DIGITS));
            places.add(division[1].longValueExact());
        }
        return places.build().toArray();
    }

    /** Enough columns for vector kernels, and enough short primes for those to take them in groups of either size. */
    @Test
    default void manyIntegersGoToResiduesAndBack() {
        List<PrimeField> fields = LongStream.iterate(Samples.NARROW.modulus(), Primes::fourierPrimeBelow)
                .limit(650)
                .mapToObj(PrimeField::of)
                .toList();
        for (int count : new int[] {1, 2, 5, 31, 241, 650}) {
            checkRoundTrip(new Samples(count), fields.subList(0, count), 140);
        }
        checkRoundTrip(
                new Samples(1),
                LongStream.of(2, 3, 5, 65_537).mapToObj(PrimeField::of).toList(),
                140);
    }

    @Test
    default void residuesTakeAnyFields() {
        List<PrimeField> twice = Collections.nCopies(2, PrimeField.of(7));
        assertArrayEquals(
                new long[][] {{4}, {4}}, engine().integers().residues(twice, List.of(BigInteger.TEN.negate())));
        assertArrayEquals(new long[2][0], engine().integers().residues(twice, List.of()));
        assertArrayEquals(new long[0][], engine().integers().residues(List.of(), List.of(BigInteger.TEN)));
        assertThrows(IllegalArgumentException.class, () -> engine().integers().decimalRemainder(twice, new long[2][1]));
    }

    @Test
    default void decimalsAreThoseOfBigInteger() {
        Samples samples = new Samples(13);
        List<BigInteger> values = new ArrayList<>(Samples.BOUNDARIES);
        for (int digits : new int[] {1, 9, 18, 19, 20, 36, 72, 288, 1000, 1152, 4608, 20_000}) {
            BigInteger power = BigInteger.TEN.pow(digits);
            values.addAll(List.of(
                    power,
                    power.subtract(BigInteger.ONE),
                    power.add(BigInteger.ONE).negate()));
            values.add(samples.integer(3 * digits));
        }
        assertEquals(
                values.stream().map(BigInteger::toString).toList(),
                engine().integers().toDecimal(values));
        assertEquals(List.of(), engine().integers().toDecimal(List.of()));
    }
}
