package org.shimura.purejava.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shimura.internal.Euclid;
import org.shimura.internal.IntegralLll;

/**
 * A shrinking lattice that always holds the indicator vector of each true factor among r modular ones. A vector is r
 * coordinates, multiplied by a weight, and one more coordinate for each constraint so far.
 */
final class Knapsack {
    private final int count;

    /** At least 1 + r / 2, the most that a true factor has in the coordinate of a constraint. */
    private final BigInteger weight;

    private List<BigInteger[]> basis = new ArrayList<>();

    Knapsack(int count) {
        this.count = count;
        weight = BigInteger.valueOf((count + 3) / 2);
        for (int i = 0; i < count; i++) {
            BigInteger[] unit = new BigInteger[count];
            Arrays.fill(unit, BigInteger.ZERO);
            unit[i] = weight;
            basis.add(unit);
        }
    }

    /**
     * Uses that over a true factor the residues, each from 0 to modulus - 1, add up to at most modulus / 2^bits in
     * absolute value. They are scaled to 2^bits and rounded, each by at most 1/2. Tells whether that was news.
     */
    boolean constrain(BigInteger[] residues, BigInteger modulus, int bits) {
        BigInteger[] scaled = new BigInteger[count];
        Arrays.setAll(
                scaled,
                i -> residues[i]
                        .shiftLeft(bits + 1)
                        .divide(modulus)
                        .add(BigInteger.ONE)
                        .shiftRight(1));
        int width = basis.get(0).length;
        BigInteger squaredBound = weight.pow(2).multiply(BigInteger.valueOf(width + 1L));
        BigInteger[] wrap = new BigInteger[width + 1];
        Arrays.fill(wrap, BigInteger.ZERO);
        wrap[width] = BigInteger.ONE.shiftLeft(bits);
        List<BigInteger[]> extended = new ArrayList<>();
        extended.add(wrap);
        boolean news = false;
        for (BigInteger[] vector : basis) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < count; i++) {
                sum = sum.add(vector[i].multiply(scaled[i]));
            }
            BigInteger[] longer = Arrays.copyOf(vector, width + 1);
            longer[width] = Euclid.balanced(sum.divide(weight), wrap[width]);
            news |= longer[width].pow(2).compareTo(squaredBound) > 0;
            extended.add(longer);
        }
        if (news) {
            basis = IntegralLll.shortSpan(extended, squaredBound);
        }
        return news;
    }

    /**
     * Groups the modular factors on which all lattice vectors agree, so that no group straddles two true factors.
     * Returns nothing while the groups outnumber the dimension, for then they cannot all be true.
     */
    Optional<List<List<Integer>>> groups() {
        Map<List<BigInteger>, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            groups.computeIfAbsent(basis.stream().map(vector -> vector[index]).toList(), key -> new ArrayList<>())
                    .add(i);
        }
        return groups.size() <= basis.size() ? Optional.of(List.copyOf(groups.values())) : Optional.empty();
    }
}
