package org.shimura.benchmarks;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.shimura.algebra.PrimeField;
import org.shimura.internal.Primes;

/** The kernels modulo a prime and the conversions of integers, in the shapes of levels 101, 211 and 503 on curve 10. */
final class ModularWorkloads {
    private static final List<Integer> DEGREES = List.of(102, 212, 504);

    /** The coefficients at those levels are about this many words of 59 bits. */
    private static final List<Integer> WORDS = List.of(70, 170, 460);

    private static final List<Integer> PRIMES = WORDS.stream()
            .map(words -> words * Primes.FAST_BITS / Inputs.PRIME_BITS)
            .toList();

    static final List<Workload> ALL = List.of(
            new Workload("modular.productOfLinearFactors", "n series of n + 1 terms", DEGREES, (inputs, n) -> {
                long[][] roots = inputs.rows(n, i -> n + 1);
                return engine -> engine.modular().productOfLinearFactors(Inputs.FIELD, roots);
            }),
            new Workload("modular.multiplySeries", "n + 1 series of n + 1 terms, by one", DEGREES, (inputs, n) -> {
                long[][] series = inputs.rows(n + 1, i -> n + 1);
                long[] factor = inputs.residues(n + 1);
                return engine -> engine.modular().multiplySeries(Inputs.FIELD, series, factor);
            }),
            new Workload(
                    "modular.krylov",
                    "n by n, 3 entries a row but 2 sqrt(n) dense rows, n + 1 vectors",
                    DEGREES,
                    (inputs, n) -> {
                        long[] vector = inputs.residues(n);
                        long[][] matrix = inputs.mostlySparse(n);
                        return engine -> engine.modular().krylov(Inputs.FIELD, vector, matrix, n + 1);
                    }),
            new Workload("modular.composeSeries", "series of 1 to n terms, at one of n", DEGREES, (inputs, n) -> {
                long[][] series = inputs.rows(n, i -> i + 1);
                long[] inner = inputs.residues(n);
                inner[0] = 0;
                return engine -> engine.modular().composeSeries(Inputs.FIELD, series, inner);
            }),
            new Workload(
                    "modular.substituteMoebius", "n series of n + 1 terms, 6 ratios each", DEGREES, (inputs, n) -> {
                        long[][] series = inputs.rows(n, i -> n + 1);
                        long[][] ratios = inputs.rows(n, i -> 6);
                        long[] poles = inputs.residues(n);
                        return engine -> engine.modular().substituteMoebius(Inputs.FIELD, series, ratios, poles);
                    }),
            new Workload("modular.shiftSymmetric", "a triangle of side n + 1", DEGREES, (inputs, n) -> {
                long[][] triangle = inputs.rows(n + 1, i -> i + 1);
                long shift = inputs.residues(1)[0];
                return engine -> engine.modular().shiftSymmetric(Inputs.FIELD, triangle, shift);
            }),
            new Workload("modular.chebyshevSums", "n points, 20 sums from index n", DEGREES, (inputs, n) -> {
                long[] points = inputs.residues(n);
                long[] weights = inputs.residues(n);
                return engine -> engine.modular().chebyshevSums(Inputs.FIELD, points, weights, n, 20);
            }),
            new Workload("modular.roots", "degree n, split", DEGREES, (inputs, n) -> {
                long[] f = inputs.split(n);
                return engine -> engine.modular().roots(Inputs.FIELD, f);
            }),
            new Workload(
                    "modular.evaluate", "n polynomials of degree up to 2n/3, at n points", DEGREES, (inputs, n) -> {
                        long[][] polynomials = inputs.rows(n, i -> 1 + 2 * i / 3);
                        long[] points = inputs.residues(n);
                        return engine -> engine.modular().evaluate(Inputs.FIELD, polynomials, points);
                    }),
            new Workload("modular.rowReduce", "n by n + 12", DEGREES, (inputs, n) -> {
                long[][] matrix = inputs.rows(n, i -> n + 12);
                return engine -> engine.modular().rowReduce(Inputs.FIELD, matrix);
            }),
            new Workload("modular.dotProducts", "48 rows by a triangle of side n", DEGREES, (inputs, n) -> {
                long[][] rows = inputs.rows(48, i -> n);
                long[][] columns = inputs.rows(n, i -> i + 1);
                return engine -> engine.modular().dotProducts(Inputs.FIELD, rows, columns);
            }),
            new Workload("modular.inverseSeries", "n + 1 terms", DEGREES, (inputs, n) -> {
                long[] f = inputs.residues(n + 1);
                return engine -> engine.modular().inverseSeries(Inputs.FIELD, f, n + 1);
            }),
            new Workload("modular.multiply", "degrees n and n - 1", DEGREES, (inputs, n) -> {
                long[] f = inputs.residues(n + 1);
                long[] g = inputs.residues(n);
                return engine -> engine.modular().multiply(Inputs.FIELD, f, g);
            }),
            new Workload("modular.divideWithRemainder", "degrees 2n and n", DEGREES, (inputs, n) -> {
                long[] f = inputs.residues(2 * n + 1);
                long[] g = inputs.residues(n + 1);
                return engine -> engine.modular().divideWithRemainder(Inputs.FIELD, f, g);
            }),
            new Workload("modular.gcd", "degrees n and n - 1", DEGREES, (inputs, n) -> {
                long[] f = inputs.residues(n + 1);
                long[] g = inputs.residues(n);
                return engine -> engine.modular().gcd(Inputs.FIELD, f, g);
            }),
            new Workload("modular.resultant", "degrees n and n - 1", DEGREES, (inputs, n) -> {
                long[] f = inputs.residues(n + 1);
                long[] g = inputs.residues(n);
                return engine -> engine.modular().resultant(Inputs.FIELD, f, g);
            }),
            new Workload("modular.inverseModulo", "modulo degree n", DEGREES, (inputs, n) -> {
                long[] f = inputs.residues(n);
                long[] m = inputs.residues(n + 1);
                return engine -> engine.modular().inverseModulo(Inputs.FIELD, f, m);
            }),
            new Workload("modular.sumOfProducts", "f^2 + fg, of degree n in each", DEGREES, (inputs, n) -> {
                long[][][] symmetric = {inputs.symmetric(n / 2 + 1), inputs.symmetric(n / 2 + 1)};
                return engine ->
                        engine.modular().sumOfProducts(Inputs.FIELD, symmetric, new int[][][] {{{0, 0}, {0, 1}}});
            }),
            new Workload("integers.chineseRemainder", "n primes, 1024 columns", PRIMES, (inputs, n) -> {
                List<PrimeField> fields = Inputs.fields(n);
                long[][] residues = columns(inputs, fields);
                return engine -> engine.integers().chineseRemainder(fields, residues);
            }),
            new Workload("integers.decimalRemainder", "n primes, 1024 columns", PRIMES, (inputs, n) -> {
                List<PrimeField> fields = Inputs.fields(n);
                long[][] residues = columns(inputs, fields);
                return engine -> engine.integers().decimalRemainder(fields, residues);
            }),
            new Workload("integers.residues", "1024 integers of 12n bits, 128 primes", PRIMES, (inputs, n) -> {
                List<PrimeField> fields = Inputs.fields(128);
                List<BigInteger> values = Stream.generate(() -> inputs.integer(12 * n))
                        .limit(1024)
                        .toList();
                return engine -> engine.integers().residues(fields, values);
            }),
            new Workload("integers.toDecimal", "500 integers of 59n bits", WORDS, (inputs, n) -> {
                List<BigInteger> values = Stream.generate(() -> inputs.integer(Primes.FAST_BITS * n))
                        .limit(500)
                        .toList();
                return engine -> engine.integers().toDecimal(values);
            }));

    private ModularWorkloads() {}

    private static long[][] columns(Inputs inputs, List<PrimeField> fields) {
        return fields.stream().map(field -> inputs.residues(field, 1024)).toArray(long[][]::new);
    }
}
