package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.Modulo;

/**
 * The pairing Tr(X T_a T_b) modulo one prime, up to a constant factor, in all weights at once. The indices a and b are
 * the integers prime to D, counted from 0.
 */
final class TraceForm {
    private final HeckeData data;
    private final Modulo mod;
    private final TraceFormula.Weights weights;
    private final List<Long> indices = new ArrayList<>();
    private final Map<TraceFormula.Index, long[]> traces = new HashMap<>();
    private final Map<HeckeSum, List<List<long[]>>> tables = new HashMap<>();

    TraceForm(HeckeData data, Modulo mod, TraceFormula.Weights weights) {
        this.data = data;
        this.mod = mod;
        this.weights = weights;
    }

    private long index(int i) {
        for (long a = indices.isEmpty() ? 1 : indices.get(indices.size() - 1) + 1; indices.size() <= i; a++) {
            if (Integers.gcd(a, data.curve().discriminant()) == 1) {
                indices.add(a);
            }
        }
        return indices.get(i);
    }

    /** Returns the leading block, with {@code columns <= rows}, of the symmetric matrix Tr(X T_a T_b) in one weight. */
    long[][] block(HeckeSum x, int weight, int rows, int columns) {
        // Row i holds its entries up to the diagonal, as far as they have been asked for.
        List<List<long[]>> table = tables.computeIfAbsent(x, key -> new ArrayList<>());
        long[][] block = new long[rows][columns];
        for (int i = 0; i < rows; i++) {
            if (table.size() == i) {
                table.add(new ArrayList<>());
            }
            List<long[]> row = table.get(i);
            for (int j = 0; j <= i && j < columns; j++) {
                if (row.size() == j) {
                    row.add(traces(x.times(index(i)).times(index(j))));
                }
                block[i][j] = row.get(j)[weight / 2];
                if (i < columns) {
                    block[j][i] = block[i][j];
                }
            }
        }
        return block;
    }

    /** Returns the trace itself, without the constant factor. */
    long trace(HeckeSum x, int weight) {
        return mod.divide(
                traces(x)[weight / 2], 12L * data.curve().quotient().group().size());
    }

    private long[] traces(HeckeSum x) {
        long[] sum = {};
        for (HeckeSum.Term term : x.terms()) {
            long[] row = traces.computeIfAbsent(
                    new TraceFormula.Index(term.index(), x.twist()),
                    index -> data.traceFormula().traces(mod, index, weights));
            if (x.terms().size() == 1 && term.multiplier() == 1) {
                return row;
            }
            sum = mod.addMultiple(sum, mod.field().reduce(term.multiplier()), row);
        }
        return sum;
    }
}
