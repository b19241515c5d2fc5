package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.PowerSums;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;

/**
 * The n neighbours of one point, modulo a prime, known only through their moments: the sums of each form over them.
 *
 * <p>A neighbour carries a tangent vector, so every form has a value there, and the n neighbours are distinct even
 * where their coordinates are not. The Gram matrix of the forms of low weight has rank n and gives all relations among
 * their values. That makes multiplication by one form G, the separator, a sparse matrix with a few dense rows. Its
 * powers give the polynomial whose roots are the values G_j, and any other function as a fraction in G.
 */
final class Neighbourhood {
    private final FormsModulo forms;
    private final Modulo mod;
    private final int n;

    /** Entry k/2 is the position of f_(k,0) in the list of all forms up to the plan's column weight. */
    private final int[] offsets;

    /** The positions of n forms whose values are independent. */
    private final int[] pivots;

    /** The other positions that are ever read, and those forms in terms of the pivots. */
    private final int[] others;

    private final long[][] relations;

    /** For each weight in G and each pivot: the position and coefficients of their product. */
    private final List<int[]> productStarts = new ArrayList<>();

    private final List<long[][]> products = new ArrayList<>();

    /** Entry i holds the sums of G^i f over the neighbours, for i from 0 to n. */
    private final long[][] powers;

    private final long[] separatorPolynomial;

    /** The rank is too low: the plan needs more forms. */
    static final String TOO_FEW_FORMS = "the forms do not tell the neighbours apart";

    Neighbourhood(FormsModulo forms, long[][] moments, int degree, WeightPlan plan) {
        this.forms = forms;
        mod = forms.mod();
        n = degree;
        offsets = new int[plan.columns() / 2 + 2];
        for (int h = 0; h + 1 < offsets.length; h++) {
            offsets[h + 1] = offsets[h] + forms.basis().dimension(2 * h);
        }
        // The last forms of the top weight are only multiples of those that the rows leave out.
        offsets[offsets.length - 1] -= plan.wanted() < plan.columns() ? plan.unused() : 0;
        int rows = offsets[plan.rows() / 2 + 1] - plan.unused();
        long[][] echelon = mod.rowReduce(gram(moments, rows, plan));
        pivots = Arrays.stream(echelon).mapToInt(Modulo::valuation).toArray();
        if (pivots.length != n || pivots[n - 1] >= rows) {
            throw new UnluckyPrimeException(TOO_FEW_FORMS);
        }
        boolean[] needed = new boolean[size()];
        Arrays.fill(needed, 0, offsets[plan.wanted() / 2 + 1], true);
        for (int weight = 4; weight <= plan.separator(); weight += 2) {
            addSeparatorTerm(weight, needed);
        }
        others = IntStream.range(0, size())
                .filter(c -> needed[c] && Arrays.binarySearch(pivots, c) < 0)
                .toArray();
        relations = new long[others.length][n];
        for (int i = 0; i < n; i++) {
            for (int c = 0; c < others.length; c++) {
                relations[c][i] = echelon[i][others[c]];
            }
        }
        powers = powers(flatten(moments), n + 1);
        separatorPolynomial = PowerSums.polynomial(mod, column(powers, 0, n + 1));
    }

    private int size() {
        return offsets[offsets.length - 1];
    }

    /** Each block is a Hankel matrix, since f_(k,i) f_(l,j) = t^(i+j) f_(k+l,0) E_(k+l) / (E_k E_l). */
    private long[][] gram(long[][] moments, int rows, WeightPlan plan) {
        FormBasis basis = forms.basis();
        long[][] gram = new long[rows][size()];
        long[][][] carried = new long[moments.length][basis.all() + 1][];
        for (int h = 0; 2 * h <= plan.rows(); h++) {
            for (int g = 0; 2 * g <= plan.columns(); g++) {
                int width = offsets[g + 1] - offsets[g];
                int set = basis.carry(2 * h, 2 * g);
                for (int i = 0; width > 0 && offsets[h] + i < Math.min(rows, offsets[h + 1]); i++) {
                    if (carried[h + g][set] == null) {
                        carried[h + g][set] = correlate(moments[h + g], forms.product(set));
                    }
                    System.arraycopy(carried[h + g][set], i, gram[offsets[h] + i], offsets[g], width);
                }
            }
        }
        return gram;
    }

