package org.shimura.math.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.shimura.internal.Interruption;

/**
 * The least relations among the G^s e_v of a {@link BlockHankel} matrix, by the block form of Berlekamp and Massey's
 * algorithm: an approximant basis with shifts, one order at a time (Beckermann and Labahn; Giorgi, Jeannerod and
 * Villard). For rank n and m generators it takes about 3 n^2 m products, all in products of matrices, and holds a few
 * times nm elements. Elimination would take n^3 / 3 and hold n^2.
 *
 * <p>A relation of grade g is a vector of g + 1 blocks. Block j has an entry for each generator of grade up to j: the
 * coefficient of G^(g-j) e_v. So adding the multiple by a power of G of a lower relation is adding vectors. At order k,
 * a relation is tested against each G^s e_u of grade k - g.
 */
public final class BerlekampMassey {
    private final BlockHankel hankel;
    private final FiniteField field;

    /** Relations up to this grade have been tested against everything of a lower grade in the end. */
    private final int topGrade;

    private final int[] counts;
    private final int[] offsets;

    /** The relations that have passed all tests, and those that failed one and now serve to mend others. */
    private List<Row> passed = new ArrayList<>();

    private List<Row> failed = new ArrayList<>();

    /** A vector that is empty stands for a test that is not yet due. */
    private record Row(int grade, FieldVector vector, FieldVector discrepancy) {}

    private BerlekampMassey(BlockHankel hankel) {
        this.hankel = hankel;
        field = hankel.blocks().get(0).field;
        topGrade = hankel.blocks().size() / 2;
        counts = hankel.counts(hankel.blocks().size());
        offsets = new int[topGrade + 2];
        for (int j = 0; j <= topGrade; j++) {
            offsets[j + 1] = offsets[j] + counts[j];
        }
    }

    /**
     * Takes 2g blocks, and generators of grades below g. Returns a relation of grade at most g for each generator, if
     * there are such. No linear form that agrees with the blocks has a rank below their {@link VectorRecurrence#rank}.
     * If its rank is that, its forms of grade below g span, and so it satisfies them.
     *
     * @param progress hears how many blocks are done
     */
    public static Optional<VectorRecurrence> relations(BlockHankel hankel, IntConsumer progress) {
        return new BerlekampMassey(hankel).run(progress);
    }

    private Optional<VectorRecurrence> run(IntConsumer progress) {
        List<Integer> grades = hankel.grades();
        for (int v = 0; v < grades.size(); v++) {
            int grade = grades.get(v);
            passed.add(new Row(grade, unit(offsets[grade] + v, offsets[grade + 1]), field.vector()));
        }
        for (int order = 0; order < hankel.blocks().size(); order++) {
            Interruption.check();
            for (int u = order == 0 ? 0 : counts[order - 1]; u < counts[order]; u++) {
                failed.add(new Row(1, field.vector(), unit(u, u + 1)));
            }
            eliminate(test(order), counts[order]);
            progress.accept(order + 1);
        }
        if (passed.size() != grades.size()) {
            return Optional.empty();
        }
        int rank = 0;
        List<FieldVector> vectors = new ArrayList<>();
        for (int v = 0; v < grades.size(); v++) {
            rank += passed.get(v).grade - grades.get(v);
            vectors.add(passed.get(v).vector.slice(0, offsets[topGrade + 1]));
        }
        return Optional.of(new VectorRecurrence(hankel, rank, terms(FieldMatrix.ofRows(field, vectors))));
    }

    private FieldVector unit(int index, int length) {
        return field.constant(0, length).with(index, 1);
    }

    /** Returns all rows by grade, each with its discrepancy at an order. A failed row has kept its own. */
    private List<Row> test(int order) {
        int highest = passed.stream().mapToInt(Row::grade).max().orElse(0);
        FieldMatrix columns = FieldMatrix.ofRows(
                field, counts[order], u -> column(u, order - hankel.grades().get(u), highest));
        FieldMatrix discrepancies = FieldMatrix.ofRows(field, passed.size(), r -> passed.get(r).vector)
                .multiplyTransposed(columns);
        List<Row> rows = new ArrayList<>(failed);
        for (int r = 0; r < passed.size(); r++) {
            rows.add(new Row(passed.get(r).grade, passed.get(r).vector, discrepancies.row(r)));
        }
        rows.sort((a, b) -> a.grade - b.grade);
        return rows;
    }

    /** Returns the vector whose block j holds the a_(u,v)(shift - j). */
    private FieldVector column(int u, int shift, int highest) {
        int blocks = Math.min(shift, highest) + 1;
        FieldMatrix.Builder column = new FieldMatrix.Builder(field, 1, offsets[blocks]);
        for (int j = 0; j < blocks; j++) {
            column.set(0, offsets[j], hankel.blocks().get(shift - j).row(u), 0, counts[j]);
        }
        return column.build().row(0);
    }

    /** The first rows with independent discrepancies fail. Multiples of those clear the discrepancies of the rest. */
    private void eliminate(List<Row> rows, int tests) {
        FieldMatrix echelon = FieldMatrix.ofRows(
                        field, rows.size(), r -> rows.get(r).discrepancy.slice(0, tests))
                .transpose()
                .rowReduce();
        int[] pivots = echelon.pivots();
        List<FieldVector> menders = new ArrayList<>();
        List<FieldVector> multipliers = new ArrayList<>();
        failed = new ArrayList<>();
        passed = new ArrayList<>();
        int[] others = new int[rows.size() - pivots.length];
        for (int r = 0, seen = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            if (seen == pivots.length || pivots[seen] != r) {
                others[passed.size()] = r;
                passed.add(row);
                continue;
            }
            if (row.vector.length() > 0) {
                menders.add(row.vector);
                multipliers.add(echelon.row(seen));
            }
            if (row.grade < topGrade) {
                failed.add(raise(row));
            }
            seen++;
        }
        if (!menders.isEmpty()) {
            mend(FieldMatrix.ofRows(field, multipliers).columns(others).transpose(), menders);
        }
    }

    private void mend(FieldMatrix multipliers, List<FieldVector> menders) {
        FieldMatrix multiples = multipliers.multiply(FieldMatrix.ofRows(field, menders));
        for (int r = 0; r < passed.size(); r++) {
            Row row = passed.get(r);
            FieldVector mended = row.vector.subtract(multiples.row(r)).slice(0, offsets[row.grade + 1]);
            passed.set(r, new Row(row.grade, mended, row.discrepancy));
        }
    }

    /** Counts the same relation as one of the next grade, which fails the same test at the next order. */
    private Row raise(Row row) {
        if (row.vector.length() == 0) {
            return new Row(row.grade + 1, row.vector, row.discrepancy);
        }
        FieldMatrix.Builder raised = new FieldMatrix.Builder(field, 1, offsets[row.grade + 2]);
        for (int j = 0; j <= row.grade; j++) {
            raised.set(0, offsets[j + 1], row.vector, offsets[j], counts[j]);
        }
        return new Row(row.grade + 1, raised.build().row(0), row.discrepancy);
    }

    /** Returns for each i the columns of the G^s e_v that are i grades below the top of their relation. */
    private List<FieldMatrix> terms(FieldMatrix relations) {
        List<FieldMatrix> terms = new ArrayList<>();
        for (int i = 0; i <= topGrade; i++) {
            int[] places = new int[counts[topGrade - i]];
            for (int v = 0; v < places.length; v++) {
                places[v] = offsets[hankel.grades().get(v) + i] + v;
            }
            terms.add(relations.columns(places));
        }
        return terms;
    }
}
