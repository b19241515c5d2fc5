package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shimura.contract.Tools;

/**
 * Runs the files in the archive's interfaces/. The long script starts a JVM for each call, so it waits for
 * -Dshimura.thorough=true. Sage is too large to install for each build, and waits for -Dshimura.sage=true.
 */
@EnabledOnOs(OS.LINUX)
class InterfacesIT {
    private static final String CHECKS =
            Path.of("src/test/resources").toAbsolutePath().toString();

    @TempDir
    Path directory;

    private Shell shell;

    @BeforeEach
    void openShell() throws Exception {
        shell = new Shell(directory);
    }

    private String run(String program, String script) throws Exception {
        Tools.require(shell.run("command -v " + program).status() == 0, program);
        return shell.run("exec 2>&1; " + script).result();
    }

    private String inGp(String before, String input) throws Exception {
        return run(
                "gp", "{ echo 'read(\"interfaces/shimura.gp\");'; " + input + "; } | " + before + " gp -q -f -s 100M");
    }

    @TestFactory
    Stream<DynamicTest> gp() {
        String script = "cat '" + CHECKS + "/interfaces.gp'";
        return Stream.of(DynamicTest.dynamicTest(
                        "its own values and errors", () -> assertEquals("done\n", inGp("", script))))
                .filter(test -> Boolean.getBoolean("shimura.thorough"));
    }

    @Test
    void gpGetsAPolynomial() throws Exception {
        assertEquals("1\n", inGp("", "echo 'shimura_modpoly(1, 7) == polmodular(7)'"));
    }

    @Test
    void gpRunsTheProgramThatTheVariableNames() throws Exception {
        shell.run("cp shimura \"it's \\$here\"").result();
        String call = "echo 'shimura_cm(10, -35)'";
        assertEquals("[7*x - 64]\n", inGp("SHIMURA=\"./it's \\$here\"", call));
        assertTrue(inGp("SHIMURA=./missing", call).contains("shimura: cannot run ./missing"));
    }

    @Test
    void eachFunctionOfGpHasHelp() throws Exception {
        for (String name : List.of("modpoly", "cm", "hecke", "model", "neighbours")) {
            assertTrue(inGp("", "echo '?shimura_" + name + "'").startsWith("shimura_" + name + "(C"), name);
        }
    }

    /** The first row is Guo and Yang's equation. The next two are its twist by -1, and its quotient by x -> -x. */
    @Test
    void gpComparesATableOfModels() throws Exception {
        Files.writeString(directory.resolve("table.tsv"), """
            D\tM\tinvolutions\tgenus\tF
            26\t1\t1\t2\t-2*x^6+19*x^4-24*x^2-169
            26\t1\t1\t3\t2*x^6-19*x^4+24*x^2+169
            26\t1\t1,13\t1\t-2*x^3+19*x^2-24*x-169
            """);
        assertEquals("""
            26/w1: the table has another genus, 3
            26/w1: the table has another F, 2*x^6-19*x^4+24*x^2+169
            [["F", "different", 1], ["F", "same", 2], ["genus", "different", 1], ["genus", "same", 2]]
            """, inGp("", "echo 'read(\"interfaces/compare-table.gp\"); shimura_compare(\"table.tsv\")'"));
    }

    @TestFactory
    Stream<DynamicTest> sage() {
        String script = "sage -c 'load(\"interfaces/shimura.sage\"); load(\"" + CHECKS + "/interfaces.sage\")'";
        return Stream.of(DynamicTest.dynamicTest(
                        "its own values and errors", () -> assertEquals("done\n", run("sage", script))))
                .filter(test -> Boolean.getBoolean("shimura.sage"));
    }
}
