package org.shimura.benchmarks;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engines;
import org.shimura.engine.Factoring;
import org.shimura.engine.InstalledEngine;

/** Factoring on each engine against PARI/GP, which also expands the inputs. Neither side's start-up is timed. */
final class FactoringComparison {
    /** Before its rounds, an engine repeats a case for this long, so that the JIT compiler is done. */
    private static final long WARM_UP_NANOS = 1_000_000_000L;

    /** Prints the milliseconds, and the number of distinct factors that are not constant, or -1 if it was stopped. */
    private static final String TIMING = """
            t = getwalltime(); F = alarm(cap, factor(f)); print(max(1, getwalltime() - t));
            print(if(type(F) == "t_ERROR", -1, #[g | g <- F[, 1], type(g) == "t_POL"]));
            """;

    /** Prints a line for each power of x, with the coefficients of the powers of y. */
    private static final String ROWS = """
            foreach(Vecrev(f), c, print(if(c, strjoin(Vecrev(c), " "), 0)));
            """;

    private static final String SECTION = """
            ## Factoring against PARI/GP

            One thread, start-up aside: each engine first repeats a case for a second. Times are in ms.
            S(n) is the Swinnerton-Dyer polynomial of the first n primes, and SD(v) that of the primes v.
            R(n, b) is random, of degree n with b bits.
            PARI is stopped after %d s. Where it finishes, every engine must find as many factors.

            %s
            Rounds: %d. A time is their median, and a ratio is the median of the ratios within rounds.
            """;

    /** A call whose input is ready. */
    private interface Task {
        Factorization<?> on(Factoring engine);
    }

    private FactoringComparison() {}

    static String run(List<FactoringCase> cases, int rounds, int capSeconds) throws IOException, InterruptedException {
        List<InstalledEngine> engines = Engines.installed().stream()
                .filter(engine -> engine.problem().isEmpty())
                .toList();
        List<String> headings = new ArrayList<>(List.of("Family", "Polynomial", "PARI"));
        engines.forEach(engine -> headings.addAll(List.of(engine.name(), engine.name() + "/PARI")));
        Table table = new Table(headings.toArray(String[]::new));
        for (FactoringCase input : cases) {
            System.err.println("factor " + input.formula());
            List<Factoring> contenders =
                    engines.stream().map(engine -> engine.engine().factoring()).toList();
            table.add(row(input, contenders, rounds, capSeconds).toArray());
        }
        return SECTION.formatted(capSeconds, table, rounds);
    }

    private static List<String> row(FactoringCase input, List<Factoring> engines, int rounds, int capSeconds)
            throws IOException, InterruptedException {
        Task task = task(gp(input, ROWS));
        for (Factoring engine : engines) {
            long start = System.nanoTime();
            while (System.nanoTime() - start < WARM_UP_NANOS) {
                task.on(engine);
            }
        }
        double[] pari = new double[rounds];
        double[][] ours = new double[engines.size()][rounds];
        boolean capped = false;
        for (int round = 0; round < rounds; round++) {
            List<String> answer = gp(input, "cap = " + capSeconds + ";\n" + TIMING);
            pari[round] = Long.parseLong(answer.get(0)) / 1e3;
            int expected = Integer.parseInt(answer.get(1));
            capped |= expected < 0;
            for (int i = 0; i < engines.size(); i++) {
                long start = System.nanoTime();
                int found = task.on(engines.get(i)).factors().size();
                ours[i][round] = (System.nanoTime() - start) / 1e9;
                if (expected >= 0 && found != expected) {
                    throw new IOException(
                            input.formula() + " has " + expected + " factors in PARI, but " + found + " here");
                }
            }
        }
        List<String> cells = new ArrayList<>(List.of(input.family(), "`" + input.formula() + "`"));
        cells.add((capped ? "> " : "") + Table.milliseconds(Rounds.median(Arrays.stream(pari))));
        for (double[] times : ours) {
            double ratio = Rounds.median(IntStream.range(0, rounds).mapToDouble(i -> times[i] / pari[i]));
            cells.add(Table.milliseconds(Rounds.median(Arrays.stream(times))));
            cells.add((capped ? "< " : "") + Table.number(ratio));
        }
        return cells;
    }

    private static Task task(List<String> rows) {
        BivariatePolynomial f = BivariatePolynomial.of(rows.stream()
                .map(row -> IntPolynomial.of(
                        Arrays.stream(row.split(" ")).map(BigInteger::new).toList()))
                .toList());
        IntPolynomial inX = f.transpose().row(0);
        return f.degreeY() > 0 ? engine -> engine.factor(f) : engine -> engine.factor(inX);
    }

    /** Runs a script with the polynomial in f, and returns what it prints. */
    private static List<String> gp(FactoringCase input, String script) throws IOException, InterruptedException {
        Path file = Files.createTempFile("factoring", ".gp");
        try {
            Files.writeString(file, FactoringCase.DEFINITIONS + "f = " + input.formula() + ";\n" + script);
            Process process = new ProcessBuilder(
                            "gp -q -f -D nbthreads=1 -D parisize=1G -D parisizemax=8G -D recover=0".split(" ", -1))
                    .redirectInput(file.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<String> lines = process.inputReader().lines().toList();
            if (process.waitFor() != 0) {
                throw new IOException("gp failed on " + input.formula());
            }
            return lines;
        } finally {
            Files.delete(file);
        }
    }
}