    private long[] correlate(long[] moments, long[] factor) {
        long[] result = new long[moments.length - factor.length + 1];
        Arrays.setAll(result, i -> mod.field().dot(factor, 0, moments, i, factor.length));
        return result;
    }

    /** Also marks the forms that occur in the products. */
    private void addSeparatorTerm(int weight, boolean[] needed) {
        FormBasis basis = forms.basis();
        if (basis.dimension(weight) == 0) {
            return;
        }
        long[] term = mod.genericResidues(basis.dimension(weight), -weight);
        long[][] carried = new long[basis.all() + 1][];
        Arrays.setAll(carried, set -> mod.multiply(term, forms.product(set)));
        int[] starts = new int[n];
        long[][] coefficients = new long[n][];
        int h = 0;
        for (int i = 0; i < n; i++) {
            while (offsets[h + 1] <= pivots[i]) {
                h++;
            }
            starts[i] = offsets[h + weight / 2] + pivots[i] - offsets[h];
            coefficients[i] = carried[basis.carry(2 * h, weight)];
            Arrays.fill(needed, starts[i], starts[i] + coefficients[i].length, true);
        }
        productStarts.add(starts);
        products.add(coefficients);
    }

    private long[] flatten(long[][] functional) {
        long[] flat = new long[size()];
        for (int h = 0; h + 1 < offsets.length; h++) {
            System.arraycopy(functional[h], 0, flat, offsets[h], offsets[h + 1] - offsets[h]);
        }
        return flat;
    }

    /** From the sums of c f over the neighbours, for weights c_j and all forms f, to those of c G f. */
    private long[] timesSeparator(long[] sums) {
        PrimeField field = mod.field();
        long[] onPivots = new long[n];
        for (int term = 0; term < products.size(); term++) {
            int[] starts = productStarts.get(term);
            long[][] coefficients = products.get(term);
            for (int i = 0; i < n; i++) {
                long sum = onPivots[i];
                for (int j = 0; j < coefficients[i].length; j++) {
                    sum = field.add(sum, field.multiply(coefficients[i][j], sums[starts[i] + j]));
                }
                onPivots[i] = sum;
            }
        }
        long[] next = new long[sums.length];
        for (int i = 0; i < n; i++) {
            next[pivots[i]] = onPivots[i];
        }
        for (int c = 0; c < others.length; c++) {
            next[others[c]] = field.dot(relations[c], onPivots);
        }
        return next;
    }

    private long[][] powers(long[] start, int count) {
        long[][] rows = new long[count][];
        Arrays.setAll(rows, i -> i == 0 ? start : timesSeparator(rows[i - 1]));
        return rows;
    }

    private static long[] column(long[][] rows, int position, int count) {
        long[] column = new long[count];
        Arrays.setAll(column, i -> rows[i][position]);
        return column;
    }

    /** Returns chi, the product of T - G_j. */
    long[] separatorPolynomial() {
        return separatorPolynomial;
    }

    /** Returns the polynomial that is f_(k,i) times chi'(G_j) at each root G_j. */
    long[] numerator(int weight, int i) {
        return numerator(column(powers, offsets[weight / 2] + i, n));
    }

    /**
     * Given the sums of c f over the neighbours for the forms f of positive weight, returns the polynomial that is c_j
     * G_j chi'(G_j) at each root G_j.
     */
    long[] numerator(long[][] functional) {
        return numerator(column(powers(timesSeparator(flatten(functional)), n), 0, n));
    }

    /** The sums of c G^i are the expansion at infinity of the sum of c_j / (T - G_j). */
    private long[] numerator(long[] sums) {
        return Modulo.reverse(mod.multiplySeries(sums, Modulo.reverse(separatorPolynomial), n));
    }
}
