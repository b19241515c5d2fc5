package org.shimura.math.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.internal.Interruption;

/**
 * The recurrence P_0 y(k) + P_1 y(k - 1) + ... = 0 that {@link BerlekampMassey} finds. Entry v of y(k) is L(G^s e_v),
 * where G^s e_v has grade k. P_0 is invertible, and each later P_i lacks the columns of the highest generators.
 *
 * <p>The sequence is continued b terms at a time. Cut into pieces of b terms, P and y are polynomials, and they are
 * multiplied by their values at 2b points. That takes about b/3 times fewer products than the recurrence itself.
 */
public final class VectorRecurrence {
    private final BlockHankel hankel;
    private final FiniteField field;
    private final int rank;
    private final List<FieldMatrix> terms;
    private final int m;

    /** The length b of a piece. The inverse of the first costs b^2 m^3 / 2, and the rest 2 n^2 m / b. */
    private final int piece;

    VectorRecurrence(BlockHankel hankel, int rank, List<FieldMatrix> terms) {
        this.hankel = hankel;
        this.rank = rank;
        this.terms = terms;
        field = terms.get(0).field;
        m = terms.get(0).height();
        int b = 1;
        while (b + 1 < terms.size() && (long) b * b * b * m * m < (long) rank * rank) {
            b++;
        }
        piece = b;
    }

    /** Returns the dimension of the space that the G^s e_v span, modulo the relations. */
    public int rank() {
        return rank;
    }

    /** Returns for each generator so many of L(e_v), L(G e_v), L(G^2 e_v), .... The first generator must be 1. */
    public List<FieldVector> sequences(int length) {
        List<Integer> grades = hankel.grades();
        FieldMatrix all = FieldMatrix.ofColumns(field, continued(length + grades.get(m - 1)));
        return IntStream.range(0, m)
                .mapToObj(v -> all.row(v).slice(grades.get(v), grades.get(v) + length))
                .toList();
    }

    private FieldVector known(int k) {
        FieldMatrix.Builder y = new FieldMatrix.Builder(field, 1, m);
        for (int v = 0; v < m && hankel.grades().get(v) <= k; v++) {
            y.set(0, v, hankel.blocks().get(k - hankel.grades().get(v)).row(0), v, 1);
        }
        return y.build().row(0);
    }

    private List<FieldVector> continued(int length) {
        FieldVector points = field.range(0, 2 * piece);
        FieldMatrix evaluator = FieldMatrix.powers(points, piece).transpose();
        FieldMatrix interpolator = FieldMatrix.interpolator(points);
        List<FieldMatrix> first = values(evaluator, terms.subList(0, piece));
        List<FieldMatrix> inverse = values(evaluator, negatedInverse());
        List<FieldMatrix> later = laterValues(evaluator);
        List<FieldVector> y = new ArrayList<>();
        List<FieldMatrix> history = new ArrayList<>();
        FieldMatrix carry = new FieldMatrix.Builder(field, piece, m).build();
        while (y.size() < length) {
            Interruption.check();
            FieldMatrix past = apply(later, pastValues(history));
            FieldMatrix next;
            if (y.size() + piece <= hankel.blocks().size()) {
                next = FieldMatrix.ofRows(field, piece, k -> known(y.size() + k));
            } else {
                FieldMatrix sum = interpolator.top(piece).multiply(past).addMultiple(1, carry);
                next = interpolator.top(piece).multiply(apply(inverse, evaluator.multiply(sum)));
            }
            y.addAll(next.toList());
            FieldMatrix own = evaluator.multiply(next);
            history.add(own);
            carry = interpolator.rows(piece, 2 * piece).multiply(past.addMultiple(1, apply(first, own)));
        }
        return y;
    }

    /** Returns the first b terms of -1/P. */
    private List<FieldMatrix> negatedInverse() {
        FieldMatrix echelon =
                terms.get(0).beside(FieldMatrix.identity(field, m)).rowReduce();
        FieldMatrix leading = FieldMatrix.zero(field, m)
                .addMultiple(-1, echelon.columns(IntStream.range(m, 2 * m).toArray()));
        List<FieldMatrix> inverse = new ArrayList<>(List.of(leading));
        FieldMatrix left = terms.get(0).columns(new int[0]);
        for (int i = 1; i < piece; i++) {
            left = left.beside(terms.get(i));
            List<FieldVector> right = new ArrayList<>();
            for (int j = 1; j <= i; j++) {
                right.addAll(inverse.get(i - j).top(terms.get(j).width()).toList());
            }
            inverse.add(leading.multiply(left.multiply(FieldMatrix.ofRows(field, right))));
        }
        return inverse;
    }

    /** Returns a polynomial of matrices, of which the first is the widest, at each point. */
    private List<FieldMatrix> values(FieldMatrix evaluator, List<FieldMatrix> coefficients) {
        int width = coefficients.get(0).width();
        FieldMatrix flat = FieldMatrix.ofRows(
                field, coefficients.size(), i -> coefficients.get(i).transpose().flatten());
        return evaluator.multiply(flat).toList().stream()
                .map(value -> value.reshape(width, m).transpose())
                .toList();
    }

    /** Returns at each point the values of the pieces of P after the first, side by side. */
    private List<FieldMatrix> laterValues(FieldMatrix evaluator) {
        List<FieldMatrix> joined =
                new ArrayList<>(Collections.nCopies(2 * piece, terms.get(0).columns(new int[0])));
        for (int from = piece; from < terms.size(); from += piece) {
            List<FieldMatrix> values = values(evaluator, terms.subList(from, Math.min(terms.size(), from + piece)));
            for (int p = 0; p < joined.size(); p++) {
                joined.set(p, joined.get(p).beside(values.get(p)));
            }
        }
        return joined;
    }

    /** Returns in row p the values at point p of the pieces of y that those multiply, the latest first. */
    private FieldMatrix pastValues(List<FieldMatrix> history) {
        List<FieldVector> rows = new ArrayList<>();
        for (int p = 0; p < 2 * piece; p++) {
            List<FieldVector> parts = new ArrayList<>();
            for (int c = 1; c <= history.size() && c * piece < terms.size(); c++) {
                parts.add(history.get(history.size() - c)
                        .row(p)
                        .slice(0, terms.get(c * piece).width()));
            }
            rows.add(FieldVector.concatenate(field, parts));
        }
        return FieldMatrix.ofRows(field, rows);
    }

    /** Multiplies each row by its own matrix. */
    private FieldMatrix apply(List<FieldMatrix> matrices, FieldMatrix rows) {
        FieldVector[] images = new FieldVector[matrices.size()];
        long work = (long) images.length * m * rows.width() * field.cost();
        field.team()
                .forEach(images.length, work, p -> images[p] = matrices.get(p).apply(rows.row(p)));
        return FieldMatrix.ofRows(field, List.of(images));
    }
}
