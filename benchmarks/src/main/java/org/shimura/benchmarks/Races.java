package org.shimura.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Whole processes of the current tree, against PARI/GP, a release and each other. */
record Races(Setup setup) {
    private static final List<Integer> CURVES = List.of(10, 1, 6);
    private static final String WORD = "2^61-1";
    private static final String LARGE = "2^255-19";

    /** The time of a job of under a second is mostly start-up, which varies much from run to run. */
    private static final int START_UP_ROUNDS = 15;

    String againstPari(int level, int classicalLevel) throws IOException, InterruptedException {
        List<Rounds> races = new ArrayList<>(List.of(race(level, CURVES, setup.engines())));
        if (classicalLevel != level) {
            races.add(race(classicalLevel, List.of(1), setup.engines()));
        }
        return section("Against PARI/GP", races)
                + "PARI writes the coefficients of x^i y^j and x^j y^i apart, and shimura writes them once.\n";
    }

    private Rounds race(int level, List<Integer> curves, List<String> engines)
            throws IOException, InterruptedException {
        List<Job> jobs = new ArrayList<>(List.of(Job.gp("polmodular(" + level + ")", setup.threads())));
        for (int curve : curves) {
            engines.forEach(engine -> jobs.add(setup.job(Setup.modpoly(curve, level, setup.format()), engine)));
        }
        return setup.rounds(jobs);
    }

    Sweep sweep(List<Integer> levels) throws IOException, InterruptedException {
        List<Integer> curves = CURVES.stream().sorted().toList();
        List<Sweep.Point> points = new ArrayList<>();
        for (int level : levels) {
            Rounds rounds = race(level, curves, setup.engines().subList(0, 1));
            for (int i = 0; i <= curves.size(); i++) {
                Run run = rounds.summary(rounds.jobs().get(i));
                String series = i == 0 ? "PARI polmodular" : "shimura, D = " + curves.get(i - 1);
                points.add(new Sweep.Point(series, level, run.seconds(), run.peakBytes()));
            }
        }
        return new Sweep(points);
    }

    /** Compares several threads with one, which shares its core with the JIT compiler and the collector. */
    String threads(int level, int core) throws IOException, InterruptedException {
        String arguments = Setup.modpoly(10, level, setup.format());
        List<Rounds> races = new ArrayList<>();
        for (String engine : setup.engines()) {
            Job alone = Job.shimura(setup.launcher(), arguments, engine, 1).pinned(core);
            races.add(setup.rounds(List.of(setup.job(arguments, engine), alone)));
        }
        return section("Against one core", races);
    }

    String growth(int from, int to) throws IOException, InterruptedException {
        return growth(List.of(from, to), level -> Setup.modpoly(10, level, setup.format()), List.of());
    }

    /** Times fibres modulo a word, and the first of them modulo a large prime. */
    String growthOfFibres(List<Integer> levels) throws IOException, InterruptedException {
        return growth(levels, level -> fibre(level, WORD), List.of(fibre(levels.get(0), LARGE)));
    }

    private String growth(List<Integer> levels, Function<Integer, String> arguments, List<String> others)
            throws IOException, InterruptedException {
        Rounds rounds = setup.rounds(Stream.concat(levels.stream().map(arguments), others.stream())
                .map(setup::job)
                .toList());
        int last = levels.size() - 1;
        double exponent =
                Math.log(rounds.ratio(rounds.jobs().get(last))) / Math.log((double) levels.get(last) / levels.get(0));
        return section("Growth", List.of(rounds)) + "Time grows as N^" + Table.number(exponent) + ".\n";
    }

    /** Runs one level once, in the shorter format, which has a fingerprint. */
    String single(int level) throws IOException, InterruptedException {
        Job job = setup.job(Setup.modpoly(10, level, "coeffs"));
        return section("Level " + level, List.of(Rounds.run(setup.timer(), List.of(job), 1)));
    }

