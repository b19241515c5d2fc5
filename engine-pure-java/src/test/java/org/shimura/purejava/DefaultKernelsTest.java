package org.shimura.purejava;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engines;
import org.shimura.engine.ModularKernels;

/** The default methods, as an engine that was written before them gets them. */
class DefaultKernelsTest {
    private static final ModularKernels JAVA = Engines.named("java").modular();

    private static final ModularKernels OLD = (ModularKernels) Proxy.newProxyInstance(
            ModularKernels.class.getClassLoader(),
            new Class<?>[] {ModularKernels.class},
            (proxy, method, arguments) -> method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, arguments)
                    : method.invoke(JAVA, arguments));

    /** The contract holds the Java engine to an oracle, and its algorithms are not those of the defaults. */
    @ParameterizedTest
    @CsvSource({"2, 0", "2, 1", "2, 2", "101, 7", "101, 60", "281474976546817, 33", "2305843009213693951, 50"})
    void eachAgreesWithTheJavaEngine(long p, int n) {
        PrimeField field = PrimeField.of(p);
        Random random = new Random(p + n);
        IntFunction<long[]> vector = length -> random.longs(length, 0, p).toArray();
        long[][] square = IntStream.range(0, n).mapToObj(i -> vector.apply(n)).toArray(long[][]::new);
        long[][] triangle = IntStream.rangeClosed(1, n).mapToObj(vector).toArray(long[][]::new);
        long[][] ratios = IntStream.range(0, n).mapToObj(i -> vector.apply(3)).toArray(long[][]::new);
        long[] u = vector.apply(n);
        long[] v = vector.apply(n);
        long[] inner = vector.apply(n + 1);
        inner[0] = 0;
        assertArrayEquals(JAVA.krylov(field, u, square, 5), OLD.krylov(field, u, square, 5));
        assertArrayEquals(JAVA.composeSeries(field, triangle, inner), OLD.composeSeries(field, triangle, inner));
        assertArrayEquals(
                JAVA.substituteMoebius(field, square, ratios, v), OLD.substituteMoebius(field, square, ratios, v));
        assertArrayEquals(JAVA.shiftSymmetric(field, triangle, p - 1), OLD.shiftSymmetric(field, triangle, p - 1));
        assertArrayEquals(JAVA.chebyshevSums(field, u, v, 3 * n, n), OLD.chebyshevSums(field, u, v, 3 * n, n));
    }
}
