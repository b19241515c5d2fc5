package org.shimura.core.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shimura.Reference;
import org.shimura.core.arithmetic.Integers;

class QuotientTest {
    private static IntStream discriminants(int bound) {
        return IntStream.rangeClosed(2, bound).filter(d -> Integers.moebius(d) == 1);
    }

    @Test
    void genusZeroQuotientsAreThoseOfPadurariuAndSaia() {
        assertEquals(
                Reference.table("genus-zero.tsv").stream()
                        .map(row -> Integer.valueOf(row.get(0)))
                        .toList(),
                discriminants(5000)
                        .filter(d -> Quotient.full(d).genus() == 0)
                        .boxed()
                        .toList());
    }

    /** Voight, Shimura curves of genus at most two, at level 1. */
    @Test
    void curvesOfSmallGenusAreTheKnownOnes() {
        List<List<Integer>> byGenus = List.of(List.of(6, 10, 22), List.of(14, 15, 21, 33, 34, 46), List.of(26, 38, 58));
        for (int g = 0; g < byGenus.size(); g++) {
            int genus = g;
            assertEquals(
                    byGenus.get(g),
                    discriminants(500)
                            .filter(d -> Quotient.generatedBy(d, List.of()).genus() == genus)
                            .boxed()
                            .toList());
        }
    }
}
