package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shimura.contract.Tools;

/** Faults that take a real process: signals, full devices, closed pipes and the environment. */
@EnabledOnOs(OS.LINUX)
class ProcessIT {
    private static final String SMALL = "shimura modpoly --curve 1 --level 2 --format coeffs";
    private static final String LONG = "modpoly --curve 6 --level 31 --format coeffs";
    private static final int KILLED = 128 + 9;

    private static String plain;

    @TempDir
    Path directory;

    private Shell shell;

    @BeforeAll
    static void computePlainly() {
        plain = Outcome.of(LONG).result();
    }

    @BeforeEach
    void openShell() throws Exception {
        shell = new Shell(directory);
    }

    private static List<File> files(Path folder, String suffix) {
        File[] found = folder.toFile().listFiles((parent, name) -> name.endsWith(suffix));
        return found == null ? List.of() : List.of(found);
    }

    private void assertAssembles() throws Exception {
        assertTrue(
                plain.equals(shell.run("shimura " + LONG + " --work-dir work").result()), "the results differ");
    }

    @Test
    void aKilledRunResumesAndRecomputesADamagedFile() throws Exception {
        Path work = directory.resolve("work");
        Process process = shell.builder("exec shimura " + LONG + " --work-dir work --threads 1")
                .start();
        // It cannot end first, since nobody reads its output.
        while (process.isAlive() && files(work, ".residues").size() < 3) {
            Thread.sleep(2);
        }
        assertEquals(KILLED, process.destroyForcibly().waitFor());
        List<File> saved = files(work, ".residues");
        assertTrue(saved.get(0).setLastModified(0));
        Path damaged = saved.get(1).toPath();
        byte[] sound = Files.readAllBytes(damaged);
        byte[] flipped = sound.clone();
        flipped[flipped.length / 2] ^= 1;
        Files.write(damaged, flipped);

        assertAssembles();
        assertEquals(0, saved.get(0).lastModified(), "a sound file was computed again");
        assertArrayEquals(sound, Files.readAllBytes(damaged));
    }

    @Test
    void shardsThatRunTogetherGiveThePlainResult() throws Exception {
        String shard = "shimura " + LONG + " --threads 1 --work-dir work --shard ";
        assertEquals("", shell.run(shard + "1/2 & " + shard + "2/2 && wait $!").result());
        List<File> saved = files(directory.resolve("work"), ".residues");
        assertFalse(saved.isEmpty());
        assertAssembles();
        assertEquals(Set.copyOf(saved), Set.copyOf(files(directory.resolve("work"), ".residues")));
    }

    @Test
    void withoutFmaTheScalarPathGivesTheSameBytesAndItsShardsJoinTheOthers() throws Exception {
        String scalar = "SHIMURA_JAVA_OPTS=\"$SHIMURA_JAVA_OPTS -XX:-UseFMA\" shimura ";
        assertTrue(shell.run(scalar + "engines --engine java").result().contains("(scalar kernels"));
        assertTrue(plain.equals(shell.run(scalar + LONG).result()), "the results differ");
        String shard = LONG + " --work-dir work --shard ";
        assertEquals(
                "",
                shell.run(scalar + shard + "1/2 && shimura " + shard + "2/2").result());
        List<File> saved = files(directory.resolve("work"), ".residues");
        assertAssembles();
        assertEquals(Set.copyOf(saved), Set.copyOf(files(directory.resolve("work"), ".residues")));
    }

