package org.shimura.math.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.shimura.contract.Pari;

class QuadraticOrderTest {
    private static long primitiveReducedForms(long d) {
        long count = 0;
        for (long a = 1; 3 * a * a <= -d; a++) {
            for (long b = 1 - a; b <= a; b++) {
                long c = (b * b - d) / (4 * a);
                if (b * b - 4 * a * c == d
                        && (c > a || (c == a && b >= 0))
                        && Integers.gcd(Integers.gcd(a, b), c) == 1) {
                    count++;
                }
            }
        }
        return count;
    }

    @Test
    void classNumberCountsTheReducedForms() {
        for (long d = -3; d >= -6000; d--) {
            if (QuadraticOrder.isDiscriminant(d)) {
                assertEquals(d, QuadraticOrder.of(d).discriminant());
                assertEquals(primitiveReducedForms(d), QuadraticOrder.of(d).classNumber(), "d = " + d);
            }
        }
    }

    @Test
    void largeClassNumbersAreThoseOfPari() throws Exception {
        List<Long> discriminants = new SplittableRandom(1)
                .longs(400, -2_000_000_000L, -3)
                .filter(QuadraticOrder::isDiscriminant)
                .boxed()
                .toList();
        assertEquals(
                Pari.run("foreach(" + discriminants + ", d, print(qfbclassno(d)))"),
                discriminants.stream()
                        .map(d -> String.valueOf(QuadraticOrder.of(d).classNumber()))
                        .toList());
    }
}
