package org.shimura.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import org.shimura.algebra.PrimeField;

/**
 * Phi(12345, 678) / Phi(12345, 91011) modulo 2^61 - 1, for a symmetric Phi in the coeffs format. It takes one pass and
 * constant memory, and shares no code with the reader of {@code shimura verify}.
 */
final class Fingerprint {
    private static final PrimeField FIELD = PrimeField.of((1L << 61) - 1);
    private static final long X = 12345;
    private static final long Y_ABOVE = 678;
    private static final long Y_BELOW = 91011;

    /** Digits are gathered in a long up to this scale, which is below the modulus. */
    private static final long CHUNK = 1_000_000_000_000_000_000L;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private long line = 1;

    private Fingerprint(InputStream in) {
        this.in = in;
    }

    /**
     * Reads lines {@code [i,j] c} with {@code i >= j}, each ending in a line feed.
     *
     * @throws IllegalArgumentException if a line is malformed or cut short, or the denominator is 0
     */
    static long of(InputStream in) throws IOException {
        return new Fingerprint(in).read();
    }

    private long read() throws IOException {
        long above = 0;
        long below = 0;
        for (; peek() >= 0; line++) {
            require(accept('['));
            long i = natural();
            require(accept(','));
            long j = natural();
            require(i >= j && accept(']') && accept(' '));
            long coefficient = accept('-') ? FIELD.negate(natural()) : natural();
            require(accept('\n'));
            above = FIELD.add(above, FIELD.multiply(coefficient, monomials(i, j, Y_ABOVE)));
            below = FIELD.add(below, FIELD.multiply(coefficient, monomials(i, j, Y_BELOW)));
        }
        if (below == 0) {
            throw new IllegalArgumentException("there is no fingerprint: the file is empty or its denominator is 0");
        }
        return FIELD.divide(above, below);
    }

    /** Returns x^i y^j, plus its mirror image if that is another term. */
    private static long monomials(long i, long j, long y) {
        long term = FIELD.multiply(FIELD.pow(X, i), FIELD.pow(y, j));
        return i == j ? term : FIELD.add(term, FIELD.multiply(FIELD.pow(X, j), FIELD.pow(y, i)));
    }

    /** Returns the residue of a run of digits. */
    private long natural() throws IOException {
        require(isDigit(peek()));
        long residue = 0;
        while (isDigit(peek())) {
            long chunk = 0;
            long scale = 1;
            for (; scale < CHUNK && isDigit(peek()); scale *= 10) {
                chunk = 10 * chunk + (buffer[position++] - '0');
            }
            residue = FIELD.add(FIELD.multiply(residue, scale), chunk);
        }
        return residue;
    }

    private static boolean isDigit(int symbol) {
        return symbol >= '0' && symbol <= '9';
    }

    private boolean accept(char symbol) throws IOException {
        boolean found = peek() == symbol;
        if (found) {
            position++;
        }
        return found;
    }

    /** Returns the next byte, or -1 at the end. */
    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = in.readNBytes(buffer, 0, buffer.length);
        }
        return position < limit ? buffer[position] & 0xff : -1;
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException("line " + line + " is not a whole line [i,j] c with i >= j");
        }
    }
}
