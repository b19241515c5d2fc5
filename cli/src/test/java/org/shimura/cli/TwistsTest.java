package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shimura.ShimuraCurve;
import org.shimura.contract.Pari;

/**
 * A curve is twisted and moved at random, and each command runs on its file. PARI/GP makes the same change in the
 * results of the built-in curve over Z, and compares. {@code -Dshimura.twists} sets the number of trials.
 */
class TwistsTest {
    /** On each of these an Atkin-Lehner involution is -t. */
    private static final List<String> CURVES =
            List.of("10/w2", "6/w2", "10/w5", "6,5/w30", "14/w14", "15/w3", "15,2/w15");

    private static final long SMALL = 5;
    private static final int[] TWISTS = {-1, 2, -2, 3, 5, -7, 11, -13, 17, 4, 1};
    private static final Pattern POLYNOMIAL = Pattern.compile("polynomial = \"+([^\"]*\\d[^\"]*)\"+");

    /** The built-in coordinate is sqrt(d) times that of the twist, which is back(t) in the coordinate of the file. */
    private static final String FUNCTIONS = """
            x; y; t; w;
            twisted(f) = my(g = substvec(f, [x, y, t], w * [x, y, t])); \
              substpol(if(subst(g, w, -w) == g, g, g / w), w^2, d);
            pulled(f, v, n) = sum(i = 0, n, polcoef(f, i, v) * (m[4] * v - m[2])^i * (m[1] - m[3] * v)^(n - i));
            moved(f) = my(n = poldegree(f)); pulled(pulled(twisted(f), x, n), y, n);
            form(f) = if(f == oo, 1, f);
            degree(f) = max(1, poldegree(form(f)));
            points(v) = pulled(twisted(vecprod([form(o[2]) | o <- v])), x, vecsum([degree(o[2]) | o <- v]));
            same(f, g) = f != 0 && g != 0 && f * pollead(pollead(g)) == g * pollead(pollead(f));
            primitive(f) = f / content(f, 1);
            check(name, holds) = print(name, ": ", holds);
            """;

    @TempDir
    Path directory;

    private final StringBuilder script = new StringBuilder();
    private final List<String> expected = new ArrayList<>();
    private String builtIn;
    private String file;

    static IntStream trials() {
        return IntStream.range(0, Integer.getInteger("shimura.twists", 3));
    }

    private static String gp(String command, String curve) {
        return "(" + Outcome.of(command + " " + curve + " --format gp").result().replace("\n", " ") + ")";
    }

    /** In the condition, A is the result on the file. */
    private void check(String command, String condition) {
        script.append("A = " + gp(command, file) + ";\ncheck(\"" + command + "\", " + condition + ");\n");
        expected.add(command + ": 1");
    }

    /** In the condition, B is the result on the built-in curve. */
    private void compare(String command, String condition) {
        script.append("B = " + gp(command, builtIn) + ";\n");
        check(command, condition);
    }

    /** Writes the file of the twist by d, in the coordinate (m0 t + m1) / (m2 t + m3). */
    private void write(String name, int d, long[] m) throws Exception {
        script.append(FUNCTIONS + "d = " + d + "; m = " + Arrays.toString(m) + ";\n")
                .append("back(u) = (m[4] * u - m[2]) / (m[1] - m[3] * u);\n");
        Matcher polynomials = POLYNOMIAL.matcher(Outcome.of("curves " + name).result());
        Iterator<String> twisted = Pari.run(script
                        + polynomials
                                .results()
                                .map(f -> "print(twisted(" + f.group(1).replace("\n", " ") + "))\n")
                                .collect(Collectors.joining()))
                .iterator();
        Path twist = Files.writeString(
                directory.resolve("twist.toml"),
                polynomials.replaceAll(f -> "polynomial = \"" + twisted.next() + "\""));
        String change = " --coordinate (%d*t+(%d))/(%d*t+(%d))".formatted(m[0], m[1], m[2], m[3]);
        builtIn = "--curve " + name;
        file = "--curve-file "
                + Files.writeString(
                        directory.resolve("moved.toml"),
                        Outcome.of("curves --curve-file " + twist + change).result());
    }

