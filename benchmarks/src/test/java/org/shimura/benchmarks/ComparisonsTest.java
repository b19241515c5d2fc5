package org.shimura.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole-process parts, on made-up times. */
class ComparisonsTest {
    private static final Path OUTPUT = Path.of("phi");
    private static final Release RELEASE = new Release("abc", Path.of("old"));

    private final List<Job> started = new ArrayList<>();

    private Run note(Job job) {
        started.add(job);
        return new Run(1, 1, 1, "");
    }

    private List<String> labels() {
        return started.stream().map(Job::label).toList();
    }

    private static Setup setup(Rounds.Timer timer, int repeats) {
        return new Setup(timer, Path.of("new"), List.of("java"), 2, repeats, "gp");
    }

    @Test
    void aRatioIsTheMedianOfRatiosAndNotTheRatioOfMedians() throws Exception {
        Job first = Job.gp("polmodular(7)", 2);
        Job second = Job.gp("polmodular(11)", 2);
        Iterator<Double> times = List.of(1.0, 2.0, 2.0, 10.0, 3.0, 6.0).iterator();
        Rounds rounds = Rounds.run(job -> new Run(times.next(), 1, 1, ""), List.of(first, second), 3);
        assertEquals(2, rounds.ratio(second));
        assertEquals(2, rounds.summary(first).seconds());
        assertEquals(6, rounds.summary(second).seconds());
    }

    @Test
    void theJobsOfARaceTakeTurns() throws Exception {
        new Races(setup(this::note, 2)).againstPari(13, 7);
        List<String> main = List.of(
                "polmodular(13)",
                "`modpoly --curve 10 --level 13 --format gp`, java",
                "`modpoly --curve 1 --level 13 --format gp`, java",
                "`modpoly --curve 6 --level 13 --format gp`, java");
        List<String> classical = List.of("polmodular(7)", "`modpoly --curve 1 --level 7 --format gp`, java");
        assertEquals(
                List.of(main, main, classical, classical).stream()
                        .flatMap(List::stream)
                        .toList(),
                labels());
    }

    @Test
    void aResultThatDiffersFromItsYardstickFailsTheRun() throws Exception {
        String section = new Races(setup(this::note, 1)).fibres(13);
        assertTrue(section.contains("polmodular(13, 0, Mod(12345, 2^255-19))"), section);
        assertTrue(String.join(" ", started.get(1).command()).contains("--mod 2^61-1 --at 12345 --monic"));
        Races differing = new Races(setup(job -> new Run(1, 1, 1, job.label()), 1));
        assertThrows(IOException.class, () -> differing.fibres(13));
        assertThrows(IOException.class, () -> differing.residues(13));
        assertThrows(IOException.class, differing::cmPoints);
    }

    @Test
    void onlyTheJobWithOneThreadIsPinned() throws Exception {
        new Races(setup(this::note, 1)).threads(13, 5);
        List<String> alone = started.get(1).command();
        List<String> free = started.get(0).command();
        assertEquals(List.of("taskset", "-c", "5", "new"), alone.subList(0, 4));
        assertTrue(alone.contains("--threads=1"));
        assertEquals("new", free.get(0));
        assertTrue(free.contains("--threads=2"));
    }

    @Test
    void theLeastLevelHasFifteenRoundsAgainstTheRelease() throws Exception {
        List<String> commands = Release.commands(false);
        assertEquals(45, commands.size());
        new Races(setup(this::note, 2)).againstRelease(RELEASE, commands);
        assertEquals(15, Collections.frequency(labels(), "`" + Setup.LEAST + "`, java"));
        assertEquals(2, Collections.frequency(labels(), "release: `derive --curve 26`, java"));
        assertTrue(started.stream().skip(1).allMatch(job -> job.checksum() == Checksum.SHA_256));
    }

    @Test
    void otherBytesInALateRoundAreFound() throws Exception {
        Iterator<String> digests = List.of("warm-up", "a", "a", "a", "b").iterator();
        Races races = new Races(setup(job -> new Run(1, 1, 1, digests.next()), 2));
        assertThrows(IOException.class, () -> races.againstRelease(RELEASE, List.of("curves")));
    }

    /** The value is from FIPS 180-2, appendix B.1. */
    @Test
    void theDigestIsSha256(@TempDir Path directory) throws Exception {
        assertEquals(
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                Checksum.SHA_256.of(Files.writeString(directory.resolve("abc"), "abc")));
    }

    @Test
    void processesGetTheJvmOptionsAndJavaHome() {
        Map<String, String> environment = new Stopwatch(OUTPUT, "-XX:-UseFMA -Xmx1g")
                .process(List.of("new"))
                .environment();
        assertEquals("-XX:-UseFMA -Xmx1g", environment.get("SHIMURA_JAVA_OPTS"));
        assertEquals(System.getenv("JAVA_HOME"), environment.get("JAVA_HOME"));
    }
}
