package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.forms.FormsModulo;
import org.shimura.internal.Interruption;

/**
 * Every Hecke operator modulo one prime, by the Jacquet-Langlands correspondence. The seeds give the matrix of a
 * generator T = T_p0 + 2 T_p1 + ..., and the trace form writes any other operator as a polynomial in it. For one
 * thread.
 */
public final class HeckeAlgebra {
    private final HeckeData data;
    private final FormsModulo forms;
    private final Modulo mod;
    private final TraceForm traceForm;
    private final List<SeedOperator> seeds = new ArrayList<>();
    private final int topWeight;

    /** The operators of {@link SmallLevels}, by level, once they are needed. */
    private final Map<Integer, SeedOperator> known = new TreeMap<>();

    HeckeAlgebra(HeckeData data, FormsModulo forms, TraceFormula.Weights weights) {
        this.data = data;
        this.forms = forms;
        mod = forms.mod();
        topWeight = weights.top();
        traceForm = new TraceForm(data, mod, weights);
        data.seeds().forEach(seed -> seeds.add(new SeedOperator(forms, mod.reduce(seed), weights.top())));
    }

    public FormsModulo forms() {
        return forms;
    }

    SeedOperator seed(int number) {
        return seeds.get(number);
    }

    /** Returns a^(k/2 - 1), which takes the normalised operator to T_a. */
    public long normalisation(long index, int weight) {
        return mod.field().pow(index, weight / 2 - 1);
    }

    /** Returns the matrix of the generator, in a weight of at least 4. */
    public long[][] generator(int weight) {
        return combine(weight, s -> seeds.get(s).matrix(weight));
    }

    private long[][] combine(int weight, IntFunction<long[][]> matrixOfSeed) {
        long[][] sum = {};
        for (int s = 0; s < seeds.size(); s++) {
            long scale = mod.field()
                    .multiply(s + 1, normalisation(data.curve().seeds().get(s).level(), weight));
            long[][] matrix = matrixOfSeed.apply(s);
            for (int i = 0; i < matrix.length; i++) {
                matrix[i] = s == 0 ? mod.scale(matrix[i], scale) : mod.addMultiple(sum[i], scale, matrix[i]);
            }
            sum = matrix;
        }
        return sum;
    }

    /** Writes each operator as a polynomial in the generator, in a weight of at least 4 that has forms. */
    public long[][] polynomials(List<HeckeSum> operators, int weight) {
        Interruption.check();
        int d = forms.basis().dimension(weight);
        long[][] system =
                data.needsSmallLevels(d) ? smoothSystem(operators, weight) : krylovSystem(operators, weight, d);
        long[][] polynomials = new long[operators.size()][d];
        for (long[] row : mod.rowReduce(system)) {
            int pivot = Modulo.valuation(row);
            if (pivot >= d) {
                throw new UnluckyPrimeException(repeatedEigenvalue(weight));
            }
            for (int x = 0; x < polynomials.length; x++) {
                polynomials[x][pivot] = row[d + x];
            }
        }
        return polynomials;
    }

    private long[][] smoothSystem(List<HeckeSum> operators, int weight) {
        if (known.isEmpty()) {
            data.smallLevels()
                    .enough()
                    .forEach((q, phi) -> known.put(q, new SeedOperator(forms, mod.reduce(phi), topWeight)));
        }
        return new SmoothTraces(mod, traceForm, known, weight).system(generator(weight), operators);
    }

    /** Returns v, Tv, T^2 v, ... for a generic v. They span the forms if T has distinct eigenvalues. */
    static long[][] orbit(Modulo mod, long[][] operator, int count) {
        long[][] orbit = new long[count][];
        Arrays.setAll(orbit, i -> i == 0 ? mod.genericResidues(operator.length, 0) : mod.apply(operator, orbit[i - 1]));
        return orbit;
    }

    static String repeatedEigenvalue(int weight) {
        return "the Hecke operator of the seed has a repeated eigenvalue in weight " + weight
                + "; give the curve one more seed, of another level";
    }

    /** Returns the columns 1, T, ..., T^(d-1) and then the operators, in a basis of the algebra made of small T_a. */
    private long[][] krylovSystem(List<HeckeSum> operators, int weight, int d) {
        for (int size = d; size <= 4 * d + 16; size += 1 + d / 8) {
            int count = size;
            long[][] gram = traceForm.block(HeckeSum.operator(1), weight, count, count);
            long[][] products = combine(weight, s -> traceForm.block(seedOperator(s), weight, count, count));
            long[][] rows = new long[count][];
            for (int i = 0; i < count; i++) {
                rows[i] = Arrays.copyOf(gram[i], 2 * count + operators.size());
                System.arraycopy(products[i], 0, rows[i], count, count);
            }
            for (int x = 0; x < operators.size(); x++) {
                long[][] column = traceForm.block(operators.get(x), weight, count, 1);
                for (int i = 0; i < count; i++) {
                    rows[i][2 * count + x] = column[i][0];
                }
            }
            long[][] echelon = mod.rowReduce(rows);
            if (echelon.length == d && Modulo.valuation(echelon[d - 1]) < count) {
                return krylovColumns(echelon, count, operators.size());
            }
        }
        throw new UnluckyPrimeException("the trace formula does not fit the dimension in weight " + weight);
    }

    private HeckeSum seedOperator(int number) {
        return HeckeSum.operator(data.curve().seeds().get(number).level());
    }

    /** The pivots of the echelon form are the basis, and its later columns are coordinates in it. */
    private long[][] krylovColumns(long[][] echelon, int count, int operators) {
        int d = echelon.length;
        long[][] multiplication = new long[d][d];
        long[][] system = new long[d][d + operators];
        for (int j = 0; j < d; j++) {
            int pivot = Modulo.valuation(echelon[j]);
            for (int i = 0; i < d; i++) {
                multiplication[i][j] = echelon[i][count + pivot];
            }
            System.arraycopy(echelon[j], 2 * count, system[j], d, operators);
        }
        long[] power = new long[d];
        power[0] = 1;
        for (int j = 0; j < d; j++) {
            for (int i = 0; i < d; i++) {
                system[i][j] = power[i];
            }
            power = mod.apply(multiplication, power);
        }
        return system;
    }

    /** Returns the operator's matrix in a weight of at least 4; row i holds the coordinates of the image of f_(k,i). */
    public long[][] matrix(HeckeSum operator, int weight) {
        int d = forms.basis().dimension(weight);
        long[][] matrix = new long[d][d];
        if (d > 0) {
            long[][] columns = Modulo.transpose(generator(weight));
            long[] polynomial = polynomials(List.of(operator), weight)[0];
            for (int power = d - 1; power >= 0; power--) {
                matrix = mod.kernels().dotProducts(mod.field(), matrix, columns);
                for (int i = 0; i < d; i++) {
                    matrix[i][i] = mod.field().add(matrix[i][i], polynomial[power]);
                }
            }
        }
        return matrix;
    }

    /** Returns the action of an operator on columns, in a weight that has forms; its matrix would cost more. */
    UnaryOperator<long[]> action(HeckeSum operator, int weight) {
        long[][] generator = generator(weight);
        long[] polynomial = polynomials(List.of(operator), weight)[0];
        return vector -> apply(polynomial, generator, vector);
    }

    private long[] apply(long[] polynomial, long[][] matrix, long[] vector) {
        long[] image = mod.scale(vector, polynomial[polynomial.length - 1]);
        for (int power = polynomial.length - 2; power >= 0; power--) {
            image = mod.addMultiple(mod.apply(matrix, image), polynomial[power], vector);
        }
        return image;
    }
}
