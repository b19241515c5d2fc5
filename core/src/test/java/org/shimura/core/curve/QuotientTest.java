package org.shimura.core.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.Reference;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.math.arithmetic.Integers;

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
                        .filter(d -> Quotient.full(d, 1).genus() == 0)
                        .boxed()
                        .toList());
    }

    @Test
    void pairsOfGenusZeroAreTheKnownOnesAndHaveTheirGenusAbove() {
        List<List<String>> found = new ArrayList<>();
        discriminants(800)
                .forEach(d -> IntStream.rangeClosed(2, 5000 / d)
                        .filter(m -> Integers.moebius((long) d * m) != 0)
                        .mapToObj(m -> Quotient.full(d, m))
                        .filter(full -> full.genus() == 0)
                        .forEach(full -> found.add(Stream.of(
                                        d,
                                        full.eichlerLevel(),
                                        full.withGroup(List.of()).genus())
                                .map(String::valueOf)
                                .toList())));
        assertEquals(
                Reference.table("genus-zero-level.tsv").stream()
                        .map(row -> row.subList(0, 3))
                        .toList(),
                found);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6,1|6",
                "6, 5|6,5",
                "6,5/w2,w3,w5|6,5",
                "6,5/w30,w2|6,5/w2,w15",
                "6,5/w1,w2,w15,w30|6,5/w2,w15",
                "6,5/W_1|6,5/w1"
            })
    void anyGeneratorsNameTheSameCurve(String given, String name) {
        assertEquals(name, BuiltInCurves.quotient(given).name());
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
                            .filter(d ->
                                    Quotient.full(d, 1).withGroup(List.of()).genus() == genus)
                            .boxed()
                            .toList());
        }
    }
}
