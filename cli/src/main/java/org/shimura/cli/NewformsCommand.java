package org.shimura.cli;

import java.util.List;
import org.shimura.Newform;
import org.shimura.ShimuraCurve;
import org.shimura.format.Format;
import org.shimura.format.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Compute the newforms of a weight: Hecke fields and Fourier coefficients.",
        footer = "  shimura newforms --curve 10 --weight 12 --terms 30")
final class NewformsCommand extends WeightCommand {
    @Option(
            names = "--terms",
            paramLabel = "n",
            order = 11,
            description = "Give a_1 to a_n (default: ${DEFAULT-VALUE}).")
    int terms = 20;

    @Override
    List<Format> formats() {
        return Report.NEWFORMS.formats();
    }

    @Override
    int execute(Job job, ShimuraCurve curve) {
        List<Newform> newforms = job.shimura().newforms(curve, weight, terms);
        return job.print(printer -> printer.newforms(curve, weight, newforms));
    }
}
