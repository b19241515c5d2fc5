package org.shimura.flint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Structure;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization.Factor;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.contract.Tools;
import org.shimura.engine.Engine;
import org.shimura.engine.Engines;
import org.shimura.engine.LinearAlgebra;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Polynomials;

/** 100,000 mixed calls, on 400 threads that end, give right answers and leave native memory flat. */
class SoakTest {
    private static final int ROUNDS = 100;
    private static final int THREADS = 4;
    private static final int CALLS_PER_THREAD = 250;

    /** Each kind of call runs over 3,000 times, so a leak of 200 bytes in any one would show. */
    private static final long TOLERANCE = 512 * 1024;

    private static final PrimeField FIELD = PrimeField.of((1L << 61) - 1);
    private static final PrimeField OTHER_FIELD = PrimeField.of((1L << 31) - 1);

    @Test
    void nativeMemoryStaysFlat() throws IOException, InterruptedException {
        Tools.engine("flint");
        try {
            Malloc.bytesInUse();
        } catch (UnsatisfiedLinkError e) {
            Assumptions.abort("counting native memory needs glibc 2.33 or later");
        }
        ChildJava child = ChildJava.run(SoakTest.class, Map.of(), "-Xmx64m");
        assertEquals(0, child.status(), child.output());
    }

