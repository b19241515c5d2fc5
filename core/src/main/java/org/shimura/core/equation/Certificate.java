package org.shimura.core.equation;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.Lifter;

/**
 * Tests that a polynomial is a multiple of Phi_N, modulo a random prime of 58 bits that built nothing. It must have
 * bidegree (n, n), and the right fibre at a random point. Phi_N is irreducible, so no other polynomial does at more
 * than 2n points, unless the prime divides one fixed nonzero integer.
 */
public final class Certificate {
    private Certificate() {}

    /** Returns the check that failed, if any. The candidate is given modulo a prime, as rows of any lengths. */
    public static Optional<String> check(
            Context context, HeckeData data, int level, Function<Modulo, long[][]> candidate) {
        return Lifter.atRandomPrime(context, mod -> check(data, level, mod, candidate.apply(mod)));
    }

    public static Optional<String> check(Context context, HeckeData data, int level, BivariatePolynomial candidate) {
        return check(context, data, level, mod -> reduce(context, mod, candidate));
    }

    /** Reduces in parallel, and a coefficient that is the same object as its mirror image only once. */
    @SuppressWarnings("ReferenceEquality")
    private static long[][] reduce(Context context, Modulo mod, BivariatePolynomial f) {
        long[][] rows = new long[f.degreeX() + 1][];
        context.forEach("certifying", rows.length, i -> {
            IntPolynomial row = f.row(i);
            rows[i] = new long[row.degree() + 1];
            Arrays.setAll(
                    rows[i],
                    j -> j > i && row.coefficient(j) == f.coefficient(j, i)
                            ? -1
                            : mod.field().reduce(row.coefficient(j)));
        });
        for (int i = 0; i < rows.length; i++) {
            for (int j = i + 1; j < rows[i].length; j++) {
                if (rows[i][j] < 0) {
                    rows[i][j] = entry(rows, j, i);
                }
            }
        }
        return rows;
    }

    private static long entry(long[][] rows, int i, int j) {
        return i < rows.length && j < rows[i].length ? rows[i][j] : 0;
    }

    private static Optional<String> check(HeckeData data, int level, Modulo mod, long[][] rows) {
        int n = Integers.dedekindPsi(level);
        int degreeX = -1;
        int degreeY = -1;
        for (int i = 0; i < rows.length; i++) {
            degreeY = Math.max(degreeY, Modulo.degree(rows[i]));
            degreeX = Modulo.degree(rows[i]) < 0 ? degreeX : i;
        }
        if (degreeX != n || degreeY != n) {
            return Optional.of("degree: Phi_" + level + " has degree " + n + " in x and in y, but this polynomial "
                    + (degreeX < 0 ? "is zero" : "has degree " + degreeX + " in x and " + degreeY + " in y"));
        }
        for (int i = 0; i <= n && level > 1; i++) {
            for (int j = 0; j < i; j++) {
                if (entry(rows, i, j) != entry(rows, j, i)) {
                    return Optional.of(
                            "symmetry: the coefficients of x^" + i + "*y^" + j + " and x^" + j + "*y^" + i + " differ");
                }
            }
        }
        long x = new SplittableRandom().nextLong(mod.field().modulus());
        long[] powers = mod.powers(x, n + 1);
        long[] fibre = {};
        for (int i = 0; i <= n; i++) {
            fibre = mod.addMultiple(fibre, powers[i], rows[i]);
        }
        long[] expected = mod.monic(new Fibre(data, level).atGeneric(mod, x));
        if (!Arrays.equals(mod.monic(Arrays.copyOf(fibre, n + 1)), expected)) {
            return Optional.of("fibre: at a random point, modulo a random prime, its roots are not the neighbours that"
                    + " the Hecke operators give");
        }
        return Optional.empty();
    }
}
