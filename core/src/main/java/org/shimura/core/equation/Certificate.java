package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.field.FieldPolynomial;
import org.shimura.core.field.FieldVector;
import org.shimura.core.field.FiniteField;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.Lifter;

/**
 * Tests that a polynomial is a multiple of Phi_N, modulo a prime of 58 bits that is drawn afresh. It must have
 * bidegree (n, n), and the right fibre at a random point. Phi_N is irreducible, so no other polynomial does at more
 * than 2n points, unless the prime divides one fixed nonzero integer.
 */
public final class Certificate {
    private Certificate() {}

    /** Returns the check that failed, if any. The candidate is given over a field, as the coefficient of each x^i. */
    public static Optional<String> check(
            Context context, HeckeData data, int level, Function<FiniteField, List<FieldPolynomial>> candidate) {
        return Lifter.atRandomPrime(context, field -> check(data, level, field, candidate.apply(field)));
    }

    public static Optional<String> check(Context context, HeckeData data, int level, BivariatePolynomial candidate) {
        return check(context, data, level, field -> reduce(context, field, candidate));
    }

    /** Reduces in parallel, and a coefficient that is the same object as its mirror image only once. */
    @SuppressWarnings("ReferenceEquality")
    private static List<FieldPolynomial> reduce(Context context, FiniteField field, BivariatePolynomial f) {
        long[][] rows = new long[f.degreeX() + 1][];
        context.forEach("certifying", rows.length, i -> {
            IntPolynomial row = f.row(i);
            rows[i] = new long[row.degree() + 1];
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] = j > i && row.coefficient(j) == f.coefficient(j, i) ? -1 : field.reduce(row.coefficient(j));
            }
        });
        List<FieldPolynomial> polynomials = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            for (int j = i + 1; j < rows[i].length; j++) {
                if (rows[i][j] < 0) {
                    rows[i][j] = j < rows.length && i < rows[j].length ? rows[j][i] : 0;
                }
            }
            polynomials.add(field.polynomial(rows[i]));
        }
        return polynomials;
    }

    private static Optional<String> check(HeckeData data, int level, FiniteField field, List<FieldPolynomial> rows) {
        int n = Integers.dedekindPsi(level);
        int degreeX = -1;
        int degreeY = -1;
        for (int i = 0; i < rows.size(); i++) {
            degreeY = Math.max(degreeY, rows.get(i).degree());
            degreeX = rows.get(i).isZero() ? degreeX : i;
        }
        if (degreeX != n || degreeY != n) {
            return Optional.of("degree: Phi_" + level + " has degree " + n + " in x and in y, but this polynomial "
                    + (degreeX < 0 ? "is zero" : "has degree " + degreeX + " in x and " + degreeY + " in y"));
        }
        for (int i = 0; i <= n && level > 1; i++) {
            for (int j = 0; j < i; j++) {
                if (rows.get(i).coefficient(j) != rows.get(j).coefficient(i)) {
                    return Optional.of(
                            "symmetry: the coefficients of x^" + i + "*y^" + j + " and x^" + j + "*y^" + i + " differ");
                }
            }
        }
        long x = new SplittableRandom().nextLong(field.characteristic());
        FieldVector powers = field.powers(x, n + 1);
        FieldVector fibre = field.constant(0, n + 1);
        for (int i = 0; i <= n; i++) {
            fibre = fibre.addMultiple(powers.get(i), rows.get(i).coefficients());
        }
        if (!fibre.monic().equals(new Fibre(data, level).atGeneric(field, x).monic())) {
            return Optional.of("fibre: at a random point, modulo a random prime, its roots are not the neighbours that"
                    + " the Hecke operators give");
        }
        return Optional.empty();
    }
}
