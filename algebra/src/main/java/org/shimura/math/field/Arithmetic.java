package org.shimura.math.field;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.shimura.engine.FieldKernels;

/**
 * The operations of a field that take linear time; the rest are its {@link FieldKernels}. A vector is its elements end
 * to end, each of {@link #width} words. An element has one representation, and that of zero is all zeros. Indices count
 * elements. No operation changes an argument, but for the target of {@link #dot}.
 */
interface Arithmetic {
    long[] NONE = {};

    int width();

    BigInteger characteristic();

    /** Returns the images of integers. */
    long[] encode(long[] integers);

    long[] encode(List<BigInteger> integers);

    /** Returns the least nonnegative residues of the coordinates over the prime field, element by element. */
    List<BigInteger> decode(long[] f);

    /** Returns f + g, as long as the longer of them. */
    long[] add(long[] f, long[] g);

    long[] subtract(long[] f, long[] g);

    long[] scale(long[] f, long[] scalar);

    default long[] addMultiple(long[] f, long[] scalar, long[] g) {
        return add(f, scale(g, scalar));
    }

    /** Multiplies entry by entry; g is at least as long as f. */
    long[] pointwise(long[] f, long[] g);

    /** Returns {@link #pointwise} by one vector, prepared for many uses. */
    default UnaryOperator<long[]> multiplier(long[] g) {
        return f -> pointwise(f, g);
    }

    /** Inverts one nonzero element. */
    long[] inverse(long[] element);

    /** Sets an entry of the target, which is outside both ranges, to the dot product of the ranges. */
    void dot(long[] f, int fFrom, long[] g, int gFrom, int length, long[] target, int at);
}
