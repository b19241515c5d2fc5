package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.RationalMatrix;
import org.shimura.engine.Engine;
import org.shimura.engine.ModularKernels;

/** What every operation owes its caller: refusal of bad arguments, no shared arrays, and thread safety. */
public interface CallerContract extends EngineUnderTest {
    @Test
    default void engineHasAVersion() {
        assertFalse(engine().version().isBlank());
    }

    @Test
    default void undefinedResultsAreRefused() {
        Engine engine = engine();
        PrimeField field = Samples.FOURIER;
        List<Runnable> calls = List.of(
                () -> engine.polynomials().divide(IntPolynomial.X, IntPolynomial.ZERO),
                () -> engine.polynomials().divide(BivariatePolynomial.ZERO, BivariatePolynomial.ZERO),
                () -> engine.modular().divideWithRemainder(field, new long[] {1}, new long[2]),
                () -> engine.modular().inverseSeries(field, new long[] {0, 1}, 3),
                () -> engine.modular().inverseSeries(field, new long[0], 3));
        calls.forEach(call -> assertThrows(ArithmeticException.class, call::run));
    }

    @Test
    default void badArgumentsAreRefused() {
        Engine engine = engine();
        ModularKernels kernels = engine.modular();
        PrimeField field = PrimeField.of(7);
        RationalMatrix wide = RationalMatrix.of(new long[] {1, 2});
        long[] one = {1};
        long[][] ragged = {{1}, {1, 2}};
        List<Runnable> calls = List.of(
                () -> engine.linearAlgebra().multiply(wide, wide),
                () -> engine.linearAlgebra().determinant(wide),
                () -> engine.linearAlgebra().characteristicPolynomial(wide),
                () -> engine.linearAlgebra().solve(wide, wide),
                () -> engine.linearAlgebra().solve(RationalMatrix.identity(2), wide),
                () -> kernels.multiply(field, one, new long[] {7}),
                () -> kernels.gcd(field, new long[] {-1}, one),
                () -> kernels.resultant(field, new long[] {Long.MIN_VALUE}, one),
                () -> kernels.inverseModulo(field, one, new long[] {3, 0}),
                () -> kernels.roots(field, new long[2]),
                () -> kernels.evaluate(field, ragged, new long[] {Long.MAX_VALUE}),
                () -> kernels.inverseSeries(field, one, 0),
                () -> kernels.multiplySeries(field, new long[][] {{8}}, one),
                () -> kernels.productOfLinearFactors(field, new long[0][]),
                () -> kernels.productOfLinearFactors(field, new long[2][0]),
                () -> kernels.productOfLinearFactors(field, ragged),
                () -> kernels.dotProducts(field, ragged, new long[][] {{7}}),
                () -> kernels.rowReduce(field, ragged),
                () -> engine.integers().chineseRemainder(List.of(), new long[0][]),
                () -> engine.integers().chineseRemainder(List.of(field, field), new long[2][1]),
                () -> engine.integers().chineseRemainder(List.of(field), new long[2][1]),
                () -> engine.integers().chineseRemainder(List.of(field), new long[][] {{7}}),
                () -> engine.integers().chineseRemainder(List.of(field, Samples.FOURIER), ragged));
        calls.forEach(call -> assertThrows(IllegalArgumentException.class, call::run));
    }

    @Seeded
    default void argumentsAreNeitherChangedNorReturned(@ForAll long seed) {
        Samples samples = new Samples(seed);
        PrimeField field = samples.field();
        ModularKernels kernels = engine().modular();
        long[][] rows = samples.residues(field, 3, 2 + samples.upTo(samples.upTo(70)));
        long[] f = rows[0];
        long[] g = samples.upTo(1) == 0 ? new long[] {1} : samples.vector(field, 70);
        f[0] = 1;
        f[f.length - 1] = 1;
        long[][] arguments = {rows[0], rows[1], rows[2], g};
        long[][] before = ModularOracle.copy(arguments);
        Stream.of(
                        new long[][] {
                            kernels.multiply(field, f, g),
                            kernels.gcd(field, f, g),
                            kernels.gcd(field, f, new long[0]),
                            {kernels.resultant(field, f, g)},
                            kernels.inverseModulo(field, g, f).orElse(new long[0]),
                            kernels.roots(field, f),
                            kernels.inverseSeries(field, f, f.length)
                        },
                        kernels.divideWithRemainder(field, g, f),
                        kernels.evaluate(field, rows, g),
                        kernels.multiplySeries(field, rows, g),
                        kernels.productOfLinearFactors(field, rows),
                        kernels.dotProducts(field, rows, rows),
                        kernels.rowReduce(field, rows))
                .flatMap(Arrays::stream)
                .forEach(result -> Arrays.fill(result, -1));
        engine().integers().chineseRemainder(List.of(field), new long[][] {f});
        assertArrayEquals(before, arguments);
        assertArrayEquals(Arrays.copyOf(before, 3), rows);
    }

    @Test
    default void concurrentCallersGetRightAnswers() throws InterruptedException, ExecutionException {
        Engine engine = engine();
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            List<Callable<Object>> calls = IntStream.range(0, 48)
                    .mapToObj(seed -> Executors.callable(() -> checkEachSubject(engine, new Samples(seed))))
                    .toList();
            for (Future<Object> call : pool.invokeAll(calls)) {
                call.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static void checkEachSubject(Engine engine, Samples samples) {
        IntPolynomial f = samples.irreducible(4);
        IntPolynomial g = samples.irreducible(3);
        assertEquals(f.multiply(g), engine.polynomials().multiply(f, g));
        assertEquals(Oracle.resultant(f, g), engine.resultants().resultant(f, g));
        assertEquals(
                Oracle.factorization(BigInteger.ONE, List.of(f, g)),
                engine.factoring().factor(f.multiply(g)));
        RationalMatrix a = samples.matrix(4, 4);
        assertEquals(Oracle.determinant(a), engine.linearAlgebra().determinant(a));
        PrimeField field = samples.field();
        long[][] roots = samples.residues(field, 7, 150);
        assertArrayEquals(
                new ModularOracle(field).productOfLinearFactors(roots),
                engine.modular().productOfLinearFactors(field, roots));
        BigInteger value = samples.integer(5000);
        assertEquals(List.of(value.toString()), engine.integers().toDecimal(List.of(value)));
    }
}
