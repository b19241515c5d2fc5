package org.shimura.math.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shimura.contract.Pari;

class LegendreTest {
    @Test
    void hilbertSymbolsAreThoseOfPari() throws Exception {
        StringBuilder ours = new StringBuilder();
        for (int p : new int[] {2, 3, 5}) {
            for (int a = -30; a <= 30; a++) {
                for (int b = -30; b <= 30 && a != 0; b++) {
                    ours.append(b == 0 ? "" : HilbertSymbol.of(BigInteger.valueOf(a), BigInteger.valueOf(b), p) + 1);
                }
            }
        }
        assertEquals(
                List.of(ours.toString()),
                Pari.run("forprime(p = 2, 5, for(a = -30, 30, for(b = -30, 30,"
                        + " if(a*b, print1(hilbert(a, b, p) + 1))))); print()"));
    }

    @Test
    void everyConicWithoutAnObstacleGetsAPoint() {
        Random random = new Random(1);
        int solved = 0;
        for (int trial = 0; trial < 3000; trial++) {
            int bound = trial % 2 == 0 ? 20 : 1_000_000;
            BigInteger a = BigInteger.valueOf(random.nextInt(-bound, bound));
            BigInteger b = BigInteger.valueOf(random.nextInt(-bound, bound));
            if (a.signum() * b.signum() != 0 && Legendre.obstacle(a, b).isEmpty()) {
                List<BigInteger> point = Legendre.solve(a, b);
                assertEquals(
                        point.get(0).pow(2),
                        a.multiply(point.get(1).pow(2))
                                .add(b.multiply(point.get(2).pow(2))));
                assertTrue(point.stream().anyMatch(c -> c.signum() != 0));
                solved++;
            }
        }
        assertTrue(solved > 300);
    }
}