    /** Runs the soak, and prints the native memory in use after a warm-up and at the end. */
    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        List<Runnable> calls = calls(Engines.named("flint"));
        long before = bytesAfter(ROUNDS / 4, calls);
        long after = bytesAfter(ROUNDS, calls);
        System.out.println("bytes in use: " + before + " before, " + after + " after");
        assertTrue(after - before < TOLERANCE, "native memory grew");
    }

    /** Returns the least use over the last rounds, since the JVM's compiler also borrows from malloc. */
    private static long bytesAfter(int rounds, List<Runnable> calls) throws InterruptedException, ExecutionException {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            ExecutorService pool = Executors.newFixedThreadPool(THREADS);
            try {
                Callable<Object> work = Executors.callable(() -> IntStream.range(0, CALLS_PER_THREAD)
                        .forEach(i -> calls.get(i % calls.size()).run()));
                for (Future<Object> done : pool.invokeAll(Collections.nCopies(THREADS, work))) {
                    done.get();
                }
            } finally {
                pool.shutdown();
            }
            assertTrue(pool.awaitTermination(1, TimeUnit.MINUTES));
            least = round < rounds - 10 ? least : Math.min(least, Malloc.bytesInUse());
        }
        return least;
    }

    /** One call of each operation, on x - a, x - b and their like, whose results are known in closed form. */
    private static List<Runnable> calls(Engine engine) {
        BigInteger a = BigInteger.valueOf(3).pow(900);
        BigInteger b = BigInteger.valueOf(-7).pow(301);
        IntPolynomial f = IntPolynomial.X.subtract(IntPolynomial.constant(a));
        IntPolynomial g = IntPolynomial.X.subtract(IntPolynomial.constant(b));
        IntPolynomial fg = f.multiply(g);
        BivariatePolynomial u = BivariatePolynomial.inX(f).add(BivariatePolynomial.Y);
        BivariatePolynomial v = BivariatePolynomial.inY(g);
        BivariatePolynomial uv = u.multiply(v);
        IntPolynomial shifted = IntPolynomial.X.add(IntPolynomial.constant(BigInteger.TEN.pow(25)));
        BivariatePolynomial line = BivariatePolynomial.inX(shifted).add(BivariatePolynomial.Y);
        IntPolynomial quartic = IntPolynomial.X.pow(4);
        IntPolynomial sextic = fg.multiply(quartic);
        BivariatePolynomial norm = BivariatePolynomial.inY(quartic).subtract(BivariatePolynomial.X);
        BivariatePolynomial difference = BivariatePolynomial.X.subtract(BivariatePolynomial.Y);
        BivariatePolynomial square = difference.multiply(difference);
        Rational c = Rational.of(a, b);
        RationalMatrix swap = RationalMatrix.generate(2, 2, (i, j) -> i.equals(j) ? Rational.ZERO : c);
        RationalMatrix identity = RationalMatrix.identity(2);
        Rational determinant = c.pow(2).negate();
        Polynomials ring = engine.polynomials();
        LinearAlgebra matrices = engine.linearAlgebra();
        List<Runnable> calls = new ArrayList<>(modularCalls(engine));
        calls.addAll(List.of(
                expect(fg, () -> ring.multiply(f, g)),
                expect(uv, () -> ring.multiply(u, v)),
                expect(Optional.of(f), () -> ring.divide(fg, g)),
                expect(Optional.of(u), () -> ring.divide(uv, v)),
                expect(g, () -> ring.gcd(fg, g)),
                expect(g, () -> ring.gcd(sextic, g)),
                expect(a.subtract(b), () -> engine.resultants().resultant(f, g)),
                expect(shifted, () -> engine.resultants().resultantInY(BivariatePolynomial.Y, line)),
                expect(square.multiply(square), () -> engine.resultants().eliminate(norm, norm)),
                expect(
                        List.of(new Factor<>(f, 1), new Factor<>(g, 1)),
                        () -> engine.factoring().factor(fg).factors()),
                expect(
                        List.of(new Factor<>(v, 1), new Factor<>(u, 1)),
                        () -> engine.factoring().factor(uv).factors()),
                expect(swap, () -> matrices.multiply(swap, identity)),
                expect(determinant, () -> matrices.determinant(swap)),
                expect(identity, () -> matrices.rowReduce(swap)),
                expect(Optional.of(identity), () -> matrices.solve(swap, swap)),
                expect(
                        List.of(determinant, Rational.ZERO, Rational.ONE),
                        () -> matrices.characteristicPolynomial(swap)),
                expect(List.of(b.toString()), () -> engine.integers().toDecimal(List.of(b)))));
        return calls;
    }

    private static List<Runnable> modularCalls(Engine engine) {
        ModularKernels kernels = engine.modular();
        long[] f = {2, 1};
        long[] g = {3, 1};
        long[] fg = {6, 5, 1};
        long[][] both = {f, g};
        long minusOne = FIELD.negate(1);
        BigInteger value = BigInteger.TEN.pow(25).negate();
        long[][] residues = {{FIELD.reduce(value)}, {OTHER_FIELD.reduce(value)}};
        return List.of(
                expect(fg, () -> kernels.multiply(FIELD, f, g)),
                expect(new long[][] {f, {}}, () -> kernels.divideWithRemainder(FIELD, fg, g)),
                expect(g, () -> kernels.gcd(FIELD, fg, g)),
                expect(1L, () -> kernels.resultant(FIELD, f, g)),
                expect(new long[] {1}, () -> kernels.inverseModulo(FIELD, g, f).orElseThrow()),
                expect(new long[] {minusOne - 2, minusOne - 1}, () -> kernels.roots(FIELD, fg)),
                expect(new long[][] {{4, 5}, {3, 4}}, () -> kernels.evaluate(FIELD, both, f)),
                expect(new long[] {1, minusOne, 1}, () -> kernels.inverseSeries(FIELD, new long[] {1, 1}, 3)),
                expect(new long[][] {{4, 4}, {6, 5}}, () -> kernels.multiplySeries(FIELD, both, f)),
                expect(
                        new long[][] {{6, 5}, {minusOne - 4, minusOne - 1}, {1, 0}},
                        () -> kernels.productOfLinearFactors(FIELD, both)),
                expect(new long[][] {{5, 7}, {7, 10}}, () -> kernels.dotProducts(FIELD, both, both)),
                expect(new long[][] {{1, 0}, {0, 1}}, () -> kernels.rowReduce(FIELD, both)),
                expect(
                        List.of(value),
                        () -> engine.integers().chineseRemainder(List.of(FIELD, OTHER_FIELD), residues)));
    }

    private static Runnable expect(Object expected, Supplier<Object> call) {
        return () -> assertArrayEquals(new Object[] {expected}, new Object[] {call.get()});
    }

    /** The counters of glibc's {@code mallinfo2}. */
    @Structure.FieldOrder("counters")
    public static final class Malloc extends Structure implements Structure.ByValue {
        private static final int MAPPED = 4;
        private static final int ALLOCATED = 7;

        public long[] counters = new long[10];

        static long bytesInUse() {
            Malloc malloc = (Malloc) NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
                    .getFunction("mallinfo2")
                    .invoke(Malloc.class, new Object[0]);
            return malloc.counters[MAPPED] + malloc.counters[ALLOCATED];
        }
    }
}
