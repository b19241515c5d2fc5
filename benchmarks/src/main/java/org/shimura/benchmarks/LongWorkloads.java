package org.shimura.benchmarks;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.LargeField;
import org.shimura.engine.BigIntegers;
import org.shimura.engine.Engine;
import org.shimura.engine.FieldKernels;
import org.shimura.engine.Workers;
import org.shimura.math.residues.Vectors;

/** The kernels of a field of 255 bits, and the long products, in the shapes of fibres and of CM points. */
final class LongWorkloads {
    private static final LargeField FIELD =
            LargeField.of(BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(19)));
    private static final List<Integer> DEGREES = List.of(16, 102, 504);
    private static final List<Integer> DIMENSIONS = List.of(8, 32, 128);
    private static final List<Integer> WORDS = List.of(100, 1000, 10_000);

    static final List<Workload> ALL = List.of(
            onPair("multiply", FieldKernels::multiply),
            onPair(
                    "divideWithRemainder",
                    (kernels, f, g) -> kernels.divideWithRemainder(Vectors.flatten(new long[][] {f, g}), g)),
            onPair("gcd", FieldKernels::gcd),
            onPair("resultant", FieldKernels::resultant),
            onPair("inverseModulo", FieldKernels::inverseModulo),
            onPair("powerModulo", (kernels, f, g) -> kernels.powerModulo(f, FIELD.modulus(), g)),
            onPair("roots", (kernels, f, g) -> kernels.roots(f)),
            onPair("inverseSeries", (kernels, f, g) -> kernels.inverseSeries(f, f.length / FIELD.width())),
            onMatrix("dotProducts", (kernels, a, b) -> kernels.dotProducts(a, b)),
            onMatrix("rowReduce", (kernels, a, b) -> kernels.rowReduce(a)),
            onIntegers("leadingProduct", (integers, x, bits) -> integers.leadingProduct(x.get(0), x.get(1), bits)),
            onIntegers(
                    "leadingGaussianProduct",
                    (integers, x, bits) ->
                            integers.leadingGaussianProduct(x.get(0), x.get(1), x.get(2), x.get(3), bits)),
            new Workload("polynomials.leadingProduct", "degree n, 100n bits", List.of(16, 64, 256), (inputs, n) -> {
                IntPolynomial f = inputs.polynomial(n, 100 * n);
                IntPolynomial g = inputs.polynomial(n, 100 * n);
                return engine -> engine.polynomials().leadingProduct(f, g, 100 * n, Workers.ALONE);
            }));

    private LongWorkloads() {}

    private interface Call<K, A, B> {
        Object on(K kernels, A first, B second);
    }

    private static long[] vector(Inputs inputs, int length) {
        return FIELD.reduce(inputs.polynomial(length - 1, 255).coefficients());
    }

    private static Workload onPair(String name, Call<FieldKernels, long[], long[]> call) {
        return onField(name, "255 bits, degree n", DEGREES, (inputs, n) -> vector(inputs, n + 1), call);
    }

    private static Workload onMatrix(String name, Call<FieldKernels, long[][], long[][]> call) {
        return onField(
                name,
                "255 bits, n by n + 4",
                DIMENSIONS,
                (inputs, n) ->
                        Stream.generate(() -> vector(inputs, n + 4)).limit(n).toArray(long[][]::new),
                call);
    }

    /** The tables of a field are made once, as in a job. */
    private static <T> Workload onField(
            String name,
            String shape,
            List<Integer> sizes,
            BiFunction<Inputs, Integer, T> input,
            Call<FieldKernels, T, T> call) {
        return new Workload("over." + name, shape, sizes, (inputs, n) -> {
            T first = input.apply(inputs, n);
            T second = input.apply(inputs, n);
            Map<Engine, FieldKernels> kept = new HashMap<>();
            return engine -> call.on(
                    kept.computeIfAbsent(
                            engine, e -> e.over(FIELD, Workers.ALONE).orElseThrow()),
                    first,
                    second);
        });
    }

    private static Workload onIntegers(String name, Call<BigIntegers, List<BigInteger>, Integer> call) {
        return new Workload("integers." + name, "64n bits", WORDS, (inputs, n) -> {
            List<BigInteger> parts = inputs.polynomial(3, Long.SIZE * n).coefficients();
            return engine -> call.on(engine.integers(), parts, Long.SIZE * n);
        });
    }
}
