package org.shimura.math.arithmetic;

/**
 * The class number of a fundamental discriminant {@code d < 0}, as the number of reduced forms (a, b, c), in about
 * sqrt|d| steps. While {@code 4a^2 < |d|}, every root b of b^2 = d mod 4a gives one, and the number of roots is
 * multiplicative in a.
 */
public final class ClassNumber {
    /** Covers every a so far. A trace formula takes millions of class numbers, and they share it. */
    private static volatile Factors known = new Factors(1);

    private ClassNumber() {}

    /** Each a from 2 to a bound as its largest prime times a cofactor. */
    private static final class Factors {
        final int[] primes;
        final int[] cofactors;

        Factors(int bound) {
            primes = new int[bound + 1];
            cofactors = new int[bound + 1];
            for (int q = 2; q <= bound; q++) {
                if (primes[q] == 0) {
                    for (int k = bound / q; k >= 1; k--) {
                        primes[k * q] = q;
                        cofactors[k * q] = k;
                    }
                }
            }
        }
    }

    public static long of(long d) {
        int bound = (int) Integers.sqrt(-d / 3);
        Factors factors = known;
        if (factors.primes.length <= bound) {
            factors = new Factors(2 * bound);
            known = factors;
        }
        int[] roots = countRoots(d, factors, bound);
        int certain = (int) Math.max(1, Integers.sqrt((-d - 1) / 4));
        long count = 0;
        for (int a = 1; a <= certain; a++) {
            count += roots[a];
        }
        for (int a = certain + 1; a <= bound; a++) {
            count += roots[a] > 0 ? reducedForms(d, a, factors.primes[a]) : 0;
        }
        return count;
    }

    /**
     * Entry a counts the b modulo 2a. A prime q brings 1 + (d/q) of them, and its square no more unless q divides d.
     */
    private static int[] countRoots(long d, Factors factors, int bound) {
        int[] roots = new int[bound + 1];
        roots[1] = 1;
        for (int a = 2; a <= bound; a++) {
            int q = factors.primes[a];
            int rest = factors.cofactors[a];
            if (rest == 1) {
                roots[a] = 1 + SquareRoots.symbol(d, q);
            } else {
                roots[a] = roots[rest] * (factors.primes[rest] == q ? roots[q] / 2 : roots[q]);
            }
        }
        return roots;
    }

    /** Counts the reduced forms that start with a, trying only the b that are right modulo its prime q. */
    private static int reducedForms(long d, long a, int q) {
        long root = SquareRoots.of(d, q);
        return reducedForms(d, a, q, root) + (root == 0 || q == 2 ? 0 : reducedForms(d, a, q, q - root));
    }

    /** Goes down from b = a, through one class modulo q, while c is at least a. */
    private static int reducedForms(long d, long a, int q, long root) {
        int count = 0;
        for (long b = root == 0 ? a : a - q + root; b >= 0 && b * b - d >= 4 * a * a; b -= q) {
            long ac4 = b * b - d;
            if ((ac4 & 3) == 0 && ac4 % (4 * a) == 0) {
                count += b == 0 || b == a || ac4 == 4 * a * a ? 1 : 2;
            }
        }
        return count;
    }
}
