package org.shimura.contract;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.shimura.algebra.IntPolynomial;

/**
 * Two polynomials of one length, each with all its coefficients near 2^k or -2^k.
 *
 * @param name says which pair failed
 * @param f the first
 * @param g the second, whose k is that of f or one more
 */
record NearPowers(String name, IntPolynomial f, IntPolynomial g) {
    private static final int[] WORDS = {1, 2, 3, 9, 16};

    /** Returns pairs whose product fills a whole number of words, or is one bit off. */
    static List<NearPowers> sweep(int... lengths) {
        Random random = new Random(2790);
        List<NearPowers> pairs = new ArrayList<>();
        for (int length : lengths) {
            for (int words : WORDS) {
                for (int excess = -1; excess <= 1; excess++) {
                    pairs.addAll(filling(words * Long.SIZE + excess, length, random));
                }
            }
        }
        return pairs;
    }

    /** Returns pairs whose product has a middle coefficient near 2^(bits - 1) or its negative, for a length 2^m. */
    static List<NearPowers> filling(int bits, int length, Random random) {
        int sum = bits - 1 - BigInteger.valueOf(length - 1).bitLength();
        int k = sum / 2;
        int l = sum - k;
        String name = "length " + length + ", 2^" + k + " and 2^" + l;
        return List.of(
                new NearPowers(
                        name + ", just below, opposite signs",
                        near(k, -1, length, random),
                        near(l, -1, length, random).negate()),
                new NearPowers(
                        name + ", just below, alternating signs",
                        alternate(near(k, -1, length, random)),
                        alternate(near(l, -1, length, random))),
                new NearPowers(
                        name + ", just above, both negative",
                        near(k, 1, length, random).negate(),
                        near(l, 1, length, random).negate()));
    }

    /** The coefficients are 1 to 4 away from 2^k, on that side. */
    private static IntPolynomial near(int k, int side, int length, Random random) {
        BigInteger power = BigInteger.ONE.shiftLeft(k);
        return IntPolynomial.generate(length, i -> power.add(BigInteger.valueOf(side * random.nextLong(1, 5))));
    }

    /** Returns f(-x). */
    private static IntPolynomial alternate(IntPolynomial f) {
        return IntPolynomial.generate(
                f.degree() + 1,
                i -> i % 2 == 0 ? f.coefficient(i) : f.coefficient(i).negate());
    }

    IntPolynomial product() {
        return f.multiply(g);
    }
}
