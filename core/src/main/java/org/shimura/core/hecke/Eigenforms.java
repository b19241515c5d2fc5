package org.shimura.core.hecke;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalFunction;
import org.shimura.algebra.RationalMatrix;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.curve.Seed;
import org.shimura.core.field.FieldPolynomial;
import org.shimura.core.field.FieldVector;
import org.shimura.core.field.FiniteField;
import org.shimura.core.forms.Schwarzian;
import org.shimura.core.lifting.CheckedAlgebra;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.FreshPrime;
import org.shimura.core.lifting.Lifter;
import org.shimura.internal.Primes;

/** The classical newforms of level D that correspond to the forms on the curve, one for each Galois orbit. */
public final class Eigenforms {
    private Eigenforms() {}

    /**
     * One orbit.
     *
     * @param field the minimal polynomial of a, the eigenvalue of the generator of {@link HeckeAlgebra}
     * @param coefficients a_1, a_2, ... as polynomials in a
     */
    public record Orbit(IntPolynomial field, List<RationalFunction> coefficients) {}

    /**
     * Returns the orbits, checked, in the order of their fields. The Eisenstein series of the classical curve is left
     * out.
     */
    public static List<Orbit> of(Context context, HeckeData data, int weight, int terms) {
        List<Orbit> orbits = new ArrayList<>();
        RationalMatrix generator = RationalMatrix.identity(0);
        List<Seed> seeds = data.curve().seeds();
        BigInteger divisorSums = BigInteger.ZERO;
        for (int s = 0; s < seeds.size(); s++) {
            int level = seeds.get(s).level();
            RationalMatrix term = HeckeMatrices.operator(context.quiet(), data, level, weight);
            generator = s == 0 ? term : addMultiple(generator, s + 1, term);
            BigInteger sigma = BigInteger.valueOf(level).pow(weight - 1).add(BigInteger.ONE);
            divisorSums = divisorSums.add(sigma.multiply(BigInteger.valueOf(s + 1L)));
        }
        IntPolynomial eisenstein = IntPolynomial.X.subtract(IntPolynomial.constant(divisorSums));
        for (Factorization.Factor<IntPolynomial> factor : CheckedAlgebra.factor(
                        context, characteristicPolynomial(context, generator))
                .factors()) {
            if (factor.exponent() > 1) {
                throw new IllegalStateException(HeckeAlgebra.repeatedEigenvalue(weight));
            }
            if (!factor.base().equals(eisenstein)) {
                orbits.add(orbit(context, data, weight, terms, factor.base()));
            }
        }
        return orbits;
    }

    /** The check is that of Cayley and Hamilton. It decides if the eigenvalues are distinct, as they must be. */
    private static IntPolynomial characteristicPolynomial(Context context, RationalMatrix generator) {
        int d = generator.rows();
        IntPolynomial f = Schwarzian.polynomial(context.engine().linearAlgebra().characteristicPolynomial(generator))
                .numerator();
        FreshPrime.confirm(
                context,
                "a characteristic polynomial",
                field -> f.degree() == d
                        && field.reduce(f)
                                        .evaluate(field.reduce(generator))
                                        .flatten()
                                        .count(0)
                                == d * d);
        return f;
    }

    private static RationalMatrix addMultiple(RationalMatrix a, int scalar, RationalMatrix b) {
        return RationalMatrix.generate(
                a.rows(), a.columns(), (i, j) -> a.get(i, j).add(b.get(i, j).multiply(Rational.of(scalar))));
    }

    private static Orbit orbit(Context context, HeckeData data, int weight, int terms, IntPolynomial field) {
        int degree = field.degree();
        OperatorPolynomials operators = new OperatorPolynomials(
                data,
                Arrays.stream(primes(terms))
                        .mapToObj(q ->
                                data.curve().discriminant() % q == 0 ? HeckeSum.involution(q) : HeckeSum.operator(q))
                        .toList(),
                weight);
        long operatorBits = HeckeMatrices.expectedBits(data, terms, weight);
        // The common denominator is the index of Z[a], whose size is quadratic in the degree.
        long bits = operatorBits + (long) degree * degree * weight;
        Function<FiniteField, List<FieldPolynomial>> polynomials = operators.forJob(context, bits, operatorBits);
        Lifter.Lifted lifted = new Lifter(context, terms * degree, bits)
                .lift(
                        context.primes().random(),
                        residues ->
                                coefficients(data, weight, terms, residues.reduce(field), polynomials.apply(residues)));
        List<RationalFunction> coefficients = new ArrayList<>();
        for (int n = 0; n < terms; n++) {
            IntPolynomial numerator = IntPolynomial.of(lifted.numerators().subList(n * degree, (n + 1) * degree));
            coefficients.add(RationalFunction.of(numerator, IntPolynomial.constant(lifted.denominator())));
        }
        FreshPrime.confirm(
                context,
                "a newform",
                residues -> reduce(residues, coefficients, degree)
                        .equals(coefficients(data, weight, terms, residues.reduce(field), operators.over(residues))));
        return new Orbit(field, coefficients);
    }

    private static FieldVector reduce(FiniteField field, List<RationalFunction> coefficients, int degree) {
        List<FieldVector> coordinates = new ArrayList<>();
        for (RationalFunction a : coefficients) {
            long inverse = field.inverse(field.reduce(a.denominator().leadingCoefficient()));
            coordinates.add(field.reduce(a.numerator()).coefficients(degree).scale(inverse));
        }
        return FieldVector.concatenate(field, coordinates);
    }

    private static int[] primes(int terms) {
        return IntStream.rangeClosed(2, terms).filter(Primes::isPrime).toArray();
    }

    /**
     * Takes the normalised operator of each prime q, or w_q if q divides D; a_q is q^(k/2 - 1) times its eigenvalue.
     */
    private static FieldVector coefficients(
            HeckeData data, int weight, int terms, FieldPolynomial minimal, List<FieldPolynomial> eigenvalues) {
        FiniteField field = minimal.field();
        int discriminant = data.curve().discriminant();
        int[] primes = primes(terms);
        FieldPolynomial[] a = new FieldPolynomial[terms + 1];
        a[1] = field.polynomial(1);
        for (int i = 0; i < primes.length; i++) {
            a[primes[i]] = eigenvalues.get(i).remainder(minimal).scale(field.pow(primes[i], weight / 2 - 1));
        }
        List<FieldVector> coordinates = new ArrayList<>();
        for (int n = 1; n <= terms; n++) {
            if (a[n] == null) {
                int q = Math.toIntExact(Integers.primeDivisors(n).get(0));
                a[n] = a[q].multiply(a[n / q]).remainder(minimal);
                if (n / q % q == 0 && discriminant % q != 0) {
                    a[n] = a[n].addMultiple(field.negate(field.pow(q, weight - 1)), a[n / q / q]);
                }
            }
            coordinates.add(a[n].coefficients(minimal.degree()));
        }
        return FieldVector.concatenate(field, coordinates);
    }
}
