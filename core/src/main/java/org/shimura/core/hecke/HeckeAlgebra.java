package org.shimura.core.hecke;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.seed.SmallLevels;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * Every Hecke operator modulo one prime, by the Jacquet-Langlands correspondence. The seeds give the matrix of a
 * generator T = T_p0 + 2 T_p1 + ..., and the trace form writes any other operator as a polynomial in it. For one
 * thread.
 */
public final class HeckeAlgebra {
    /** The Gram matrix of so few forms costs nothing, even where higher weights go by {@link SmoothTraces}. */
    private static final int FEW_FORMS = 6;

    private final HeckeData data;
    private final FormsModulo forms;
    private final FiniteField field;
    private final TraceForm traceForm;
    private final List<SeedOperator> seeds = new ArrayList<>();
    private final int topWeight;

    /** By level: the operators of the seeds, and those of {@link SmallLevels} once they are needed. */
    private final Map<Integer, SeedOperator> known = new TreeMap<>();

    private @Nullable Map<Integer, BivariatePolynomial> smallLevels;

    HeckeAlgebra(HeckeData data, FormsModulo forms, int topWeight) {
        this.data = data;
        this.forms = forms;
        field = forms.field();
        this.topWeight = topWeight;
        traceForm = new TraceForm(data, field, topWeight);
        for (BivariatePolynomial seed : data.seeds()) {
            seeds.add(known(seedLevel(seeds.size()), seed));
        }
    }

    public FormsModulo forms() {
        return forms;
    }

    SeedOperator seed(int number) {
        return seeds.get(number);
    }

    /** Returns the matrix of the generator, in a weight of at least 4. */
    public FieldMatrix generator(int weight) {
        return combine(
                weight, forms.basis().dimension(weight), s -> seeds.get(s).matrix(weight));
    }

    private FieldMatrix combine(int weight, int size, IntFunction<FieldMatrix> matrixOfSeed) {
        FieldMatrix sum = FieldMatrix.zero(field, size);
        for (int s = 0; s < seeds.size(); s++) {
            FieldElement share = field.element(seedLevel(s)).pow(weight / 2 - 1).multiply(s + 1L);
            sum = sum.addMultiple(share, matrixOfSeed.apply(s));
        }
        return sum;
    }

    private int seedLevel(int number) {
        return data.curve().seeds().get(number).level();
    }

    /** Returns the dimension of the algebra in a weight, which is the number of distinct eigenforms. */
    int rank(int weight) {
        return traceForm.rank(weight);
    }

    /** Writes each operator as a polynomial in the generator, in a weight of at least 4 that has forms. */
    public List<FieldPolynomial> polynomials(List<HeckeSum> operators, int weight) {
        return polynomials(operators, weight, generator(weight));
    }

    private List<FieldPolynomial> polynomials(List<HeckeSum> operators, int weight, FieldMatrix generator) {
        Interruption.check();
        int d = rank(weight);
        FieldMatrix echelon = d > FEW_FORMS && !smallLevels().isEmpty()
                ? new SmoothTraces(field, traceForm, knownOperators(), weight).solve(generator, d, operators)
                : krylovSystem(operators, weight, d).rowReduce();
        if (!echelon.hasRankWithin(echelon.height(), d)) {
            throw new UnluckyPrimeException(repeatedEigenvalue(weight));
        }
        return IntStream.range(d, d + operators.size())
                .mapToObj(column -> echelon.solution(d, column).toPolynomial())
                .toList();
    }

    private Map<Integer, BivariatePolynomial> smallLevels() {
        if (smallLevels == null) {
            smallLevels = data.smallLevels(topWeight);
        }
        return smallLevels;
    }

    private Map<Integer, SeedOperator> knownOperators() {
        smallLevels().forEach(this::known);
        return known;
    }

    private SeedOperator known(int q, BivariatePolynomial phi) {
        return known.computeIfAbsent(q, level -> new SeedOperator(forms, field.reduce(phi), topWeight));
    }

    /** Returns the rows v, Tv, T^2 v, ... for a generic v. They span the forms if T has distinct eigenvalues. */
    static FieldMatrix orbit(FieldMatrix operator, int count) {
        return operator.transpose().krylov(operator.field().generic(operator.height(), 0), count);
    }

