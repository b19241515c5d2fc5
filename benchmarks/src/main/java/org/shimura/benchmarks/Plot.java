package org.shimura.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Draws a sweep as SVG, with both axes logarithmic. */
final class Plot {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 450;
    private static final int LEFT = 70;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 48;
    private static final int LEGEND = 22;
    private static final int BOTTOM = HEIGHT - 56;

    /** From the palette of Okabe and Ito, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS = List.of("#555555", "#009e73", "#d55e00", "#0072b2", "#cc79a7");

    private final StringBuilder svg = new StringBuilder();
    private final Axis levels;
    private final Axis times;

    /** Maps the values from low to high onto the pixels from start to end. */
    private record Axis(double low, double high, int start, int end) {
        private static final double MARGIN = 1.25;

        static Axis over(Sweep sweep, ToDoubleFunction<Sweep.Point> value, int start, int end) {
            DoubleSummaryStatistics range =
                    sweep.points().stream().mapToDouble(value).summaryStatistics();
            return new Axis(range.getMin() / MARGIN, range.getMax() * MARGIN, start, end);
        }

        double pixel(double value) {
            return start + (end - start) * Math.log(value / low) / Math.log(high / low);
        }

        /** Returns 1, 2 and 5 times the powers of ten. */
        List<BigDecimal> ticks() {
            List<BigDecimal> ticks = new ArrayList<>();
            for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
                for (int digit : List.of(1, 2, 5)) {
                    BigDecimal tick = BigDecimal.valueOf(digit, -power);
                    if (low <= tick.doubleValue() && tick.doubleValue() <= high) {
                        ticks.add(tick);
                    }
                }
            }
            return ticks;
        }
    }

    private Plot(Sweep sweep) {
        levels = Axis.over(sweep, Sweep.Point::level, LEFT, RIGHT);
        times = Axis.over(sweep, Sweep.Point::seconds, BOTTOM, TOP);
    }

    static String of(Sweep sweep) {
        Plot plot = new Plot(sweep);
        plot.frame();
        List<String> names = sweep.series();
        for (int i = 0; i < names.size(); i++) {
            plot.series(i, LEFT + (RIGHT - LEFT) * i / names.size(), names.get(i), sweep.of(names.get(i)));
        }
        return plot.svg + "</svg>\n";
    }

    private void frame() {
        element(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'",
                WIDTH, HEIGHT);
        element("     font-family='sans-serif' font-size='13' fill='#222'>");
        element("<title>Wall time against level</title>");
        element("<rect width='%d' height='%d' fill='white'/>", WIDTH, HEIGHT);
        for (BigDecimal tick : levels.ticks()) {
            double x = levels.pixel(tick.doubleValue());
            element("<path d='M%.1f %dV%d' stroke='#e4e4e4'/>", x, TOP, BOTTOM);
            element("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, BOTTOM + 19, tick.toPlainString());
        }
        for (BigDecimal tick : times.ticks()) {
            double y = times.pixel(tick.doubleValue());
            element("<path d='M%d %.1fH%d' stroke='#e4e4e4'/>", LEFT, y, RIGHT);
            element("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 8, y + 4, tick.toPlainString());
        }
        element("<path d='M%d %dV%dH%d' fill='none' stroke='#222'/>", LEFT, TOP, BOTTOM, RIGHT);
        element("<text x='%d' y='%d' text-anchor='middle'>Level N</text>", (LEFT + RIGHT) / 2, HEIGHT - 12);
        element(
                "<text transform='translate(20 %d) rotate(-90)' text-anchor='middle'>Wall time (s)</text>",
                (TOP + BOTTOM) / 2);
    }

    /** Draws a line and its entry in the legend. The first, which is the yardstick, is dashed. */
    private void series(int index, int legend, String name, List<Sweep.Point> points) {
        String colour = COLOURS.get(index % COLOURS.size());
        StringBuilder path = new StringBuilder();
        for (Sweep.Point point : points) {
            double x = levels.pixel(point.level());
            double y = times.pixel(point.seconds());
            path.append(String.format(Locale.ROOT, "%s%.1f %.1f", path.isEmpty() ? "M" : "L", x, y));
            element("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", x, y, colour);
        }
        element(
                "<path d='%sM%d %dh22' fill='none' stroke='%s' stroke-width='2'%s/>",
                path, legend, LEGEND, colour, index == 0 ? " stroke-dasharray='5 3'" : "");
        element(
                "<text x='%d' y='%d'>%s</text>",
                legend + 28, LEGEND + 4, name.replace("&", "&amp;").replace("<", "&lt;"));
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    private void element(String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
