package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.PrimeField;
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
                        .toList());
    }

    @Test
    default void residuesModuloManyPrimesGiveTheIntegersBack() {
        List<PrimeField> fields = LongStream.iterate(Samples.FOURIER.modulus(), Primes::fourierPrimeBelow)
                .limit(300)
                .mapToObj(PrimeField::of)
                .toList();
        for (int count : new int[] {1, 2, 3, 64, 71, 300}) {
            checkRoundTrip(new Samples(count), fields.subList(0, count));
        }
        assertEquals(List.of(), engine().integers().chineseRemainder(fields, new long[fields.size()][0]));
    }

    /** Tries both ends of (-M/2, M/2], the word limits and random values. */
    private void checkRoundTrip(Samples samples, List<PrimeField> fields) {
        BigInteger product =
                fields.stream().map(f -> BigInteger.valueOf(f.modulus())).reduce(BigInteger.ONE, BigInteger::multiply);
        BigInteger most = product.shiftRight(1);
        BigInteger least = most.subtract(product).add(BigInteger.ONE);
        List<BigInteger> values = new ArrayList<>(Samples.BOUNDARIES);
        values.addAll(List.of(least, most));
        for (int i = 0; i < 12; i++) {
            values.add(samples.integer(most.bitLength()));
        }
        values.removeIf(v -> v.compareTo(least) < 0 || v.compareTo(most) > 0);
        long[][] residues = ModularOracle.table(
                fields.size(), values.size(), (i, j) -> fields.get(i).reduce(values.get(j)));
        assertEquals(values, engine().integers().chineseRemainder(fields, residues));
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
