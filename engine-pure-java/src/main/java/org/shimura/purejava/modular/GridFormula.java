package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.purejava.modular.TabulatedField.Multiplier;

/**
 * A formula in bivariate polynomials with a symmetric value, point by point on a grid of roots of unity. The grid is
 * cut into strips of consecutive y, one to a lane. A strip is evaluated down to the diagonal, and mirrored from the
 * others.
 */
final class GridFormula {
    /** Narrower strips waste less beyond the diagonal, and make shorter loops. */
    private static final int MOST_LANES = 128;

    private final TabulatedField modulus;
    private final Fourier fourier;
    private final RowSpace space;
    private final TruncatedTransform transform;
    private final int size;
    private final int strips;
    private final int width;

    private GridFormula(TabulatedField modulus, int size) {
        this.modulus = modulus;
        this.size = size;
        int count = TruncatedTransform.countFor(size);
        fourier = modulus.fourier(count);
        space = fourier.rowSpace();
        transform = new TruncatedTransform(fourier, count);
        strips = (count + MOST_LANES - 1) / MOST_LANES;
        width = (count + strips - 1) / strips;
    }

    /** The grid must have room for every polynomial and step, which it has if the last step uses them. */
    static boolean suits(TabulatedField modulus, int[] degrees) {
        int last = degrees[degrees.length - 1];
        for (int degree : degrees) {
            if (degree > last) {
                return false;
            }
        }
        return modulus.hasTransform(TruncatedTransform.countFor(last + 1));
    }

    static long[][] evaluate(TabulatedField modulus, long[][][] polynomials, int[][][] steps, int degree) {
        GridFormula grid = new GridFormula(modulus, degree + 1);
        return grid.interpolate(grid.mirror(grid.values(polynomials, steps)));
    }

    private int start(int strip) {
        return Math.min(transform.count, strip * width);
    }

    /** A polynomial at every y, and on one block of the x of a strip: as many as it has terms, to a power of two. */
    private final class Operand {
        private final Row[] inY;
        private final Row[] block;

        Operand(long[][] square) {
            int terms = square.length;
            inY = space.zeros(terms, strips * width);
            block = space.zeros(TruncatedTransform.powerOfTwoAtLeast(terms), width);
            Lanes lanes = new Lanes(fourier, transform.size, terms);
            for (int from = 0; from < terms; from += lanes.width) {
                int to = Math.min(terms, from + lanes.width);
                lanes.load(Arrays.copyOfRange(square, from, to), terms);
                for (int j = 0; j < terms && space.unit != 1; j++) {
                    lanes.rows.get(j).scale(modulus.multiplier(space.unit));
                }
                transform.forward(lanes.rows, terms);
                lanes.scatter(Arrays.copyOfRange(inY, from, to), transform.count);
            }
        }

        /** Returns the values at x number a on the strip from a place on. Calls come in the order of a, from 0. */
        Row at(int a, int from) {
            if (a % block.length == 0) {
                for (int i = 0; i < inY.length; i++) {
                    block[i].set(inY[i], from);
                }
                Rows rows = new Rows(fourier, block);
                rows.clear(inY.length, block.length);
                rows.forward(0, block.length, a / block.length);
            }
            return block[a % block.length];
        }
    }

    /** Returns the strips, each with a row for each x, down to the end of its diagonal block. */
    private Row[][] values(long[][][] polynomials, int[][][] steps) {
        Operand[] operands = new Operand[polynomials.length];
        for (int k = 0; k < operands.length; k++) {
            operands[k] = new Operand(polynomials[k]);
        }
        Row[] values = space.zeros(operands.length + steps.length, width);
        Row spare = space.zero(width);
        Row[][] grid = new Row[strips][];
        for (int strip = 0; strip < strips; strip++) {
            Interruption.check();
            grid[strip] = space.zeros(transform.size, width);
            for (int a = 0; a < start(strip + 1); a++) {
                for (int k = 0; k < operands.length; k++) {
                    values[k] = operands[k].at(a, start(strip));
                }
                values[values.length - 1] = grid[strip][a];
                run(steps, values, spare);
            }
        }
        return grid;
    }

    private void run(int[][][] steps, Row[] values, Row spare) {
        for (int s = 0; s < steps.length; s++) {
            Row sum = values[values.length - steps.length + s];
            for (int t = 0; t < steps[s].length; t++) {
                int[] term = steps[s][t];
                if (t == 0) {
                    multiply(sum, values, term, term.length);
                } else if (term.length == 1) {
                    sum.addMultiple(values[term[0]], fourier.root(0));
                } else {
                    Row first = term.length == 2 ? values[term[0]] : multiply(spare, values, term, term.length - 1);
                    sum.addProduct(first, values[term[term.length - 1]]);
                }
            }
        }
    }

    private static Row multiply(Row product, Row[] values, int[] term, int count) {
        product.set(values[term[0]], 0);
        for (int k = 1; k < count; k++) {
            product.multiply(values[term[k]]);
        }
        return product;
    }

    private Row[][] mirror(Row[][] grid) {
        for (int later = 1; later < strips; later++) {
            for (int strip = 0; strip < later; strip++) {
                space.transpose(block(grid[later], strip), block(grid[strip], later));
            }
        }
        return grid;
    }

    private Row[] block(Row[] rows, int strip) {
        return Arrays.copyOfRange(rows, start(strip), start(strip + 1));
    }

    /** Transforms back in x, and then in y with the powers of x across the lanes. */
    private long[][] interpolate(Row[][] grid) {
        for (Row[] strip : grid) {
            Interruption.check();
            transform.inverse(new Rows(fourier, strip));
        }
        PrimeField field = modulus.field;
        long unscale = field.pow(fourier.inverseOfSize(transform.size), 2);
        Multiplier scalar = modulus.multiplier(field.divide(unscale, space.unit));
        long[][] triangle = new long[size][];
        Arrays.setAll(triangle, j -> new long[j + 1]);
        Row[] rows = space.zeros(transform.size, width);
        for (int powers = 0; start(powers) < size; powers++) {
            Interruption.check();
            for (int strip = 0; strip < strips; strip++) {
                space.transpose(block(grid[strip], powers), block(rows, strip));
            }
            transform.inverse(new Rows(fourier, rows));
            int from = start(powers);
            for (int j = from; j < size; j++) {
                rows[j].store(scalar, Math.min(width, j + 1 - from), triangle[j], from);
            }
        }
        return triangle;
    }
}
