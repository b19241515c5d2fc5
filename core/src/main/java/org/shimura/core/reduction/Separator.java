package org.shimura.core.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.FormsModulo;
import org.shimura.core.forms.Functional;
import org.shimura.internal.Interruption;
import org.shimura.math.field.BlockHankel;
import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.lifting.FreshPrime;

/**
 * A generic sum G of forms of the weights up to w, and the ring of forms as a free module over the polynomials in G.
 * The <em>grade</em> of a form of weight k is the integer part of k / w.
 *
 * <p>The multiples in weight k of the top term of G are g(t) t^i f_(k,0), for one polynomial g and the i below d_(k-w).
 * The generators are the f_(k,j) that lead none of them: about w times the area, over 2, in each weight.
 */
final class Separator {
    private final FormsModulo forms;
    private final FormBasis basis;
    private final FiniteField field;
    private final int weight;

    /** Entry [k/2][set] is the term of weight k times the product of a set of loci. */
    private final FieldPolynomial[][] terms;

    /** The form f_(weight,index). */
    private record Generator(int weight, int index) {}

    private final List<Generator> generators = new ArrayList<>();
    /** The multiples of the generators are taken below this grade. */
    private final int grades;

    /**
     * Takes the generators up to a weight, and enough powers of G to give them so many multiples.
     *
     * @param weight w, which has forms
     * @param stream selects the coefficients of G
     */
    Separator(FormsModulo forms, int weight, int generatorWeight, int count, int stream) {
        this.forms = forms;
        this.weight = weight;
        basis = forms.basis();
        field = forms.field();
        terms = new FieldPolynomial[weight / 2 + 1][basis.all() + 1];
        for (int k = 2; k <= weight; k += 2) {
            int d = basis.dimension(k);
            FieldVector generic = field.generic(d, -k - 1000 * stream);
            FieldPolynomial term = (k == weight ? generic.with(d - 1, 1) : generic).toPolynomial();
            for (int set = 0; set <= basis.all(); set++) {
                terms[k / 2][set] = term.multiply(forms.product(set));
            }
        }
        int generatorGrades = generatorWeight / weight + 1;
        int forming = 0;
        for (int k = 0; k < generatorGrades * weight; k += 2) {
            forming += basis.dimension(k);
            int multiples = multiples(k);
            int first = multiples == 0 ? 0 : term(weight, k - weight).degree();
            for (int j = 0; j < basis.dimension(k); j++) {
                if (j < first || j >= first + multiples) {
                    generators.add(new Generator(k, j));
                }
            }
        }
        grades = generatorGrades + (Math.max(0, count - forming) + generators.size() - 1) / generators.size();
    }

    private int multiples(int k) {
        return k < weight ? 0 : basis.dimension(k - weight);
    }

    /** Returns the polynomial by which one term of G takes f_(k,0) to a higher weight. */
    private FieldPolynomial term(int termWeight, int k) {
        return terms[termWeight / 2][basis.productLoci(k, termWeight)];
    }

    /** Returns the number of multiples of the generators that are taken. */
    int count() {
        return generators.stream().mapToInt(e -> grades - e.weight / weight).sum();
    }

    /** Returns the top weight of the moments that {@link #hankel} reads. */
    int topWeight() {
        return (2 * grades + 1) * weight - 4;
    }

    /** Returns the sums of G^s times each product of two generators, up to twice the grades. */
    BlockHankel hankel(Functional moments) {
        List<FieldMatrix> blocks = new ArrayList<>();
        Functional sums = moments;
        for (int s = 0; s < 2 * grades; s++) {
            Interruption.check();
            blocks.add(block(sums, 2 * grades - 1 - s));
            sums = timesSeparator(sums);
        }
        return new BlockHankel(generators.stream().map(e -> e.weight / weight).toList(), blocks);
    }