    @Test
    void theDirectoryOfAnotherJobIsLeftAlone() throws Exception {
        shell.run(SMALL + " --work-dir work").result();
        String before = shell.run("cksum work/*").result();
        shell.run("shimura " + LONG + " --work-dir work").assertError(2, "another job");
        assertEquals(before, shell.run("cksum work/*").result());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSignalDuringTheWriteKeepsTheEarlierResult(boolean forcibly) throws Exception {
        Path result = Files.writeString(directory.resolve("phi"), "earlier");
        FaultyEngines.jar(directory);
        Process process = shell.builder(
                        "SHIMURA_PLUGINS=. exec shimura " + FaultyEngines.JOB + " --threads 1 --engine stalling -o phi")
                .start();
        try {
            assertEquals("stalled", process.errorReader().readLine());
            assertEquals(1, files(directory, ".part").size());
        } finally {
            (forcibly ? process.destroyForcibly() : process).destroy();
        }
        assertEquals(forcibly ? KILLED : 128 + 15, process.waitFor());
        assertEquals("earlier", Files.readString(result));
        assertEquals(forcibly ? 1 : 0, files(directory, ".part").size());
    }

    @Test
    void theVerdictNeverReplacesStandardInput() throws Exception {
        Path file = Files.writeString(directory.resolve("phi"), CommandsTest.PHI_2);
        shell.run("shimura verify --curve 1 --level 2 - -o phi <phi").assertError(2, "would replace the polynomial");
        assertEquals(CommandsTest.PHI_2, Files.readString(file));
    }

    @Test
    void aFullDeviceIsAFailure() throws Exception {
        shell.run(SMALL + " >/dev/full").assertError(1, "No space left");
        shell.run("shimura --help >/dev/full").assertError(1, "No space left");
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        assertEquals(
                "[32,",
                shell.run("{ shimura " + LONG + "; echo $? >status; } | head -c 4")
                        .result());
        assertEquals("0\n", Files.readString(directory.resolve("status")));
    }

    @Test
    void pipesAndOpenFilesAreWrittenInPlace() throws Exception {
        assertEquals(
                CommandsTest.PHI_2,
                shell.run("mkfifo pipe; cat pipe & " + SMALL + " -o pipe; wait; test -p pipe")
                        .result());
        assertEquals(
                "a\n" + CommandsTest.PHI_2,
                shell.run("echo a >log; " + SMALL + " -o /dev/fd/3 3>>log; cat log")
                        .result());
        assertEquals(
                "a\n" + CommandsTest.PHI_2,
                shell.run("echo a; " + SMALL + " -o /dev/stdout").result());
    }

    @Test
    void theLocaleHasNoEffect() throws Exception {
        String line = "cm --curve 10 --disc -68 --format json --engine java";
        String foreign = "LC_ALL=C SHIMURA_JAVA_OPTS='-Duser.language=ar -Duser.country=EG -Dfile.encoding=UTF-16' ";
        String unicodeMinus = "\"$(printf '\\342\\210\\222')\"";
        assertEquals(
                Outcome.of(line).result(),
                shell.run(foreign + "./shimura " + line.replace("-68", unicodeMinus + "68"))
                        .result());
    }

    @Test
    void theLauncherFollowsItsSettings() throws Exception {
        String throughLink = "ln -s \"$(command -v shimura)\" link; ./link --version; rm link";
        assertTrue(shell.run(throughLink).result().matches("shimura [0-9.]+\\S*\n"));
        shell.run("JAVA_HOME=. shimura curves").assertError(2, "JAVA_HOME");
        shell.run("SHIMURA_JAVA_OPTS='-Xmx64m -XX:+UseSerialGC' shimura modpoly --curve 10 --level 503")
                .assertError(2, "memory");
        shell.run("SHIMURA_FLINT_LIBRARY=none.so " + SMALL + " --engine flint").assertError(2, "none.so");
        assertEquals(
                CommandsTest.PHI_2,
                shell.run("SHIMURA_CACHE=shimura/none SHIMURA_FLINT_LIBRARY=none.so " + SMALL)
                        .result());
    }

    @Test
    void flintLoadsWithoutAWarning() throws Exception {
        Tools.engine("flint");
        assertEquals(CommandsTest.PHI_2, shell.run(SMALL + " --engine flint").result());
    }

    @Test
    void theManPageAndTheCompletionKnowEveryCommand() throws Exception {
        Path share = Shell.home().resolve("share");
        String page = Files.readString(share.resolve("man/man1/shimura.1"));
        String completion = Files.readString(share.resolve("bash-completion/completions/shimura"));
        for (String name : Commands.names()) {
            assertTrue(page.contains(".SS shimura " + name + "\n"), name);
            assertTrue(completion.contains("_picocli_shimura_" + name), name);
        }
    }

    @Test
    void fileOnStandardInputIsNotReplaced() throws Exception {
        Path points = Files.writeString(directory.resolve("p"), "4\n");
        shell.run("shimura modpoly --curve 1 --level 2 --at-file - -o p <p").assertError(2, "would replace");
        assertEquals("4\n", Files.readString(points));
    }

    @ParameterizedTest
    @ValueSource(strings = {"modpoly --curve 1 --level 2 --at-file -", "verify --curve 1 --level 2 -"})
    void closedStandardInputIsNamed(String command) throws Exception {
        shell.run("shimura " + command + " <&-").assertError(2, "closed");
    }

    /** Held together, these fibres would take 80 MB. */
    @Test
    void fibresAreWrittenAsTheyCome() throws Exception {
        assertEquals(
                "30000",
                shell.run("seq 30000 | SHIMURA_JAVA_OPTS=-Xmx32m shimura modpoly --curve 10 --level 31"
                                + " --mod 2^61-1 --monic --format gp --at-file - | grep -c 'y^32'")
                        .result()
                        .strip());
    }
}
