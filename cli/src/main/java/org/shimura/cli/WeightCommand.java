package org.shimura.cli;

import picocli.CommandLine.Option;

/** A command about the forms of one weight. */
abstract class WeightCommand extends CurveCommand {
    @Option(names = "--weight", paramLabel = "k", required = true, order = 10, description = "The weight, even.")
    int weight;
}
