package org.shimura.math.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A nonzero integer as a squarefree one times a square.
 *
 * @param core the squarefree factor, with the sign
 * @param root of the square
 * @param primes those of the core
 */
public record Squarefree(BigInteger core, BigInteger root, List<Long> primes) {
    /** Factors a number that {@link SmoothNumbers#primes} can. */
    public static Squarefree of(BigInteger n) {
        BigInteger core = BigInteger.valueOf(n.signum());
        List<Long> odd = new ArrayList<>();
        for (Map.Entry<Long, Integer> power : SmoothNumbers.primes(n).entrySet()) {
            if (power.getValue() % 2 == 1) {
                core = core.multiply(BigInteger.valueOf(power.getKey()));
                odd.add(power.getKey());
            }
        }
        return new Squarefree(core, n.divide(core).sqrt(), List.copyOf(odd));
    }
}
