package org.shimura.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shimura.engine.Engines;
import org.shimura.engine.InstalledEngine;
import org.shimura.format.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "List the engines, each with its version or the reason that it is unavailable.",
        footer = {"  shimura engines", "  shimura engines --check --engine flint"})
final class EnginesCommand extends Subcommand {
    @Option(
            names = "--check",
            order = 10,
            description = "Test each available engine on known answers. Exit with 1 if one fails.")
    boolean check;

    @Override
    List<Format> formats() {
        return List.of(Format.TEXT);
    }

    @Override
    int execute(Job job) {
        StringBuilder table = new StringBuilder();
        boolean sound = true;
        for (InstalledEngine installed : Engines.installed()) {
            if (!engine.equals("auto") && !engine.equals(installed.name())) {
                continue;
            }
            Optional<String> problem = installed.problem();
            String state = problem.isPresent()
                    ? "unavailable: " + problem.get()
                    : installed.engine().version();
            if (check && problem.isEmpty()) {
                Optional<String> failure = SelfTest.firstFailure(installed.engine());
                sound &= failure.isEmpty();
                state += failure.map(what -> "  FAILED: " + what).orElse("  ok");
            } else if (problem.isEmpty()) {
                state += installed
                        .engine()
                        .path()
                        .map(path -> "  (" + path + ")")
                        .orElse("");
            }
            table.append(Streams.oneLine(String.format(Locale.ROOT, "%-8s %s", installed.name(), state)))
                    .append('\n');
        }
        job.plugins().problems().forEach(job.streams()::tell);
        job.printText(table.toString());
        return sound ? Cli.DONE : Cli.FAILED;
    }
}
