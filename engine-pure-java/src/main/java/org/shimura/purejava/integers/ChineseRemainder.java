package org.shimura.purejava.integers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Interruption;
import org.shimura.internal.Limbs;
import org.shimura.purejava.modular.LinearForm;
import org.shimura.purejava.modular.WideSum;
import org.shimura.purejava.modular.WordVector;

/**
 * Chinese remaindering by Lagrange's formula: the sum of y(p) M / p, where y(p) is the residue divided by M / p modulo
 * p. Over a run of primes that sum is a matrix product with the limbs of the cofactors; a tree joins the runs.
 */
final class ChineseRemainder {
    /** The longest run. Its sums stay below 2^(8 + 61 + 56), and longer ones are no faster than the tree. */
    private static final int LONGEST_RUN = 256;

    /** The number of limbs from which transforms beat {@link BigInteger#multiply}. */
    private static final int TRANSFORM_CROSSOVER = 128;

    /** With few columns the table of cofactors does not pay, and runs are as long as this many times their number. */
    private static final int RUN_PER_COLUMN = 8;

    /** The columns that stay in the cache while the table passes by. */
    private static final int BAND = 16;

    /** The limbs of the matrix product, whose spare bits let many products add up in 128. */
    private static final int LIMB_BITS = 56;

    private final List<PrimeField> fields;
    private final long[][] residues;
    private final int columns;

    private ChineseRemainder(List<PrimeField> fields, long[][] residues) {
        this.fields = List.copyOf(fields);
        this.residues = residues;
        columns = residues[0].length;
    }

    /** The primes in a range, their product, and the two halves of the range unless it is a run. */
    private record Node(int from, int to, BigInteger product, List<Node> halves) {}

    static List<BigInteger> combine(List<PrimeField> fields, long[][] residues) {
        return residues[0].length == 0 ? List.of() : new ChineseRemainder(fields, residues).combine();
    }

    private List<BigInteger> combine() {
        Node root = tree(0, fields.size());
        BigInteger product = root.product();
        BigInteger half = product.shiftRight(1);
        BigInteger[] values = sums(root, BigInteger.ONE);
        for (int j = 0; j < columns; j++) {
            Interruption.check();
            BigInteger rest = values[j].remainder(product);
            values[j] = rest.compareTo(half) > 0 ? rest.subtract(product) : rest;
        }
        return List.of(values);
    }

    private BigInteger prime(int i) {
        return BigInteger.valueOf(fields.get(i).modulus());
    }

    private Node tree(int from, int to) {
        if (to - from > Math.min(LONGEST_RUN, (long) RUN_PER_COLUMN * columns)) {
            int middle = (from + to) >>> 1;
            Node left = tree(from, middle);
            Node right = tree(middle, to);
            return new Node(from, to, left.product().multiply(right.product()), List.of(left, right));
        }
        BigInteger product = BigInteger.ONE;
        for (int i = from; i < to; i++) {
            product = product.multiply(prime(i));
        }
        return new Node(from, to, product, List.of());
    }

    /** Returns each column's sum of y(p) P / p over a node with product P, given M / P modulo P. */
    private BigInteger[] sums(Node node, BigInteger outside) {
        if (node.halves().isEmpty()) {
            return sumsOverRun(node, outside);
        }
        Node left = node.halves().get(0);
        Node right = node.halves().get(1);
        BigInteger[] sums = sums(left, outside.multiply(right.product()).mod(left.product()));
        BigInteger[] others = sums(right, outside.multiply(left.product()).mod(right.product()));
        BinaryOperator<BigInteger> join = linearForm(right.product(), left.product());
        for (int j = 0; j < columns; j++) {
            Interruption.check();
            sums[j] = join.apply(sums[j], others[j]);
        }
        return sums;
    }

    /** Returns the map (x, y) to ax + by, for x and y below 2^48 max(a, b). */
    private static BinaryOperator<BigInteger> linearForm(BigInteger a, BigInteger b) {
        int count = Limbs.count(a.max(b), LinearForm.LIMB_BITS) + 1;
        if (count < TRANSFORM_CROSSOVER || count > LinearForm.MAX_LIMBS) {
            return (x, y) -> x.multiply(a).add(y.multiply(b));
        }
        return new LinearForm(a, b, count);
    }

    private BigInteger[] sumsOverRun(Node run, BigInteger outside) {
        int primes = run.to() - run.from();
        // A sum is below 2^8 P, so one more limb holds it.
        int limbs = Limbs.count(run.product(), LIMB_BITS) + 1;
        WordVector[] table = new WordVector[limbs];
        Arrays.setAll(table, k -> new WordVector(primes));

        long[] weights = new long[primes];
        for (int i = 0; i < primes; i++) {
            Interruption.check();
            PrimeField field = fields.get(run.from() + i);
            BigInteger cofactor = run.product().divide(prime(run.from() + i));
            long[] column = Limbs.of(cofactor, LIMB_BITS, limbs);
            for (int k = 0; k < limbs; k++) {
                table[k].append(column[k]);
            }
            weights[i] = field.inverse(field.multiply(field.reduce(cofactor), field.reduce(outside)));
        }
        List<BigInteger> sums = new ArrayList<>(columns);
        for (int from = 0; from < columns; from += BAND) {
            Interruption.check();
            WordVector[] band = weighted(run.from(), weights, from, Math.min(BAND, columns - from));
            for (long[] sum : multiply(band, table)) {
                sums.add(Limbs.join(sum, 0, limbs, LIMB_BITS));
            }
        }
        return sums.toArray(BigInteger[]::new);
    }

    private WordVector[] weighted(int firstPrime, long[] weights, int firstColumn, int count) {
        WordVector[] band = new WordVector[count];
        Arrays.setAll(band, j -> new WordVector(weights.length));
        for (int i = 0; i < weights.length; i++) {
            PrimeField field = fields.get(firstPrime + i);
            for (int j = 0; j < count; j++) {
                band[j].append(field.multiply(residues[firstPrime + i][firstColumn + j], weights[i]));
            }
        }
        return band;
    }

    private static long[][] multiply(WordVector[] band, WordVector[] table) {
        long[][] limbs = new long[band.length][table.length];
        WideSum[] carries = new WideSum[band.length];
        Arrays.setAll(carries, j -> new WideSum());
        for (int k = 0; k < table.length; k++) {
            for (int j = 0; j < band.length; j++) {
                WideSum sum = carries[j];
                band[j].addDot(table[k], 0, table[k].length(), sum);
                limbs[j][k] = sum.takeBits(LIMB_BITS);
            }
        }
        return limbs;
    }
}
