package org.shimura.math.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.shimura.internal.Interruption;
import org.shimura.internal.Limbs;

/** Takes the small primes out of a long integer, one range after another, with a single pass for several primes. */
final class TrialDivision {
    private final Consumer<BigInteger> factors;
    private BigInteger rest;

    /** Takes a positive integer, and a listener that hears each prime as often as it divides. */
    TrialDivision(BigInteger n, Consumer<BigInteger> factors) {
        this.factors = factors;
        rest = n.shiftRight(n.getLowestSetBit());
        for (int i = 0; i < n.getLowestSetBit(); i++) {
            factors.accept(BigInteger.TWO);
        }
    }

    BigInteger rest() {
        return rest;
    }

    /** Tells whether what is left is 1 or a prime, given that the primes below a bound are gone. */
    boolean isFinished(long bound) {
        return rest.compareTo(BigInteger.valueOf(bound).pow(2)) < 0;
    }

    /**
     * Removes the odd primes of a range that pass a test, and tells whether there was one. The range starts above 1.
     */
    boolean remove(long from, int length, LongPredicate test) {
        Interruption.check();
        long[] primes = LongStream.of(oddPrimes(from, length)).filter(test).toArray();
        long[] words = Limbs.of(rest, Long.SIZE);
        boolean found = false;
        for (int start = 0, end = 0; start < primes.length; start = end) {
            long product = 1;
            while (end < primes.length && product <= Long.MAX_VALUE / 2 / primes[end]) {
                product *= primes[end++];
            }
            long remainder = remainder(words, product);
            for (int i = start; i < end; i++) {
                if (remainder % primes[i] == 0) {
                    divideOut(BigInteger.valueOf(primes[i]));
                    found = true;
                }
            }
        }
        return found;
    }

    private void divideOut(BigInteger prime) {
        for (BigInteger[] division = rest.divideAndRemainder(prime);
                division[1].signum() == 0;
                division = rest.divideAndRemainder(prime)) {
            rest = division[0];
            factors.accept(prime);
        }
    }

    private static long[] oddPrimes(long from, int length) {
        boolean[] composite = new boolean[length];
        for (long q = 3; q * q < from + length; q += 2) {
            long first = Math.max(q, (from + q - 1) / q | 1) * q;
            for (long i = first - from; i < length; i += 2 * q) {
                composite[(int) i] = true;
            }
        }
        long[] primes = new long[length / 2 + 1];
        int count = 0;
        for (int i = (int) (~from & 1); i < length; i += 2) {
            primes[count] = from + i;
            count += composite[i] ? 0 : 1;
        }
        return Arrays.copyOf(primes, count);
    }

    /**
     * Returns the number times a unit modulo an odd m below 2^62, by Hensel's division: each step subtracts the
     * multiple of m that clears the lowest word, and the carry stays at most m.
     */
    private static long remainder(long[] words, long m) {
        long inverse = Integers.inverseModuloWord(m);
        long carry = 0;
        for (long word : words) {
            long difference = word - carry;
            long borrow = (~word & difference) >>> 63;
            long quotient = difference * inverse;
            carry = Math.multiplyHigh(quotient, m) + ((quotient >> 63) & m) + borrow;
        }
        return carry;
    }
}
