package org.shimura.math.lifting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.Reference;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.PrimeField;
import org.shimura.contract.Tools;
import org.shimura.engine.Engine;
import org.shimura.engine.ForwardingEngine;
import org.shimura.math.arithmetic.Integers;

class PrimeSupplyTest {
    private static List<Long> first(int count, PrimitiveIterator.OfLong primes) {
        return LongStream.generate(primes::nextLong).limit(count).boxed().toList();
    }

    /** Cornacchia's algorithm: tells whether p is s^2 + norm v^2. */
    private static boolean isRepresented(long p, long norm) {
        PrimeField field = PrimeField.of(p);
        long[] roots = Tools.engine("java").modular().roots(field, new long[] {norm % p, 0, 1});
        long a = p;
        long b = roots.length == 0 ? 0 : roots[0];
        while (b > Integers.sqrt(p)) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return (p - b * b) % norm == 0 && Integers.isSquare((p - b * b) / norm);
    }

    @ParameterizedTest
    @CsvSource({"48,-35,7", "48,-163,1009", "40,-20,101", "53,-7,30", "59,-35,211"})
    void splitPrimesHaveTheirSizeTheirFormAndRootsOfUnity(int bits, long d, int level) {
        PrimeSupply supply = new PrimeSupply(bits);
        for (List<Long> primes :
                List.of(first(150, supply.fixedSplit(d, level)), first(150, supply.randomSplit(d, level)))) {
            assertEquals(primes.size(), Set.copyOf(primes).size());
            for (long p : primes) {
                assertEquals(bits, BigInteger.valueOf(p).bitLength());
                assertEquals(1, p % (1 << 14));
                assertTrue(BigInteger.valueOf(p).isProbablePrime(40) && isRepresented(p, -d * level * level));
            }
        }
    }

    /** The curve of least area takes the most: about n log2(N) / area bits, with a fifth to spare here. */
    @Test
    void thereAreEnoughForTheHighestLevel() {
        PrimitiveIterator.OfLong primes = new PrimeSupply(48).fixedSplit(-19, 9973);
        Set<Long> seen = new HashSet<>();
        Set<Integer> sizes = new TreeSet<>();
        for (long bits = 0; bits < 9974L * 16 * 12; ) {
            long p = primes.nextLong();
            assertTrue(seen.add(p));
            sizes.add(BigInteger.valueOf(p).bitLength());
            bits += BigInteger.valueOf(p).bitLength() - 1;
        }
        assertEquals(Set.of(48, 59), sizes);
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 48, 53, 59})
    void aJobTakesThePrimesThatItsEngineAsksFor(int bits) {
        Set<Integer> sizes = ConcurrentHashMap.newKeySet();
        Engine engine = new ForwardingEngine(Tools.engine("java")) {
            @Override
            public String name() {
                return "choosy";
            }

            @Override
            public String version() {
                return "1";
            }

            @Override
            public int primeBits() {
                return bits;
            }

            @Override
            public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
                sizes.add(BigInteger.valueOf(field.modulus()).bitLength());
                return super.productOfLinearFactors(field, roots);
            }
        };
        assertEquals(
                Reference.modularPolynomial("15-13"),
                Shimura.using(engine).modularPolynomial(ShimuraCurve.of(15), 13).polynomial());
        assertEquals(Set.of(bits), sizes);
    }
}
