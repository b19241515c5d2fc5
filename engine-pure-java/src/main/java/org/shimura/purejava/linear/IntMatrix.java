package org.shimura.purejava.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.shimura.engine.ModularKernels;
import org.shimura.internal.Interruption;
import org.shimura.math.multimodular.Images;
import org.shimura.math.multimodular.Sizes;
import org.shimura.math.residues.IntegerTable;
import org.shimura.math.residues.Vectors;
import org.shimura.purejava.integers.JavaBigIntegers;
import org.shimura.purejava.modular.JavaModularKernels;

/** A matrix over Z, with its entries row after row. */
record IntMatrix(int rows, int columns, List<BigInteger> entries) {
    /** With a dimension up to this, conversions to and from residues cost more than the schoolbook product. */
    private static final int SCHOOLBOOK_DIMENSION = 16;

    static IntMatrix generate(int rows, int columns, BiFunction<Integer, Integer, BigInteger> entry) {
        BigInteger[] entries = new BigInteger[Math.multiplyExact(rows, columns)];
        Arrays.setAll(entries, k -> entry.apply(k / columns, k % columns));
        return new IntMatrix(rows, columns, Arrays.asList(entries));
    }

    BigInteger get(int row, int column) {
        return entries.get(row * columns + column);
    }

    List<BigInteger> row(int row) {
        return entries.subList(row * columns, (row + 1) * columns);
    }

    IntMatrix transpose() {
        return generate(columns, rows, (i, j) -> get(j, i));
    }

    IntMatrix select(int[] rowIndices, int[] columnIndices) {
        return generate(rowIndices.length, columnIndices.length, (i, j) -> get(rowIndices[i], columnIndices[j]));
    }

    /** Bounds every minor of full height by Hadamard's inequality: it is at most the product of the row norms. */
    long minorHeight() {
        return IntStream.range(0, rows).mapToLong(i -> Sizes.norm(row(i))).sum();
    }

    /** Multiplies by the transpose of the other matrix. */
    IntMatrix multiplyTransposed(IntMatrix other) {
        if (Math.min(columns, Math.min(rows, other.rows)) <= SCHOOLBOOK_DIMENSION) {
            return generate(rows, other.rows, (i, j) -> dot(row(i), other.row(j)));
        }
        IntegerTable left = new IntegerTable(entries);
        IntegerTable right = new IntegerTable(other.entries);
        ModularKernels kernels = new JavaModularKernels();
        // An entry is a sum of one product for each column.
        long height = (long) Sizes.height(entries) + Sizes.height(other.entries) + Sizes.log(columns);
        List<BigInteger> product = new Images(new JavaBigIntegers())
                .reconstruct(
                        height,
                        field -> Vectors.flatten(
                                kernels.dotProducts(field, left.reduce(field, rows), right.reduce(field, other.rows))));
        return new IntMatrix(rows, other.rows, product);
    }

    private static BigInteger dot(List<BigInteger> a, List<BigInteger> b) {
        Interruption.check();
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < a.size(); i++) {
            sum = sum.add(a.get(i).multiply(b.get(i)));
        }
        return sum;
    }
}
