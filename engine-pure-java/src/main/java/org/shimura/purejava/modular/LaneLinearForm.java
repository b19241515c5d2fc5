package org.shimura.purejava.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.internal.Primes;
import org.shimura.purejava.modular.TabulatedField.Multiplier;
import org.shimura.purejava.simd.BalancedDigits;
import org.shimura.purejava.simd.CarryingSum;
import org.shimura.purejava.simd.DoubleField;
import org.shimura.purejava.simd.LongCombination;
import org.shimura.purejava.simd.Loops;
import org.shimura.purejava.simd.Scratch;

/**
 * Sums of the products x_g M_g, for fixed long numbers M_g and short numbers x_g, one sum to a lane. The M_g are cut
 * into chunks, and the places are convolved by transforms modulo three primes of 48 bits. A sum of up to 2^13 products
 * of two places is below 2^108, so Garner's formula recovers it. Threads may share an instance.
 */
public final class LaneLinearForm {
    private static final int PRIMES = 3;

    private final long radix;
    private final int size;
    private final int chunk;
    private final int chunks;
    private final int terms;
    private final TruncatedTransform[] transforms = new TruncatedTransform[PRIMES];
    private final DoubleField[] fields = new DoubleField[PRIMES];

    /** By prime, chunk, point and g: the transforms of the M_g, over the size and over the earlier primes. */
    private final Multiplier[][][][] spectra = new Multiplier[PRIMES][][][];

    /** Entry (q, r) is minus the product of the primes before r, over that of those before q, modulo prime q. */
    private final double[][] garner = new double[PRIMES][PRIMES];

    /** The places of the first prime, and of its product with the second. */
    private final double[] first;

    private final double[] second;

    /**
     * Takes the M_g in balanced places of the radix.
     *
     * @param terms the most places in an x_g
     */
    public LaneLinearForm(double[][] constants, long radix, int terms) {
        this.radix = radix;
        this.terms = terms;
        size = TruncatedTransform.powerOfTwoAtLeast(TruncatedTransform.countFor(2 * terms));
        chunk = size + 1 - terms;
        chunks = (LongCombination.places(constants) - LongCombination.SPARE_PLACES + chunk - 1) / chunk;
        BigInteger[] products = {BigInteger.ONE, BigInteger.ONE, BigInteger.ONE};
        long prime = 1L << DoubleField.BITS;
        for (int q = 0; q < PRIMES; q++) {
            prime = Primes.fourierPrimeBelow(prime);
            PrimeField field = PrimeField.of(prime);
            fields[q] = new DoubleField(field);
            transforms[q] = new TruncatedTransform(new TabulatedField(field).fourier(size), size);
            long inverse = field.inverse(field.reduce(products[q]));
            for (int r = 0; r < PRIMES; r++) {
                garner[q][r] = fields[q].centre(field.negate(field.multiply(field.reduce(products[r]), inverse)));
                products[r] = r > q ? products[r].multiply(BigInteger.valueOf(prime)) : products[r];
            }
            spectra[q] = spectra(transforms[q], constants, field.divide(inverse, size));
        }
        first = Arrays.copyOf(BalancedDigits.balance(BalancedDigits.places(products[1], radix), radix), 2);
        second = Arrays.copyOf(BalancedDigits.balance(BalancedDigits.places(products[2], radix), radix), 3);
    }

    private Multiplier[][][] spectra(TruncatedTransform transform, double[][] constants, long scalar) {
        TabulatedField modulus = transform.fourier.modulus;
        Multiplier scale = modulus.multiplier(scalar);
        Multiplier[][][] all = new Multiplier[chunks][size][constants.length];
        for (int g = 0; g < constants.length; g++) {
            Interruption.check();
            for (int c = 0; c < chunks; c++) {
                long[] values = new long[size];
                for (int k = 0; k < chunk && c * chunk + k < constants[g].length; k++) {
                    values[k] = (long) constants[g][c * chunk + k];
                }
                transform.forward(values, chunk);
                for (int f = 0; f < size; f++) {
                    all[c][f][g] = modulus.multiplier(scale.times(values[f]));
                }
            }
        }
        return all;
    }

