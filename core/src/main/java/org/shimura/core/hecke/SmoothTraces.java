package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.PowerSums;
import org.shimura.core.arithmetic.UnluckyPrimeException;

/**
 * Writes operators as polynomials in the generator T when the matrices of several primes are known. They give T_a for
 * every product a of those primes, so the d equations Tr(T_a X) = sum c_i Tr(T_a T^i) take the trace formula only on
 * their left: d traces, in place of the d^2 of a Gram matrix.
 */
final class SmoothTraces {
    /** Equations beyond the unknowns, which check the known matrices against the trace formula. */
    private static final int SPARE = 2;

    private final Modulo mod;
    private final TraceForm traces;
    private final int weight;
    private final Map<Integer, long[][]> transposes = new HashMap<>();

    SmoothTraces(Modulo mod, TraceForm traces, Map<Integer, SeedOperator> known, int weight) {
        this.mod = mod;
        this.traces = traces;
        this.weight = weight;
        known.forEach((q, operator) -> transposes.put(q, Modulo.transpose(operator.matrix(weight))));
    }

    /** Returns the first products of the primes, from 1 up. */
    static List<Long> products(Collection<Integer> primes, int count) {
        List<Long> products = new ArrayList<>();
        TreeSet<Long> next = new TreeSet<>(List.of(1L));
        while (products.size() < count) {
            long a = next.first();
            next.remove(a);
            products.add(a);
            primes.forEach(q -> next.add(Math.multiplyExact(a, q)));
        }
        return products;
    }

    /** Returns equations of full rank: the multipliers of c_0 to c_(d-1), then a right side for each operator. */
    long[][] system(long[][] generator, List<HeckeSum> operators) {
        int d = generator.length;
        long[][] orbit = HeckeAlgebra.orbit(mod, generator, d + 1);
        Map<Long, long[]> rows = new HashMap<>(Map.of(1L, traceRow(orbit)));
        for (int count = d + SPARE; count <= 2 * d + SPARE; count += 1 + d / 8) {
            List<Long> indices = products(transposes.keySet(), count);
            long[][] left = new long[count][];
            Arrays.setAll(left, i -> row(rows, indices.get(i)));
            long[][] system = mod.kernels().dotProducts(mod.field(), left, Arrays.copyOf(orbit, d));
            for (int i = 0; i < count; i++) {
                system[i] = Arrays.copyOf(system[i], d + operators.size());
                for (int x = 0; x < operators.size(); x++) {
                    system[i][d + x] = traces.trace(operators.get(x).times(indices.get(i)), weight);
                }
            }
            long[][] echelon = mod.rowReduce(system);
            if (echelon.length > d) {
                throw new UnluckyPrimeException("the small levels disagree with the trace formula in weight " + weight);
            }
            if (echelon.length == d && Modulo.valuation(echelon[d - 1]) == d - 1) {
                return echelon;
            }
        }
        throw new UnluckyPrimeException(HeckeAlgebra.repeatedEigenvalue(weight));
    }

    /** Given v, Tv, ..., T^d v, returns the row u with u X v = Tr X for every X in the algebra. */
    private long[] traceRow(long[][] orbit) {
        int d = orbit.length - 1;
        long[] characteristic = Arrays.copyOf(mod.subtract(new long[0], solve(Modulo.transpose(orbit))), d + 1);
        characteristic[d] = 1;
        long[] sums = PowerSums.of(mod, characteristic, d);
        long[][] system = new long[d][];
        for (int i = 0; i < d; i++) {
            system[i] = Arrays.copyOf(orbit[i], d + 1);
            system[i][d] = sums[i];
        }
        return solve(system);
    }

    /** Solves a square system whose right side is its last column. */
    private long[] solve(long[][] system) {
        int d = system.length;
        long[][] echelon = mod.rowReduce(system);
        if (echelon.length < d || Modulo.valuation(echelon[d - 1]) >= d) {
            throw new UnluckyPrimeException(HeckeAlgebra.repeatedEigenvalue(weight));
        }
        return Modulo.transpose(echelon)[d];
    }

    /** Returns u T_a, from the rows of smaller indices: normalised, T_qb = T_q T_b - q T_(b/q). */
    private long[] row(Map<Long, long[]> rows, long a) {
        long[] row = rows.get(a);
        if (row == null) {
            Map.Entry<Integer, long[][]> prime = transposes.entrySet().stream()
                    .filter(entry -> a % entry.getKey() == 0)
                    .findFirst()
                    .orElseThrow();
            int q = prime.getKey();
            row = mod.apply(prime.getValue(), row(rows, a / q));
            if (a / q % q == 0) {
                row = mod.addMultiple(row, mod.field().negate(q), row(rows, a / q / q));
            }
            rows.put(a, row);
        }
        return row;
    }
}
