package org.shimura.cli;

import java.util.List;
import org.shimura.ShimuraCurve;
import org.shimura.derive.FundamentalDomain;
import org.shimura.format.Format;
import picocli.CommandLine.Command;

@Command(
        description = "Draw a fundamental domain, with its side pairings and elliptic points, as SVG.",
        footer = "  shimura domain --curve 26 -o 26.svg")
final class DomainCommand extends CurveCommand {
    @Override
    List<Format> formats() {
        return List.of(Format.TEXT);
    }

    @Override
    int execute(Job job, ShimuraCurve curve) {
        return job.printText(FundamentalDomain.svg(curve));
    }
}
