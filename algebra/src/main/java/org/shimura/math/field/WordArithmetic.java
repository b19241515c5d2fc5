package org.shimura.math.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.PrimeField;
import org.shimura.math.residues.Vectors;

/** A prime below 2^61: an element is its residue. */
record WordArithmetic(PrimeField field) implements Arithmetic {

    @Override
    public int width() {
        return 1;
    }

    @Override
    public BigInteger characteristic() {
        return BigInteger.valueOf(field.modulus());
    }

    @Override
    public long[] encode(long[] integers) {
        return Vectors.reduce(field, integers);
    }

    @Override
    public long[] encode(List<BigInteger> integers) {
        long[] residues = new long[integers.size()];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = field.reduce(integers.get(i));
        }
        return residues;
    }

    @Override
    public List<BigInteger> decode(long[] f) {
        List<BigInteger> residues = new ArrayList<>(f.length);
        for (long residue : f) {
            residues.add(BigInteger.valueOf(residue));
        }
        return residues;
    }

    @Override
    public long[] add(long[] f, long[] g) {
        return Vectors.add(field, f, g);
    }

    @Override
    public long[] subtract(long[] f, long[] g) {
        return Vectors.subtract(field, f, g);
    }

    @Override
    public long[] scale(long[] f, long[] scalar) {
        return scalar[0] == 1 ? f : Vectors.scale(field, f, scalar[0]);
    }

    @Override
    public long[] addMultiple(long[] f, long[] scalar, long[] g) {
        return Vectors.addMultiple(field, f, scalar[0], g);
    }

    @Override
    public long[] pointwise(long[] f, long[] g) {
        return Vectors.pointwise(field, f, g);
    }

    @Override
    public long[] inverse(long[] element) {
        return new long[] {field.inverse(element[0])};
    }

    @Override
    public void dot(long[] f, int fFrom, long[] g, int gFrom, int length, long[] target, int at) {
        target[at] = field.dot(f, fFrom, g, gFrom, length);
    }
}