    private FieldMatrix block(Functional sums, int topGrade) {
        FieldVector[][] multiplied = new FieldVector[sums.values().size()][basis.all() + 1];
        List<FieldVector> rows = new ArrayList<>();
        int width = generators.size();
        for (Generator e : generators) {
            while (width > 0 && e.weight / weight + generators.get(width - 1).weight / weight > topGrade) {
                width--;
            }
            FieldMatrix.Builder row = new FieldMatrix.Builder(field, 1, width);
            for (int v = 0; v < width; v++) {
                Generator f = generators.get(v);
                int h = (e.weight + f.weight) / 2;
                int set = basis.productLoci(e.weight, f.weight);
                if (multiplied[h][set] == null) {
                    FieldVector all = sums.inWeight(2 * h);
                    FieldPolynomial loci = forms.product(set);
                    multiplied[h][set] = set == 0 ? all : all.correlate(loci, all.length() - loci.degree());
                }
                row.set(0, v, multiplied[h][set], e.index + f.index, 1);
            }
            rows.add(row.build().row(0));
        }
        return FieldMatrix.ofRows(field, rows);
    }

    /** From the sums of all forms f, to those of G f. */
    private Functional timesSeparator(Functional sums) {
        List<FieldVector> values = new ArrayList<>();
        for (int k = 0; k + weight <= sums.topWeight(); k += 2) {
            int d = basis.dimension(k);
            FieldVector sum = field.vector();
            for (int w = 4; w <= weight && d > 0; w += 2) {
                FieldPolynomial term = term(w, k);
                if (!term.isZero()) {
                    FieldVector higher = sums.inWeight(k + w);
                    boolean one = term.degree() == 0 && term.at(0).equals(field.element(1));
                    sum = sum.add(one ? higher.slice(0, d) : higher.correlate(term, d));
                }
            }
            values.add(sum);
        }
        return new Functional(values);
    }

    /**
     * Given the sums of G^i e for each generator e, returns so many sums of G^i g(t) f_(k,0). That form is divided by G
     * again and again, and each remainder is a combination of generators.
     */
    FieldVector sequence(List<FieldVector> sequences, int formWeight, FieldPolynomial g, int length) {
        FieldVector sum = field.constant(0, length);
        FieldPolynomial[] form = new FieldPolynomial[formWeight / 2 + 1];
        Arrays.fill(form, field.polynomial());
        form[formWeight / 2] = g;
        for (int s = 0; form.length > 0; s++) {
            FieldPolynomial[] quotient = divide(form);
            for (int v = 0; v < generators.size() && generators.get(v).weight / 2 < form.length; v++) {
                Generator e = generators.get(v);
                FieldElement c = form[e.weight / 2].at(e.index);
                sum = c.isZero() ? sum : sum.addMultiple(c, sequences.get(v).slice(s, s + length));
            }
            form = quotient;
        }
        return sum;
    }

    /** Divides a sum of forms, given by their polynomials at entry k/2, by G. The remainder takes its place. */
    private FieldPolynomial[] divide(FieldPolynomial[] form) {
        // A fault here would give the moments of another form, which every later check accepts.
        FieldElement y = field.randomElement();
        boolean sound = true;
        FieldPolynomial[] quotient = new FieldPolynomial[Math.max(0, form.length - weight / 2)];
        for (int h = quotient.length - 1; h >= 0; h--) {
            int d = basis.dimension(2 * h);
            quotient[h] = field.polynomial();
            if (d > 0) {
                FieldPolynomial top = term(weight, 2 * h);
                quotient[h] = form[h + weight / 2]
                        .coefficients(top.degree() + d)
                        .toPolynomial()
                        .quotient(top);
                for (int w = 4; w <= weight; w += 2) {
                    FieldPolynomial product = quotient[h].multiply(term(w, 2 * h));
                    sound &= product.evaluate(y)
                            .equals(quotient[h]
                                    .evaluate(y)
                                    .multiply(term(w, 2 * h).evaluate(y)));
                    form[h + w / 2] = form[h + w / 2].subtract(product);
                }
                sound &= form[h + weight / 2]
                                .coefficients(top.degree() + d)
                                .toPolynomial()
                                .degree()
                        < top.degree();
            }
        }
        FreshPrime.require(sound, "a form was divided wrongly");
        return quotient;
    }
}
