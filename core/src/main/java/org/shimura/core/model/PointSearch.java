package org.shimura.core.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shimura.algebra.PrimeField;
import org.shimura.core.cover.BinaryForm;
import org.shimura.core.forms.ProjectivePoint;
import org.shimura.math.arithmetic.Integers;

/** Looks for points of small height on a system y_i^2 = H_i(x), with a quadratic sieve on the numerators of x. */
final class PointSearch {
    private static final int[] SIEVE = {3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61};

    private final List<BinaryForm> forms;
    private final int bound;

    /** Entry [k][b] has bit a + bound set if all forms are squares at (a, b) modulo the k-th prime. */
    private final BitSet[][] allowed = new BitSet[SIEVE.length][];

    private PointSearch(List<BinaryForm> forms, int bound) {
        this.forms = forms;
        this.bound = bound;
        Arrays.setAll(allowed, k -> patterns(PrimeField.of(SIEVE[k])));
    }

    /** Returns each x above which all forms are squares, with numerator and denominator up to a bound, lazily. */
    static Stream<ProjectivePoint> upTo(List<BinaryForm> forms, int bound) {
        PointSearch search = new PointSearch(forms, bound);
        return IntStream.rangeClosed(0, bound).boxed().flatMap(search::withDenominator);
    }

    private BitSet[] patterns(PrimeField field) {
        int prime = (int) field.modulus();
        List<int[]> fibres = forms.stream().map(form -> form.fibres(field)).toList();
        BitSet[] patterns = new BitSet[prime];
        Arrays.setAll(patterns, b -> new BitSet());
        for (int x = 0; x <= prime; x++) {
            int at = x;
            if (fibres.stream().allMatch(counts -> counts[at] > 0)) {
                for (int unit = 1; unit < prime; unit++) {
                    int a = x == prime ? unit : x * unit % prime;
                    for (int bit = (a + bound) % prime; bit <= 2 * bound; bit += prime) {
                        patterns[x == prime ? 0 : unit].set(bit);
                    }
                }
            }
        }
        return patterns;
    }

    private Stream<ProjectivePoint> withDenominator(int b) {
        BitSet survivors = new BitSet();
        survivors.set(b == 0 ? bound + 1 : 0, b == 0 ? bound + 2 : 2 * bound + 1);
        for (int k = 0; k < SIEVE.length; k++) {
            survivors.and(allowed[k][b % SIEVE[k]]);
        }
        return survivors.stream()
                .map(bit -> bit - bound)
                .filter(a -> Integers.gcd(a, b) == 1)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .map(a -> new ProjectivePoint(BigInteger.valueOf(a), BigInteger.valueOf(b)))
                .filter(x -> WeightedPoint.above(forms, x).isPresent());
    }
}
