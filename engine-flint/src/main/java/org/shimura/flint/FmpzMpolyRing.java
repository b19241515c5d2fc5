package org.shimura.flint;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;

/**
 * Z[x, y] in FLINT, in lexicographic order. The words of an {@code fmpz_mpoly} are: coefficients,
 * exponents, capacity, length, bits of an exponent.
 */
final class FmpzMpolyRing {
    private static final int POLYNOMIAL_WORDS = 5;

    /** The opaque context takes 76 words; the rest is room for later versions. */
    private static final int CONTEXT_WORDS = 256;

    private static final int LEXICOGRAPHIC = 0;

    private final Scope scope;

    private final long context;

    FmpzMpolyRing(Scope scope) {
        this.scope = scope;

        context =
                scope.struct(CONTEXT_WORDS, c -> Flint.fmpzMpolyCtxInit(c, 2, LEXICOGRAPHIC), Flint::fmpzMpolyCtxClear);
    }

    long context() {
        return context;
    }

    /** Returns the address of a new zero. */
    long create() {
        return scope.struct(
                POLYNOMIAL_WORDS, f -> Flint.fmpzMpolyInit(f, context), f -> Flint.fmpzMpolyClear(f, context));
    }

    /** Returns the address of a copy of f. */
    long of(BivariatePolynomial f) {
        long poly = create();
        long coefficient = Fmpz.create(scope);
        long[] exponents = new long[2];
        // Nonzero terms pushed in descending order need no sorting.
        for (int i = f.degreeX(); i >= 0; i--) {
            for (int j = f.row(i).degree(); j >= 0; j--) {
                if (f.coefficient(i, j).signum() != 0) {
                    exponents[0] = i;
                    exponents[1] = j;
                    Fmpz.set(coefficient, f.coefficient(i, j));
                    Flint.fmpzMpolyPushTermFmpzUi(poly, coefficient, exponents, context);
                }
            }
        }
        return poly;
    }

    BivariatePolynomial get(long poly) {
        List<List<BigInteger>> rows = new ArrayList<>();
        long coefficients = NativeWords.get(poly, 0);
        long[] exponents = new long[2];
        for (long term = NativeWords.get(poly, 3) - 1; term >= 0; term--) {
            Flint.fmpzMpolyGetTermExpUi(exponents, poly, term, context);
            while (rows.size() <= exponents[0]) {
                rows.add(new ArrayList<>());
            }
            List<BigInteger> row = rows.get(rows.size() - 1);
            while (row.size() < exponents[1]) {
                row.add(BigInteger.ZERO);
            }
            row.add(Fmpz.get(NativeWords.at(coefficients, term)));
        }
        return BivariatePolynomial.generate(rows.size(), i -> IntPolynomial.of(rows.get(i)));
    }

    /** Returns the address of the sum of the coefficients. */
    long atOne(long poly) {
        return Fmpz.sum(scope, NativeWords.get(poly, 0), NativeWords.get(poly, 3));
    }
}
