package org.shimura.core.forms;

import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;

/**
 * The graded ring of automorphic forms of a curve over a finite field, whatever its genus. A form of an even weight is
 * its coordinates in the basis of that weight. On a curve with a cusp the Eisenstein series count.
 */
public interface Forms {
    FiniteField field();

    int dimension(int weight);

    /**
     * Returns a row for each form of the basis: its first terms over (du)^(k/2), in a local parameter u at one ordinary
     * point. Both are the same in all weights.
     */
    FieldMatrix expansions(int weight, int terms);

    /** Multiplies a form of weight k by one of weight l. */
    FieldVector multiply(int k, FieldVector f, int l, FieldVector g);

    /** Returns T_index, for an index prime to DM. Row i holds the coordinates of the image of form i. */
    FieldMatrix hecke(long index, int weight);
}
