package org.shimura.core.field;

import java.util.ArrayList;
import java.util.List;
import org.shimura.core.arithmetic.Integers;
import org.shimura.internal.residues.NewtonIdentities;

/** Between a polynomial and the power sums of its roots, in a characteristic above its degree. */
public final class PowerSums {
    private PowerSums() {}

    /** Returns the first sums of a monic polynomial, from exponent 0 on. */
    public static FieldVector of(FieldPolynomial f, int count) {
        return f.field.vector(NewtonIdentities.powerSums(f.field.prime(), f.coefficients, count));
    }

    /** Returns the traces of the first powers of a square matrix, each as that of a giant step times a baby step. */
    public static FieldVector of(FieldMatrix matrix, int count) {
        FiniteField field = matrix.field;
        FieldMatrix one = FieldMatrix.identity(field, matrix.height());
        int stride = (int) Integers.sqrt(count) + 1;
        List<FieldVector> babies = new ArrayList<>();
        FieldMatrix step = one;
        for (; babies.size() < stride; step = step.multiply(matrix)) {
            babies.add(step.transpose().flatten());
        }
        List<FieldVector> giants = new ArrayList<>();
        for (FieldMatrix giant = one; giants.size() * stride < count; giant = giant.multiply(step)) {
            giants.add(giant.flatten());
        }
        return FieldMatrix.ofRows(field, giants)
                .multiplyTransposed(FieldMatrix.ofRows(field, babies))
                .flatten()
                .slice(0, count);
    }

    /** Returns the monic polynomial of degree n with the power sums of exponents 0 to n. */
    public static FieldPolynomial polynomial(FieldVector sums) {
        return sums.field.polynomial(NewtonIdentities.polynomial(sums.field.prime(), sums.entries));
    }

    /** Given the first n sums of c_j r_j^i over the n roots of a monic f, returns what is c_j f'(r_j) at each r_j. */
    public static FieldPolynomial numerator(FieldVector sums, FieldPolynomial f) {
        // The sums are the expansion at infinity of the sum of c_j / (T - r_j).
        int n = f.degree();
        return sums.slice(0, n)
                .toSeries()
                .multiply(f.reverse(n))
                .terms()
                .reverse()
                .toPolynomial();
    }

    /** Returns the characteristic polynomial of z in F[x] / (f), by Shoup's baby steps and giant steps; f is monic. */
    public static FieldPolynomial characteristicPolynomial(FieldPolynomial z, FieldPolynomial f) {
        FiniteField field = f.field;
        int n = f.degree();
        FieldPolynomial reciprocal =
                field.polynomial(1).toSeries(n).divide(f.reverse(n)).terms().toPolynomial();
        int stride = (int) Integers.sqrt(n) + 1;
        List<FieldVector> babies = new ArrayList<>();
        FieldPolynomial giant = field.polynomial(1);
        while (babies.size() < stride) {
            babies.add(giant.coefficients(n));
            giant = remainder(giant.multiply(z), f, reciprocal);
        }
        // The form u -> Tr(g u) is the expansion at infinity of (g f' mod f) / f.
        List<FieldVector> forms = new ArrayList<>();
        for (FieldPolynomial numerator = f.derivative();
                forms.size() * stride <= n;
                numerator = remainder(numerator.multiply(giant), f, reciprocal)) {
            forms.add(numerator.reverse(n - 1).toSeries(n).multiply(reciprocal).terms());
        }
        FieldMatrix traces = FieldMatrix.ofRows(field, forms).multiplyTransposed(FieldMatrix.ofRows(field, babies));
        return polynomial(traces.flatten().slice(0, n + 1));
    }

    /** Barrett's reduction of a product of two residues modulo f. */
    private static FieldPolynomial remainder(FieldPolynomial product, FieldPolynomial f, FieldPolynomial reciprocal) {
        int n = f.degree();
        FieldSeries top = product.reverse(2 * n - 1).toSeries(n);
        FieldSeries quotient = top.multiply(reciprocal).terms().reverse().toSeries();
        return product.coefficients(n).subtract(quotient.multiply(f).terms()).toPolynomial();
    }
}
