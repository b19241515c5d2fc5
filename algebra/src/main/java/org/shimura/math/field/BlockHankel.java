package org.shimura.math.field;

import java.util.List;

/**
 * A symmetric block Hankel matrix: the numbers a_(u,v)(s) = L(G^s e_u e_v), for a linear form L on a ring, an element
 * G and generators e_v. Each generator has a <em>grade</em>, G has grade 1, and L is known up to some grade.
 *
 * @param grades of the generators, ascending from 0
 * @param blocks row u of block s holds a_(u,v)(s), for the v up to the known grade; that is one less than their number
 */
public record BlockHankel(List<Integer> grades, List<FieldMatrix> blocks) {
    /** Counts the generators up to each grade from 0 to a bound. */
    int[] counts(int topGrade) {
        int[] counts = new int[topGrade + 1];
        for (int grade : grades) {
            for (int j = grade; j <= topGrade; j++) {
                counts[j]++;
            }
        }
        return counts;
    }
}
