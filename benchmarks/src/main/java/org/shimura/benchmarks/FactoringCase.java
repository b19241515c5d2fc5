package org.shimura.benchmarks;

import java.util.List;

/**
 * A polynomial to factor.
 *
 * @param formula in PARI/GP's language, with the {@link #DEFINITIONS}
 */
record FactoringCase(String family, String formula) {
    /** S(n) is the Swinnerton-Dyer polynomial of the first n primes, and R(n, b) is random with b bits. */
    static final String DEFINITIONS = """
            SD(v) = my(f = x); foreach(v, p, f = polresultant(subst(f, x, x + y), y^2 - p, y)); f;
            S(n) = SD(primes(n));
            R(n, b) = Pol(vector(n + 1, i, random(2^b) - 2^(b - 1)));
            setrand(1);
            """;

    private static final String SWINNERTON_DYER = "Swinnerton-Dyer";
    private static final String CYCLOTOMIC = "cyclotomic";
    private static final String SPARSE = "sparse";
    private static final String RANDOM = "random";

    static List<FactoringCase> all(boolean quick) {
        List<FactoringCase> cases = List.of(
                new FactoringCase(SWINNERTON_DYER, "S(7) * S(8)"),
                new FactoringCase(SPARSE, "(x^101 + y^3) * (x^2 + y^103)"),
                new FactoringCase(SWINNERTON_DYER, "S(8)"),
                new FactoringCase(SWINNERTON_DYER, "S(9)"),
                new FactoringCase(SWINNERTON_DYER, "S(7) * SD([3, 5, 7, 11, 13, 19, 23])"),
                new FactoringCase(SWINNERTON_DYER, "subst(S(7) * S(8), x, x + 1)"),
                new FactoringCase(SWINNERTON_DYER, "subst(S(7), x, x + 1) * subst(S(7), x, 3*x - 2)"),
                new FactoringCase(CYCLOTOMIC, "x^2520 - 1"),
                new FactoringCase(CYCLOTOMIC, "x^1001 + 1"),
                new FactoringCase(CYCLOTOMIC, "(x + 1)^240 - 1"),
                new FactoringCase(CYCLOTOMIC, "polchebyshev(360, 2)"),
                new FactoringCase(SPARSE, "(x^211 + y^5) * (x^3 + y^223)"),
                new FactoringCase(SPARSE, "(x^101 + y^3)^2 * (x^2 + y^103) * (x^53 + y^59 + 1)"),
                new FactoringCase(RANDOM, "prod(i = 1, 4, R(100, 64))"),
                new FactoringCase(RANDOM, "R(30, 3000) * R(40, 3000)"));
        return quick ? cases.subList(0, 2) : cases;
    }
}
