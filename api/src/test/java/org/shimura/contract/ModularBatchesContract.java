package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;

/** The contract of the {@link ModularKernels} that take many vectors at once. */
public interface ModularBatchesContract extends EngineUnderTest {
    @Seeded
    default void raggedBatchesAreTheSchoolbookOnes(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (PrimeField field : Samples.FIELDS) {
            checkBatches(
                    field,
                    samples.raggedVectors(field, 7, 40),
                    samples.raggedVectors(field, 7, 40),
                    samples.vector(field, 40));
        }
    }

    @Test
    default void largeBatchesPassTheCrossovers() {
        Samples samples = new Samples(10);
        for (PrimeField field : List.of(Samples.FIELDS.get(1), Samples.MERSENNE, Samples.FOURIER, Samples.NARROW)) {
            long[][] triangle = IntStream.range(0, 270)
                    .mapToObj(i -> samples.residues(field, i))
                    .toArray(long[][]::new);
            checkBatches(field, triangle, samples.residues(field, 133, 257), samples.residues(field, 210));
            checkBatches(field, samples.residues(field, 3, 1100), triangle, samples.residues(field, 700));
        }
    }

    private void checkBatches(PrimeField field, long[][] vectors, long[][] others, long[] single) {
        ModularKernels kernels = engine().modular();
        ModularOracle oracle = new ModularOracle(field);
        assertArrayEquals(
                oracle.dotProducts(vectors, others), kernels.dotProducts(field, vectors, others), field::toString);
        assertArrayEquals(
                ModularOracle.table(single.length, vectors.length, (i, j) -> oracle.evaluate(vectors[j], single[i])),
                kernels.evaluate(field, vectors, single),
                field::toString);
        assertArrayEquals(
                Arrays.stream(vectors)
                        .map(f -> oracle.multiplySeries(f, single, f.length))
                        .toArray(long[][]::new),
                kernels.multiplySeries(field, vectors, single),
                field::toString);
    }

    @Seeded
    default void linearFactorsExpandOneByOne(@ForAll long seed) {
        Samples samples = new Samples(seed);
        PrimeField field = samples.field();
        long[][] roots =
                samples.residues(field, 1 + samples.upTo(samples.upTo(40)), 1 + samples.upTo(samples.upTo(40)));
        if (samples.upTo(2) == 0) {
            Arrays.fill(roots[samples.upTo(roots.length - 1)], 0);
        }
        checkLinearFactors(field, roots);
    }

    @Test
    default void manyLinearFactorsPassTheCrossovers() {
        Samples samples = new Samples(11);
        for (PrimeField field : List.of(Samples.FIELDS.get(0), Samples.MERSENNE, Samples.FOURIER, Samples.NARROW)) {
            for (int[] shape : new int[][] {{64, 65}, {67, 32}, {300, 1}, {260, 5}, {5, 520}}) {
                checkLinearFactors(field, samples.residues(field, shape[0], shape[1]));
            }
            checkLinearFactors(field, new long[9][4]);
        }
    }

    private void checkLinearFactors(PrimeField field, long[][] roots) {
        assertArrayEquals(
                new ModularOracle(field).productOfLinearFactors(roots),
                engine().modular().productOfLinearFactors(field, roots),
                field::toString);
    }

    @Seeded
    default void modularEchelonFormIsGaussJordans(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (PrimeField field : Samples.FIELDS) {
            checkEchelonForm(samples, field, samples.upTo(9), samples.upTo(9), samples.upTo(9));
        }
    }

    @Test
    default void largeModularEchelonFormsPassTheCrossovers() {
        Samples samples = new Samples(12);
        for (PrimeField field : List.of(Samples.FIELDS.get(0), Samples.MERSENNE, Samples.FOURIER, Samples.NARROW)) {
            checkEchelonForm(samples, field, 140, 150, 290);
            checkEchelonForm(samples, field, 150, 70, 110);
        }
    }

    /** The matrix has rank at most {@code inner}, and repeated columns that hold no pivot. */
    private void checkEchelonForm(Samples samples, PrimeField field, int rows, int inner, int columns) {
        ModularOracle oracle = new ModularOracle(field);
        long[][] right = samples.residues(field, columns, inner);
        for (int j = 1; j < columns; j += 1 + samples.upTo(12)) {
            right[j] = right[samples.upTo(j)];
        }
        long[][] matrix = oracle.dotProducts(samples.residues(field, rows, inner), right);
        assertArrayEquals(oracle.rowReduce(matrix), engine().modular().rowReduce(field, matrix), field::toString);
    }
}
