package org.shimura.purejava.simd;

import java.util.Arrays;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.Vectors;

/** Matrix products, and the values of many polynomials at many points. */
public final class VectorMatrixProduct {
    private VectorMatrixProduct() {}

    /** The more numerous vectors lie across the lanes. */
    public static long[][] dotProducts(DoubleField field, long[][] rows, long[][] columns) {
        return rows.length > columns.length
                ? field.residues(Transposition.of(multiply(field, columns, rows), rows.length))
                : field.residues(multiply(field, rows, columns));
    }

    private static double[][] multiply(DoubleField field, long[][] rows, long[][] columns) {
        int depth = Math.min(Vectors.width(rows), Vectors.width(columns));
        double[][] padded = Scratch.zeros(columns.length, depth);
        for (int j = 0; j < padded.length; j++) {
            field.load(columns[j], 0, padded[j]);
        }
        double[][] product = Scratch.zeros(rows.length, columns.length);
        new Accumulator(field.p, columns.length)
                .addProduct(product, field.rows(rows), DoubleMatrix.of(Transposition.of(padded, depth)));
        return product;
    }

    /** The points lie across the lanes, and their powers are made one run at a time. */
    public static long[][] evaluate(DoubleField field, long[][] polynomials, long[] points) {
        int count = points.length;
        int terms = Vectors.width(polynomials);
        double[] x = field.vector(points, count);
        double[] power = new double[count];
        Arrays.fill(power, field.centre(1));
        DoubleMatrix powers = DoubleMatrix.of(Scratch.zeros(Math.min(terms, Loops.RUN), count));
        Accumulator accumulator = new Accumulator(field.p, count);
        double[] coefficients = new double[Loops.RUN];
        double[][] values = Scratch.zeros(polynomials.length, count);
        for (int first = 0; first < terms; first += Loops.RUN) {
            Interruption.check();
            for (int k = 0; k < Math.min(Loops.RUN, terms - first); k++) {
                System.arraycopy(power, 0, powers.rows[k], 0, count);
                powers.set(k, powers.rows[k], 0, count);
                Loops.multiply(power, x, field.p, field.inverse);
                field.centre(power);
            }
            for (int j = 0; j < polynomials.length; j++) {
                int run = Math.min(Loops.RUN, polynomials[j].length - first);
                if (run > 0) {
                    field.load(polynomials[j], first, coefficients);
                    accumulator.addRun(values[j], coefficients, 0, powers, 0, run, 0, count);
                }
            }
        }
        return field.residues(Transposition.of(values, count));
    }
}
