package org.shimura.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.openjdk.jmh.util.Version;
import org.shimura.engine.Engines;
import org.shimura.engine.InstalledEngine;

/** The hardware and the versions that the figures belong to. */
final class Machine {
    private Machine() {}

    static Table describe(Path root) throws IOException, InterruptedException {
        Table table = new Table("Item", "Value");
        table.add(
                "Processor",
                entry("/proc/cpuinfo", "model name") + ", "
                        + Runtime.getRuntime().availableProcessors() + " logical cores");
        table.add("Memory", entry("/proc/meminfo", "MemTotal"));
        table.add(
                "Load at the start",
                Table.number(ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()));
        table.add(
                "System",
                System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                        + System.getProperty("os.arch"));
        table.add("Java", System.getProperty("java.vm.name") + " " + Runtime.version());
        table.add(
                "Commit",
                firstLine("git", "-C", root.toString(), "describe", "--always", "--dirty")
                        .orElse("unknown"));
        for (InstalledEngine engine : Engines.installed()) {
            table.add(
                    "Engine " + engine.name(),
                    engine.problem().orElseGet(() -> engine.engine().version()));
        }
        table.add("PARI/GP", pari().orElse("not installed"));
        table.add("JMH", Version.getPlainVersion());
        return table;
    }

    static Optional<String> pari() throws InterruptedException {
        return firstLine("gp", "--version-short");
    }

    static boolean hasGnuTime() throws InterruptedException {
        return firstLine("time", "--version")
                .filter(line -> line.contains("GNU"))
                .isPresent();
    }

    static boolean hasTaskset() throws InterruptedException {
        return firstLine("taskset", "--version").isPresent();
    }

    /** Returns a core that this process may use, which in a container need not be core 0. */
    static int firstCore() throws IOException {
        String digits = entry("/proc/self/status", "Cpus_allowed_list").replaceFirst("\\D.*", "");
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    private static String entry(String file, String key) throws IOException {
        Path path = Path.of(file);
        return (Files.isReadable(path) ? Files.readString(path) : "")
                .lines()
                .filter(line -> line.startsWith(key))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse("unknown");
    }

    /** Returns nothing if the command is missing or fails. */
    static Optional<String> firstLine(String... command) throws InterruptedException {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.waitFor() == 0 ? text.lines().findFirst() : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
