package org.shimura.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Generates the man page and the shell completion from the model of the commands, when the archive is built. */
public final class Manual {
    private static final String CLOSING = """
            .SH EXIT STATUS
            0 when done; 1 for a failed verification or a computation that could not finish;
            2 for bad usage, bad input or an unavailable engine.
            .SH ENVIRONMENT
            .TP
            .B JAVA_HOME
            The Java to run, 17 or later. The default is the one on the PATH.
            .TP
            .B SHIMURA_JAVA_OPTS
            Options for the JVM, such as \\-Xmx16g.
            .TP
            .B SHIMURA_FLINT_LIBRARY
            A FLINT library file to use in place of the system's.
            .TP
            .B SHIMURA_PLUGINS
            Jars of further engines, or directories of them, separated by colons.
            .TP
            .B SHIMURA_CACHE
            The directory of the start-up archive. The default is ~/.cache/shimura.
            .SH SEE ALSO
            The manual, in the docs directory of the distribution.
            """;

    private Manual() {}

    /** Takes the directory to fill, the version and the time of the release. */
    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        CommandLine root = Commands.parserFor();
        Files.writeString(
                Files.createDirectories(share.resolve("man/man1")).resolve("shimura.1"),
                page(root, args[1], args[2].substring(0, "yyyy-mm-dd".length())));
        Files.writeString(
                Files.createDirectories(share.resolve("bash-completion/completions"))
                        .resolve("shimura"),
                AutoComplete.bash("shimura", root).replace("\r\n", "\n"));
    }

    static String page(CommandLine root, String version, String date) {
        StringBuilder page = new StringBuilder(".TH SHIMURA 1 " + date + " \"shimura " + version + "\"\n");
        page.append(".SH NAME\nshimura \\- modular polynomials of Shimura curves\n")
                .append(".SH SYNOPSIS\n.B shimura\n.I command\n.RI [ options ]\n.SH DESCRIPTION\n");
        describe(page, root.getCommandSpec(), root.getCommandSpec().args());
        List<String> common = new ArrayList<>();
        StringBuilder commonOptions = new StringBuilder(".SH OPTIONS OF EVERY COMMAND\n");
        for (OptionSpec option : root.getSubcommands()
                .values()
                .iterator()
                .next()
                .getCommandSpec()
                .options()) {
            if (root.getSubcommands().values().stream()
                    .allMatch(command -> command.getCommandSpec().findOption(option.longestName()) != null)) {
                common.add(option.longestName());
                commonOptions.append(item(option));
            }
        }
        page.append(".SH COMMANDS\n");
        root.getSubcommands().forEach((name, command) -> {
            page.append(".SS shimura ").append(name).append('\n');
            describe(
                    page,
                    command.getCommandSpec(),
                    command.getCommandSpec().args().stream()
                            .filter(arg -> !(arg instanceof OptionSpec option && common.contains(option.longestName())))
                            .toList());
        });
        return page.append(commonOptions).append(CLOSING).toString();
    }

    private static void describe(StringBuilder page, CommandSpec command, List<ArgSpec> args) {
        page.append(text(String.join(" ", command.usageMessage().description())));
        args.forEach(arg -> page.append(item(arg)));
        page.append(".PP\n.EX\n");
        for (String example : command.usageMessage().footer()) {
            page.append(text(example.strip()));
        }
        page.append(".EE\n");
    }

    private static String item(ArgSpec arg) {
        String names =
                arg instanceof OptionSpec option ? "\\fB" + escape(String.join(", ", option.names())) + "\\fR " : "";
        String label = arg.arity().max() > 0 ? "\\fI" + escape(arg.paramLabel()) + "\\fR" : "";
        return ".TP\n" + (names + label).strip() + "\n"
                + text(String.join(" ", arg.description()) + (arg.required() ? " Required." : ""));
    }

    private static String text(String line) {
        return "\\&" + escape(line) + "\n";
    }

    private static String escape(String text) {
        return text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("^", "\\(ha");
    }
}