    static String repeatedEigenvalue(int weight) {
        return "the Hecke operator of the seed has a repeated eigenvalue in weight " + weight
                + "; give the curve one more seed, of another level";
    }

    /** Returns the columns 1, T, ..., T^(d-1) and then the operators, in a basis of the algebra made of small T_a. */
    private FieldMatrix krylovSystem(List<HeckeSum> operators, int weight, int d) {
        // In a small field two eigenforms may be congruent. Then no size serves, at a cost of its fourth power.
        int most = field.modulus().bitLength() < Integer.SIZE ? d + d / 4 + 2 : 4 * d + 16;
        for (int size = d; size <= most; size += 1 + d / 8) {
            int count = size;
            List<FieldVector> columns = new ArrayList<>();
            for (HeckeSum operator : operators) {
                columns.add(traceForm.column(operator, weight, count));
            }
            FieldMatrix products = combine(weight, count, s -> traceForm.block(seedLevel(s), weight, count));
            FieldMatrix system = traceForm.block(1, weight, count).beside(products);
            FieldMatrix echelon =
                    (columns.isEmpty() ? system : system.beside(FieldMatrix.ofColumns(field, columns))).rowReduce();
            if (echelon.hasRankWithin(d, count)) {
                return krylovColumns(echelon, count);
            }
        }
        throw new UnluckyPrimeException("the trace formula does not fit the dimension in weight " + weight);
    }

    /** The pivots of the echelon form are the basis, and its later columns are coordinates in it. */
    private FieldMatrix krylovColumns(FieldMatrix echelon, int count) {
        int d = echelon.height();
        int[] pivots = echelon.pivots();
        FieldMatrix products = FieldMatrix.ofRows(field, d, i -> echelon.column(count + pivots[i]));
        FieldMatrix operators = FieldMatrix.ofRows(field, d, i -> echelon.row(i).slice(2 * count, echelon.width()));
        return products.krylov(field.vector(1).slice(0, d), d).transpose().beside(operators);
    }

    /**
     * Returns T_index / index^(k/2 - 1) in a weight k of at least 4; row i holds the coordinates of the image of
     * f_(k,i). The trace formula costs its index, so only the primes of the index go to it, and not those with a known
     * equation.
     */
    public FieldMatrix matrix(long index, int weight) {
        int d = forms.basis().dimension(weight);
        FieldMatrix product = FieldMatrix.identity(field, d);
        for (long q : d == 0 ? List.<Long>of() : Integers.primeDivisors(index)) {
            // Normalised, T_qb = T_q T_b - q T_(b/q).
            FieldMatrix prime = primeMatrix(Math.toIntExact(q), weight);
            FieldMatrix previous = FieldMatrix.zero(field, d);
            for (long rest = index; rest % q == 0; rest /= q) {
                FieldMatrix next = product.multiply(prime).addMultiple(-q, previous);
                previous = product;
                product = next;
            }
        }
        return product;
    }

    private FieldMatrix primeMatrix(int q, int weight) {
        SeedOperator operator = known.get(q);
        if (operator != null) {
            return operator.matrix(weight);
        }
        BivariatePolynomial phi = smallLevels().get(q);
        if (phi != null) {
            return known(q, phi).matrix(weight);
        }
        return matrix(HeckeSum.operator(q), weight);
    }

    /** Returns the matrix of an operator by the trace formula, in a weight that has forms. */
    FieldMatrix matrix(HeckeSum operator, int weight) {
        FieldMatrix generator = generator(weight);
        return polynomials(List.of(operator), weight, generator).get(0).evaluate(generator);
    }

    /** Returns the action of an operator on columns, in a weight that has forms; its matrix would cost more. */
    UnaryOperator<FieldVector> action(HeckeSum operator, int weight) {
        FieldMatrix generator = generator(weight);
        FieldMatrix transpose = generator.transpose();
        int d = generator.height();
        FieldVector polynomial =
                polynomials(List.of(operator), weight, generator).get(0).coefficients(d);
        return vector -> transpose.krylov(vector, d).transpose().apply(polynomial);
    }
}
