package org.shimura.engine;

import java.math.BigInteger;
import java.util.Optional;
import org.shimura.algebra.LargeField;

/**
 * Arithmetic over one {@link LargeField}, on vectors of its residues. Each method has the contract of its namesake in
 * {@link ModularKernels}, with lengths counted in residues. Any number of threads may share an instance.
 */
public interface FieldKernels {
    long[] multiply(long[] f, long[] g);

    long[][] divideWithRemainder(long[] f, long[] g);

    long[] gcd(long[] f, long[] g);

    /** Returns a vector of one residue. */
    long[] resultant(long[] f, long[] g);

    Optional<long[]> inverseModulo(long[] f, long[] m);

    /**
     * Returns a power of f modulo m.
     *
     * @throws IllegalArgumentException if m is constant, or the exponent is not positive
     */
    long[] powerModulo(long[] f, BigInteger exponent, long[] m);

    long[] roots(long[] f);

    long[] inverseSeries(long[] f, int length);

    long[][] dotProducts(long[][] rows, long[][] columns);

    long[][] rowReduce(long[][] matrix);
}
