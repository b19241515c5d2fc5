package org.shimura.math.field;

import org.shimura.algebra.PrimeField;
import org.shimura.engine.ModularKernels;
import org.shimura.math.residues.Vectors;

/** The modular kernels that follow from the others, by the algorithms that serve any field. Both engines start here. */
public abstract class PortableBatches implements ModularKernels {
    protected PortableBatches() {}

    private FieldMatrix matrix(PrimeField field, long[][] rows) {
        return new FieldMatrix(new FiniteField(field, this), rows, Vectors.width(rows));
    }

    @Override
    public long[][] productOfLinearFactors(PrimeField field, long[][] roots) {
        return SeriesProductTree.expand(matrix(field, roots)).rows;
    }

    @Override
    public long[][] krylov(PrimeField field, long[] vector, long[][] matrix, int count) {
        FieldMatrix square = matrix(field, matrix);
        return SparseKrylov.sequence(square.field.vector(vector.clone()), square, count).rows;
    }

    @Override
    public long[][] composeSeries(PrimeField field, long[][] series, long[] inner) {
        FieldMatrix outer = matrix(field, series);
        return SeriesSubstitutions.compose(outer, outer.field.vector(inner)).rows;
    }

    @Override
    public long[][] substituteMoebius(PrimeField field, long[][] series, long[][] ratios, long[] poles) {
        FieldMatrix outer = matrix(field, series);
        return SeriesSubstitutions.moebius(outer, matrix(field, ratios), outer.field.vector(poles)).rows;
    }

    @Override
    public long[][] shiftSymmetric(PrimeField field, long[][] triangle, long a) {
        FieldMatrix half = matrix(field, triangle);
        return SeriesSubstitutions.shiftSymmetric(half, half.field.element(a)).rows;
    }

    @Override
    public long[] chebyshevSums(PrimeField field, long[] points, long[] weights, int first, int count) {
        FiniteField residues = new FiniteField(field, this);
        return Chebyshev.byProducts(residues.vector(points), residues.vector(weights), first, count).entries;
    }
}
