package org.shimura.benchmarks;

import static org.shimura.benchmarks.Main.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The parts that time whole processes, and their options. */
final class ProcessParts {
    private static final List<Integer> SWEEP = List.of(11, 23, 47, 71, 101, 149, 211);
    private static final List<Integer> QUICK_SWEEP = List.of(11, 23, 47, 101);

    @Option(
            names = "--engines",
            paramLabel = "E",
            split = ",",
            description = "The engines of this tree's processes; sweep, large and huge take the first (auto,java).")
    List<String> engines = List.of("auto", "java");

    @Option(
            names = "--jvm-options",
            paramLabel = "OPTIONS",
            description = "For every shimura process, the release's too, as in '-XX:UseAVX=2' (SHIMURA_JAVA_OPTS).")
    String jvmOptions = System.getenv().getOrDefault("SHIMURA_JAVA_OPTS", "");

    @Option(names = "--threads", paramLabel = "T", description = "The threads of each process (2).")
    int threads = 2;

    @Option(
            names = "--repeat",
            paramLabel = "K",
            description = "The rounds of each comparison (1). Level 7 of release has at least 15, and huge runs once.")
    int repeats = 1;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "What shimura writes (gp; huge: coeffs). With coeffs, fingerprints are shown.")
    String format = "gp";

    @Option(
            names = "--level",
            paramLabel = "N",
            description = "The prime level of race, and the base of large (211; quick: 101).")
    @Nullable
    Integer level;

    @Option(
            names = "--classical-level",
            paramLabel = "N",
            description = "The second level of race, for D = 1 alone (101; quick: 47).")
    @Nullable
    Integer classicalLevel;

    @Option(
            names = "--sweep-levels",
            paramLabel = "N",
            split = ",",
            description = "The levels of sweep, primes above 5 (11,23,47,71,101,149,211).")
    List<Integer> sweepLevels = List.of();

    @Option(
            names = "--release-commit",
            paramLabel = "COMMIT",
            description = "What release compares with (" + Release.COMMIT + ").")
    String releaseCommit = Release.COMMIT;

    @Option(
            names = "--command",
            paramLabel = "ARGS",
            description = "For release, a command in place of the usual ones. May be repeated.")
    List<String> commands = new ArrayList<>();

    @Option(names = "--threads-level", paramLabel = "N", description = "The level of threads (503; quick: 53).")
    @Nullable
    Integer threadsLevel;

    @Option(names = "--large-level", paramLabel = "N", description = "The level of large (503).")
    int largeLevel = 503;

    @Option(names = "--huge-level", paramLabel = "N", description = "The level of huge (1009).")
    int hugeLevel = 1009;

    @Option(names = "--cap", paramLabel = "SECONDS", description = "When to stop PARI's factor (30; quick: 10).")
    @Nullable
    Integer cap;

    /** Refuses before any part runs what would otherwise fail late. */
    void check(Set<Part> parts, Path root, boolean quick) throws IOException, InterruptedException {
        require(
                threads > 0 && repeats > 0 && (cap == null || cap > 0),
                "--threads, --repeat and --cap must be positive");
        require(!engines.isEmpty() && !engines.contains(""), "--engines needs names, as in auto,java");
        require(!parts.contains(Part.LARGE) || largeLevel > raceLevel(quick), "--large-level must be above --level");
        if (parts.contains(Part.THREADS)) {
            require(threads > 1, "the part threads needs --threads above 1");
            require(Machine.hasTaskset(), "the part threads needs taskset, which was not found (Debian: util-linux)");
        }
        if (parts.contains(Part.RELEASE)) {
            Release.unpack(root, releaseCommit);
        }
    }

    /** Adds the settings that the figures depend on to the heading of the report. */
    void describe(Table table) {
        String home = System.getenv().getOrDefault("JAVA_HOME", "");
        table.add("JAVA_HOME", home.isEmpty() ? "not set: the java on PATH" : home);
        table.add("Engines of shimura processes", String.join(", ", engines));
        table.add("JVM options of shimura processes", jvmOptions.isBlank() ? "none" : "`" + jvmOptions + "`");
    }

    void run(Set<Part> parts, Path root, boolean quick, Report report) throws IOException, InterruptedException {
        require(Machine.hasGnuTime(), "GNU time was not found (Debian: time)");
        Stopwatch stopwatch = new Stopwatch(Files.createTempDirectory("processes"), jvmOptions);
        Setup setup = new Setup(
                stopwatch,
                root.toAbsolutePath().resolve("shimura"),
                engines.stream().distinct().toList(),
                threads,
                repeats,
                format);
        setup.warmUp();
        Races races = new Races(setup);
        for (Part part : parts) {
            report.publish(
                    switch (part) {
                        case RACE ->
                            races.againstPari(
                                    raceLevel(quick), Objects.requireNonNullElse(classicalLevel, quick ? 47 : 101));
                        case SWEEP ->
                            setup.heading("Time against level, on " + engines.get(0)) + sweep(races, quick, report);
                        case FACTORING ->
                            FactoringComparison.run(
                                    FactoringCase.all(quick),
                                    repeats,
                                    Objects.requireNonNullElse(cap, quick ? 10 : 30));
                        case RELEASE ->
                            races.againstRelease(
                                    Release.unpack(root, releaseCommit),
                                    commands.isEmpty() ? Release.commands(quick) : commands);
                        case THREADS ->
                            races.threads(
                                    Objects.requireNonNullElse(threadsLevel, quick ? 53 : 503), Machine.firstCore());
                        case LARGE -> races.growth(raceLevel(quick), largeLevel);
                        case HUGE -> races.single(hugeLevel);
                        case CM -> races.cmPoints();
                        case FIBRES -> races.fibres(quick ? 53 : 307);
                        case LEVELS ->
                            races.growthOfFibres(quick ? List.of(53, 101) : List.of(1009, 2003, 4001, 10_007));
                        case RESIDUES -> races.residues(quick ? 53 : 503);
                        case ENGINES -> throw new IllegalStateException("JMH starts no process");
                    });
        }
    }

    private Table sweep(Races races, boolean quick, Report report) throws IOException, InterruptedException {
        List<Integer> levels = sweepLevels.isEmpty() ? (quick ? QUICK_SWEEP : SWEEP) : sweepLevels;
        Sweep sweep = races.sweep(levels.stream().distinct().sorted().toList());
        report.attach("sweep.tsv", sweep.tsv());
        report.attach("sweep.svg", Plot.of(sweep));
        return sweep.table();
    }

    private int raceLevel(boolean quick) {
        return Objects.requireNonNullElse(level, quick ? 101 : 211);
    }
}