    /** Returns the number of places in a sum. */
    public int places() {
        return chunks * chunk + terms - 1 + PRIMES;
    }

    /**
     * Returns the map from the x_g to their sums, for one thread within one operation of the engine. Row k of a number
     * holds its place k in each lane, up to 2^48 in size. A call overwrites the last result.
     */
    public Function<double[][][], double[][]> onLanes(int lanes) {
        double[][][] values = new double[spectra[0][0][0].length][][];
        Arrays.setAll(values, g -> Scratch.zeros(size, lanes));
        double[][][] products = new double[PRIMES][][];
        Arrays.setAll(products, q -> Scratch.zeros(places() - 1, lanes));
        double[][] tail = Scratch.zeros(terms - 1, lanes);
        double[][] places = Scratch.zeros(places(), lanes);
        CarryingSum sum = new CarryingSum(radix, lanes);
        return numbers -> {
            for (int q = 0; q < PRIMES; q++) {
                convolve(q, transform(q, numbers, values), products[q], tail);
            }
            join(products, sum, places);
            return places;
        };
    }

    /** Returns the values of each x_g, by point. */
    private Row[][] transform(int q, double[][][] numbers, double[][][] values) {
        DoubleRows space = new DoubleRows(fields[q]);
        Row[][] points = new Row[size][numbers.length];
        for (int g = 0; g < numbers.length; g++) {
            Interruption.check();
            for (int k = 0; k < numbers[g].length; k++) {
                System.arraycopy(numbers[g][k], 0, values[g][k], 0, values[g][k].length);
            }
            Row[] rows = space.around(values[g]);
            transforms[q].forward(new Rows(transforms[q].fourier, rows), numbers[g].length);
            for (int f = 0; f < size; f++) {
                points[f][g] = rows[f];
            }
        }
        return points;
    }

    /** The product of a chunk overlaps that of the one before it, which waits in the tail. */
    private void convolve(int q, Row[][] points, double[][] product, double[][] tail) {
        DoubleRows space = new DoubleRows(fields[q]);
        Row[] rows = space.around(product);
        Row[] waiting = space.around(tail);
        for (int c = 0; c < chunks; c++) {
            Row[] block = Arrays.copyOfRange(rows, c * chunk, c * chunk + size);
            for (int k = 0; k < waiting.length && c > 0; k++) {
                waiting[k].set(block[k], 0);
            }
            for (int f = 0; f < size; f++) {
                combine(block[f], points[f], spectra[q][c][f]);
            }
            transforms[q].inverse(new Rows(transforms[q].fourier, block));
            for (int k = 0; k < waiting.length && c > 0; k++) {
                block[k].butterfly(waiting[k]);
            }
        }
    }

    private static void combine(Row sum, Row[] rows, Multiplier[] scalars) {
        sum.clear();
        for (int g = 0; g < rows.length; g++) {
            sum.addMultiple(rows[g], scalars[g]);
        }
    }

    /** Writes each convolution as v_0 + p_0 v_1 + p_0 p_1 v_2, for centred v_q, and adds that to its three places. */
    private void join(double[][][] v, CarryingSum sum, double[][] places) {
        int last = places.length - 2;
        Loops.fill(places[0], 0);
        for (int k = 0; k <= last; k++) {
            for (int q = 0; q < PRIMES; q++) {
                fields[q].centre(v[q][k]);
                for (int r = 0; r < q; r++) {
                    Loops.addMultiple(v[q][k], v[r][k], garner[q][r], fields[q].p, fields[q].inverse);
                }
                if (q > 0) {
                    fields[q].centre(v[q][k]);
                }
            }
            // The last rows of the convolutions are zero, and stand for those before the first.
            Loops.fill(places[k + 1], 0);
            int back = k < 1 ? last : k - 1;
            sum.add(places[k], 1, v[0][k], first[0], v[1][k], second[0], v[2][k]);
            sum.add(places[k], first[1], v[1][back], second[1], v[2][back], second[2], v[2][k < 2 ? last : k - 2]);
            sum.carry(places[k], places[k + 1]);
        }
    }
}
