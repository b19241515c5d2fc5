package org.shimura.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shimura.algebra.IntPolynomial;
import org.shimura.format.Value.Formula;
import org.shimura.format.Value.Sequence;
import org.shimura.format.Value.Text;
import org.shimura.math.lifting.Context;

/** A polynomial in x whose coefficients are converted to decimal by the engine, on all threads. */
final class LongFormula {
    /** Up to here BigInteger converts everything in less time than an engine takes to warm up. */
    private static final long SMALL_BITS = 1 << 20;

    private LongFormula() {}

    static boolean isWorthwhile(IntPolynomial f) {
        return f.coefficients().stream().mapToLong(BigInteger::bitLength).sum() > SMALL_BITS;
    }

    /** Returns what {@link Formulas#polynomial(IntPolynomial, String)} does. */
    static Formula of(Context context, IntPolynomial f) {
        List<LongPolynomial.Term> terms = new ArrayList<>();
        LongPolynomial.inY(context, f).forEach(terms::add);
        List<Value> data = new ArrayList<>(Collections.nCopies(f.degree() + 1, new Text("0")));
        terms.forEach(term -> data.set(term.j(), new Text(term.negative() ? "-" + term.digits() : term.digits())));
        return new Formula(
                n -> {
                    List<String> pieces = new ArrayList<>();
                    Sum sum = new Sum(n, pieces::add, n == Notation.LATEX ? "\n" : n.space(), terms.size());
                    terms.forEach(term -> sum.add(term.negative(), n.natural(term.digits()), n.power("x", term.j())));
                    return String.join("", pieces);
                },
                new Sequence(data));
    }
}