    /** The class numbers are 877, 279, 294, 97, 300, 95, 95, 276 and 936. The first polynomial must be PARI's. */
    String cmPoints() throws IOException, InterruptedException {
        Job pari = Job.gp("polclass(-1000039)", setup.threads());
        List<Job> jobs = new ArrayList<>(List.of(pari));
        Stream.of(
                        "1 -1000039",
                        "1 -100103",
                        "6 -1001899",
                        "6 -101611",
                        "10 -1000163",
                        "10 -100523",
                        "206 -100523",
                        "206 -185891",
                        "10 -10000427")
                .map(pair -> "cm --curve " + pair.replace(" ", " --disc ") + " --format gp")
                .forEach(arguments -> jobs.add(setup.job(arguments)));
        String ours = "system(\"'" + String.join("' '", jobs.get(1).command()) + ".gp'\")";
        Job readBack = Job.gp("ours, read by GP", ours + "; filewrite(out, read(\"" + Job.OUTPUT + ".gp\")[1][2])", 1);
        agreeing(List.of(pari, readBack), Checksum.SHA_256, 1);
        return section("CM points", List.of(setup.rounds(jobs))) + "The classical polynomial equals PARI's.\n";
    }

    private static String fibre(int level, String prime) {
        return Setup.modpoly(1, level, "coeffs") + " --mod " + prime + " --at 12345 --monic";
    }

    /** PARI/GP writes its fibre in the lines of the coeffs format. */
    String fibres(int level) throws IOException, InterruptedException {
        List<Rounds> races = new ArrayList<>();
        for (String prime : List.of(WORD, LARGE)) {
            String call = "polmodular(" + level + ", 0, Mod(12345, " + prime + "))";
            String write =
                    "forstep(j = poldegree(f), 0, -1, if(c = polcoef(f, j), filewrite(out, Str(\"[\", j, \"] \", c))))";
            Job pari = Job.gp(call, "f = lift(" + call + "); " + write, setup.threads());
            races.add(agreeing(List.of(pari, setup.job(fibre(level, prime))), Checksum.SHA_256, setup.repeats()));
        }
        return section("Fibres against PARI/GP", races) + "Both wrote the same bytes.\n";
    }

    /** Compares the direct method with the way through Z. The fingerprint is blind to the scalar. */
    String residues(int level) throws IOException, InterruptedException {
        String reduced = Setup.modpoly(10, level, "coeffs") + " --mod " + WORD;
        List<Job> jobs = List.of(setup.job(reduced), setup.job(reduced + " --monic"));
        return section("Phi_N modulo a prime", List.of(agreeing(jobs, Checksum.FINGERPRINT, setup.repeats())));
    }

    /** Runs each command in a release and here, on each engine. Every run must write the same bytes. */
    String againstRelease(Release release, List<String> commands) throws IOException, InterruptedException {
        // The release builds itself in this run.
        setup.timer().once(Job.shimura(release.launcher(), Setup.LEAST, "auto", 1));
        List<Rounds> races = new ArrayList<>();
        for (String arguments : commands) {
            for (String engine : setup.engines()) {
                Job released = Job.shimura(release.launcher(), arguments, engine, setup.threads())
                        .of("release");
                List<Job> jobs = List.of(released, setup.job(arguments, engine));
                int least = arguments.equals(Setup.LEAST) ? START_UP_ROUNDS : 1;
                races.add(agreeing(jobs, Checksum.SHA_256, Math.max(least, setup.repeats())));
            }
        }
        return section("Against the release " + release.commit(), races) + "Both wrote the same bytes.\n";
    }

    private Rounds agreeing(List<Job> jobs, Checksum checksum, int count) throws IOException, InterruptedException {
        Rounds rounds = Rounds.run(
                setup.timer(), jobs.stream().map(job -> job.with(checksum)).toList(), count);
        if (!rounds.agree()) {
            throw new IOException(
                    "the outputs differ: " + jobs.stream().map(Job::label).toList());
        }
        return rounds;
    }

    private String section(String title, List<Rounds> races) {
        Table table = new Table(
                "Job", "Rounds", "Wall time (s)", "Over the first", "Peak RSS (MB)", "Output (MB)", "Fingerprint");
        for (Rounds rounds : races) {
            for (Job job : rounds.jobs()) {
                Run run = rounds.summary(job);
                table.add(
                        job.label(),
                        rounds.count(),
                        Table.number(run.seconds()),
                        Table.number(rounds.ratio(job)),
                        Table.megabytes(run.peakBytes()),
                        Table.megabytes(run.outputBytes()),
                        job.checksum() == Checksum.FINGERPRINT ? run.checksum() : "");
            }
        }
        return setup.heading(title) + table + "\n" + Rounds.METHOD + "\n";
    }
}
