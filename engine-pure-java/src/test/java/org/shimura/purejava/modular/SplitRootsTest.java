package org.shimura.purejava.modular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitRootsTest {
    /** The least 2-adicity makes many roots collide; the degrees lie on both sides of the dense ring's limit. */
    @ParameterizedTest
    @CsvSource({
        "281474976694273,41",
        "281474976694273,130",
        "281474976694273,700",
        "281474975662081,64",
        "576460717943685121,130",
        "12289,200",
        "65537,300"
    })
    void findsEachRootOnceAmongRepeatedAndIrreducibleFactors(long p, int count) {
        Reference in = new Reference(p);
        TreeSet<Long> roots = new TreeSet<>(List.of(0L, 1L, p - 1));
        while (roots.size() < count) {
            roots.add(in.random.nextLong(p));
        }
        long[] split = product(in, List.copyOf(roots));
        long nonResidue = LongStream.iterate(2, a -> a + 1)
                .filter(a -> in.field.pow(a, (p - 1) / 2) != 1)
                .findFirst()
                .orElseThrow();
        long[] repeated = product(in, List.copyOf(roots).subList(count / 2, count / 2 + 5));
        long[] mixed = in.multiply(in.multiply(split, repeated), new long[] {in.times(p - 7, nonResidue), 0, 7});
        long[] expected = roots.stream().mapToLong(Long::longValue).toArray();
        assertArrayEquals(expected, new JavaModularKernels().roots(in.field, split));
        assertArrayEquals(expected, new JavaModularKernels().roots(in.field, mixed));
    }

    /** A sparse polynomial, whose traces are nearly all zero. */
    @Test
    void findsRootsOfUnity() {
        Reference in = new Reference(Reference.NARROW_PRIME);
        long[] f = new long[129];
        f[0] = in.p - 1;
        f[128] = 1;
        long[] roots = new JavaModularKernels().roots(in.field, f);
        assertEquals(
                128,
                Arrays.stream(roots).distinct().filter(x -> in.value(f, x) == 0).count());
        assertEquals(128, roots.length);
    }

    @Test
    void findsNoRootOfAPowerOfAnIrreducible() {
        Reference in = new Reference(65537);
        long[] f = {in.p - 3, 0, 1};
        for (int i = 0; i < 5; i++) {
            f = in.multiply(f, f);
        }
        assertArrayEquals(new long[0], new JavaModularKernels().roots(in.field, f));
    }

    private static long[] product(Reference in, List<Long> roots) {
        int half = roots.size() / 2;
        return half == 0
                ? new long[] {(in.p - roots.get(0)) % in.p, 1}
                : in.multiply(product(in, roots.subList(0, half)), product(in, roots.subList(half, roots.size())));
    }
}