    @ParameterizedTest
    @MethodSource("trials")
    void everyCommandAgreesWithTheResultOverZ(int trial) throws Exception {
        Random random = new Random(new Random(trial).nextLong());
        int d = TWISTS[random.nextInt(TWISTS.length)];
        long size = trial % 3 == 2 ? 1L << 40 : SMALL;
        long[] m;
        do {
            m = random.longs(4, -size, size + 1).toArray();
        } while (m[0] * m[3] == m[1] * m[2]);
        write(CURVES.get(trial % CURVES.size()), d, m);
        for (int level : List.of(11, random.nextBoolean() ? 13 : 17)) {
            equations(level, random);
        }
        cmPoints(random);
        forms(size == SMALL);
        assertEquals(expected, Pari.run(script.toString()), "d = " + d + ", m = " + Arrays.toString(m));

        Outcome model = Outcome.of("model --format gp " + file);
        assertEquals(0, model.status(), model.err());
        assertEquals(d != 1 && d != 4, model.err().contains("is a twist"), model.err());
        assertTrue(Outcome.of("domain " + file).result().startsWith("<svg"));
    }

    private void equations(int level, Random random) {
        String modpoly = "modpoly --level " + level;
        compare(modpoly, "same(A, P = primitive(moved(B)))");
        String phi = Outcome.of(modpoly + " " + file).result();
        assertEquals(
                0,
                Outcome.of("verify --level " + level + " - " + file, phi, List.of())
                        .status());
        for (String prime : List.of("" + level, "19", "1009", "2^61-1")) {
            String at = "" + random.nextInt(1000);
            String fibre = "Mod(1, " + prime + ") * subst(P, x, " + at + ")";
            check(modpoly + " --mod " + prime + " --monic", "same(A, Mod(1, " + prime + ") * P)");
            String command = modpoly + " --mod " + prime + " --at " + at;
            if (Outcome.of(command + " --monic " + file).err().contains("vanishes on the whole fibre")) {
                check(modpoly + " --at " + at, fibre + " == 0");
            } else {
                check(command + " --monic", "same(A, " + fibre + ")");
                check(command + " --roots", "[r[1] | r <- A, r[1] != oo] == Vec(polrootsmod(" + fibre + "))");
            }
        }
        check(modpoly + " --at -3/7", "same(A, subst(P, x, -3/7))");
    }

    private void cmPoints(Random random) {
        String product = "vecprod([form(o[2]) | o <- A])";
        String orbits = "same(" + product + ", points(B)) && #[o | o <- A, o[2] != oo && !polisirreducible(o[2])] == 0";
        compare("cm --up-to 150", orbits + " && Set([o[1] | o <- A]) == Set([o[1] | o <- B])");
        ShimuraCurve curve = ShimuraCurve.named(builtIn.substring("--curve ".length()));
        long large = LongStream.iterate(-20_003 - 4L * random.nextInt(2000), e -> e - 4)
                .filter(e -> curve.obstacle(e).isEmpty())
                .findFirst()
                .orElseThrow();
        compare("cm --disc " + large, orbits);
        check(
                "cm --level 11",
                "same(vecprod([form(o[2])^o[4] | o <- A]), subst(" + gp("modpoly --level 11", file) + ", y, x))");
        check(
                "cm --up-to 60 --digits 30",
                "vecmin([vecmax([vecmin(abs(polroots(o[2]) - vectorv(#o[4], i, z[1] + I * z[2])))"
                        + " - 1e-28 * abs(z[1] + I * z[2]) | z <- o[4]]) <= 0 | o <- A, o[2] != oo])");
    }

    /** Twisting changes no eigenvalue, and Q is a quadratic differential. */
    private void forms(boolean small) {
        compare("hecke --weight 12 --index 11", "charpoly(A) == charpoly(B)");
        compare("newforms --weight 8", "A == B");
        compare("basis --weight 24", "A[1] == B[1]");
        String q = "[1] == subst(d * twisted(B[1]), t, back(t)) * deriv(back(t))^2";
        compare("schwarzian --terms 2", "A" + q);
        // With long constants, the resultant that explain prints has many megabytes.
        if (small) {
            check("explain --level " + (builtIn.contains("14") ? 5 : 7), "A" + q);
        }
    }
}
