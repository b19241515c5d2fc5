package org.shimura.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind benchmarks/run, which names the checkout and removes the temporary directory afterwards. */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = {
            "Builds and runs the benchmarks, and prints Markdown. Use an idle machine.",
            "",
            "Parts (by default, the first three):",
            "  engines    JMH, java against flint: every operation, and Phi_N by each method; within 6 minutes",
            "  race       whole processes against polmodular: level 211 for D = 10, 1, 6; 101 for D = 1",
            "  sweep      time against level for curves 1, 6, 10 and polmodular: sweep.tsv and sweep.svg",
            "  factoring  each engine against PARI's factor, start-up aside: many modular factors, sparse",
            "  release   45 commands, here and at commit " + Release.COMMIT
                    + ", built from git; fails if outputs differ",
            "  threads    level 503 with 2 threads, against one thread pinned to one core by taskset",
            "  large      level 503, and the exponent of growth from level 211",
            "  huge       level 1009 and its fingerprint; needs 12 GB of memory and 10 GB in TMPDIR",
            "  cm         CM points on curves 1, 6, 10 and 206 against polclass(-1000039)",
            "  fibres     level 307 at one point, modulo primes of 61 and 255 bits, against polmodular",
            "  levels     one fibre at levels 1009 to 10007 modulo 2^61 - 1, and at 1009 with 255 bits",
            "  residues   level 503 modulo 2^61 - 1 with --monic, against the way through Z",
            "",
            "Whole processes need GNU time; race, sweep, factoring, cm and fibres need gp (Debian: time, pari-gp).",
            "The jobs of a comparison take turns, and a ratio is the median of the ratios within rounds.",
            "JAVA_HOME chooses the JDK of the benchmarks and of every shimura process.",
            "Polynomials are written under TMPDIR and deleted. Progress goes to standard error.",
            ""
        })
public final class Main implements Callable<Integer> {
    private final Path root = Path.of(System.getProperty("shimura.root", "."));

    @Parameters(paramLabel = "PART", description = "The parts to run.")
    List<Part> named = List.of();

    @Option(names = "--quick", description = "A rough run: JMH at the least sizes without forks, and levels up to 101.")
    boolean quick;

    @Option(
            names = "--only",
            paramLabel = "REGEX",
            description = "Only the JMH benchmarks whose names contain a match, as in 'modular|toDecimal'.")
    Pattern only = Pattern.compile("");

    @Option(names = "--list", description = "List the JMH benchmarks, and run nothing.")
    boolean list;

    @Option(
            names = "--millis",
            paramLabel = "MS",
            description = "A JMH iteration; the warm-up is 4 times as long (100; quick: 80).")
    @Nullable
    Integer millis;

    @Option(names = "--forks", description = "Give each figure of engines a JVM of its own; this needs more --budget.")
    boolean forks;

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            description = "When engines begins no more cases (345). One still running 2 minutes later fails the run.")
    int budget = 345;

    @Mixin
    ProcessParts processes = new ProcessParts();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where report.md and the sweep go (benchmarks/target/results).")
    Path out = root.resolve("benchmarks/target/results");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof IOException || e instanceof IllegalArgumentException)) {
                        throw e;
                    }
                    String cause = e instanceof NoSuchFileException ? "no such file: " : "";
                    System.err.println("benchmarks: " + cause + e.getMessage());
                    return e instanceof IllegalArgumentException ? 2 : 1;
                })
                .execute(arguments));
    }

    @Command(
            name = "fingerprint",
            description = "Print Phi(12345, 678) / Phi(12345, 91011) modulo 2^61 - 1"
                    + " for a coeffs FILE of any size, or - for standard input.")
    void fingerprint(@Parameters(paramLabel = "FILE") String file) throws IOException {
        try (InputStream in = file.equals("-") ? System.in : Files.newInputStream(Path.of(file))) {
            System.out.println(Fingerprint.of(in));
        }
    }

    @Command(name = "plot", description = "Print the SVG plot of a FILE in the layout of sweep.tsv.")
    void plot(@Parameters(paramLabel = "FILE") Path file) throws IOException {
        System.out.print(Plot.of(Sweep.parse(Files.readString(file))));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        if (list) {
            selected().forEach(w -> System.out.println(w.name() + " " + w.sizes() + ": " + w.shape()));
            return 0;
        }
        Set<Part> parts = named.isEmpty() ? EnumSet.range(Part.ENGINES, Part.SWEEP) : EnumSet.copyOf(named);
        Harness harness = new Harness(quick, forks, Objects.requireNonNullElse(millis, quick ? 80 : 100));
        require(harness.millis() > 0 && budget > 0, "--millis and --budget must be positive");
        require(!selected().isEmpty(), "no benchmark matches " + only + "; --list names them");
        processes.check(parts, root, quick);
        long start = System.nanoTime();
        Report report = new Report(out);
        Table heading = Machine.describe(root);
        processes.describe(heading);
        report.publish("## Machine and settings\n\n" + heading);
        if (parts.remove(Part.ENGINES)) {
            new EngineComparison(harness, selected(), Duration.ofSeconds(budget)).run(report);
        }

        if (Machine.pari().isEmpty()
                && parts.removeAll(Set.of(Part.RACE, Part.SWEEP, Part.FACTORING, Part.CM, Part.FIBRES))) {
            report.publish("The races against PARI/GP are skipped: `gp` was not found (Debian: pari-gp).\n");
        }

        if (!parts.isEmpty()) {
            processes.run(parts, root, quick, report);
        }
        report.publish("The whole run took "
                + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s.");
        return 0;
    }

    private List<Workload> selected() {
        return Workload.all().stream()
                .filter(workload -> only.matcher(workload.name()).find())
                .toList();
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
