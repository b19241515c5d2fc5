package org.shimura.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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
            "Parts (by default, the first four):",
            "  engines  JMH, java against flint: every operation, and Phi_N by each method",
            "  rings    JMH, java against the Rings library: resultants and factoring",
            "  race     whole processes against polmodular at level 211, and one thread against two",
            "  sweep    time against level for curves 1, 6, 10 and polmodular: sweep.tsv and sweep.svg",
            "  large    level 503, and the exponent of growth from level 211",
            "  huge     level 1009 and its fingerprint; needs 12 GB of memory and 10 GB in TMPDIR",
            "",
            "The last four need GNU time, and race and sweep need PARI/GP (Debian: time, pari-gp).",
            "Polynomials are written under TMPDIR and deleted. Progress goes to standard error.",
            ""
        })
public final class Main implements Callable<Integer> {
    private static final List<Integer> SWEEP = List.of(11, 23, 37, 53, 73, 101, 149, 211);
    private static final List<Integer> QUICK_SWEEP = List.of(11, 23, 53, 101);

    /** What can be run, in the order in which it runs. */
    enum Part {
        ENGINES,
        RINGS,
        RACE,
        SWEEP,
        LARGE,
        HUGE
    }

    private final Path root = Path.of(System.getProperty("shimura.root", "."));
    private final StringBuilder report = new StringBuilder();

    @Parameters(paramLabel = "PART", description = "The parts to run.")
    List<Part> named = List.of();

    @Option(
            names = "--quick",
            description = "A rough run of about 2 minutes: JMH at the least sizes without forks, and levels up to 101.")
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
            description = "The length of a JMH iteration; the warm-up is 4 times that (150; quick: 80).")
    @Nullable
    Integer millis;

    @Option(names = "--cap", paramLabel = "SECONDS", description = "When to stop a call to Rings (30; quick: 10).")
    @Nullable
    Integer cap;

    @Option(
            names = "--level",
            paramLabel = "N",
            description = "The prime level of race, and the base of large (211; quick: 101).")
    @Nullable
    Integer level;

    @Option(
            names = "--sweep-levels",
            paramLabel = "N",
            split = ",",
            description = "The levels of sweep, primes above 5 (11,23,37,53,73,101,149,211).")
    List<Integer> sweepLevels = List.of();

    @Option(names = "--large-level", paramLabel = "N", description = "The level of large (503).")
    int largeLevel = 503;

    @Option(names = "--huge-level", paramLabel = "N", description = "The level of huge (1009).")
    int hugeLevel = 1009;

    @Option(names = "--threads", paramLabel = "T", description = "The threads of each process (2).")
    int threads = 2;

    @Option(
            names = "--repeat",
            paramLabel = "K",
            description = "Take the median of K runs of each process but huge (1).")
    int repeats = 1;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "What shimura writes (gp). With coeffs, fingerprints are shown.")
    String format = "gp";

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
            selected(Workload.all()).forEach(w -> System.out.println(w.name() + " " + w.sizes() + ": " + w.shape()));
            return 0;
        }
        Set<Part> parts = named.isEmpty() ? EnumSet.range(Part.ENGINES, Part.SWEEP) : EnumSet.copyOf(named);
        Harness harness = new Harness(quick, setting(millis, 150, 80));
        int capSeconds = setting(cap, 30, 10);
        require(
                harness.millis() > 0 && capSeconds > 0 && threads > 0 && repeats > 0,
                "--millis, --cap, --threads and --repeat must be positive");
        require(!selected(Workload.all()).isEmpty(), "no benchmark matches " + only + "; --list names them");
        require(!parts.contains(Part.LARGE) || largeLevel > raceLevel(), "--large-level must be above --level");
        Files.createDirectories(out);
        publish(Machine.describe(root));
        if (parts.remove(Part.ENGINES)) {
            publish(EngineComparison.run(harness, selected(Workload.all())));
        }
        if (parts.remove(Part.RINGS)) {
            publish(RingsComparison.run(harness, selected(PeerWorkloads.ALL), capSeconds));
        }
        if (Machine.pari().isEmpty() && parts.removeAll(Set.of(Part.RACE, Part.SWEEP))) {
            publish("The races against PARI/GP are skipped: `gp` was not found (Debian: pari-gp).\n");
        }
        if (!parts.isEmpty()) {
            runProcesses(parts);
        }
        return 0;
    }

    private void runProcesses(Set<Part> parts) throws IOException, InterruptedException {
        require(Machine.hasGnuTime(), "GNU time was not found (Debian: time)");
        Path scratch = Files.createTempDirectory("processes");
        Races races = new Races(new Stopwatch(scratch, repeats), root.resolve("shimura"), threads, format);
        races.warmUp();
        if (parts.contains(Part.RACE)) {
            publish(races.againstPari(raceLevel()));
        }
        if (parts.contains(Part.SWEEP)) {
            List<Integer> levels = sweepLevels.isEmpty() ? (quick ? QUICK_SWEEP : SWEEP) : sweepLevels;
            Sweep sweep = races.sweep(levels.stream().distinct().sorted().toList());
            Files.writeString(out.resolve("sweep.tsv"), sweep.tsv());
            Files.writeString(out.resolve("sweep.svg"), Plot.of(sweep));
            publish(races.heading("Time against level", format) + sweep.table());
        }
        if (parts.contains(Part.LARGE)) {
            publish(races.growth(raceLevel(), largeLevel));
        }
        if (parts.contains(Part.HUGE)) {
            publish(races.single(hugeLevel));
        }
    }

    private int raceLevel() {
        return setting(level, 211, 101);
    }

    private int setting(@Nullable Integer given, int inFullMode, int inQuickMode) {
        if (given != null) {
            return given;
        }
        return quick ? inQuickMode : inFullMode;
    }

    private List<Workload> selected(List<Workload> workloads) {
        return workloads.stream()
                .filter(workload -> only.matcher(workload.name()).find())
                .toList();
    }

    /** Saves each section as it comes, so that a later failure loses nothing. */
    private void publish(String section) throws IOException {
        System.out.println(section);
        Files.writeString(out.resolve("report.md"), report.append(section).append('\n'));
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
