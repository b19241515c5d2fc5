package org.shimura.core.picture;

import java.util.List;
import java.util.Locale;
import org.shimura.math.numerics.Complex;

/** An SVG drawing in the coordinates of the unit disc. Its text is the program's own, and needs no escaping. */
final class Svg {
    /** Pixels to the unit. */
    static final double SCALE = 380;

    private final StringBuilder out = new StringBuilder();

    Svg(String title, double halfWidth, double above, double below) {
        double width = 2 * halfWidth * SCALE;
        double height = (above + below) * SCALE;
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\""
                        + " viewBox=\"%.0f %.0f %.0f %.0f\""
                        + " font-family=\"'Latin Modern Roman', 'Times New Roman', serif\" stroke-linecap=\"round\">",
                width, height, -width / 2, -above * SCALE, width, height);
        add("<title>%s</title>", title);
        add(
                "<rect x=\"%.0f\" y=\"%.0f\" width=\"100%%\" height=\"100%%\" fill=\"white\"/>",
                -width / 2, -above * SCALE);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
    private void add(String format, Object... arguments) {
        out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    private static String pixel(Complex z) {
        return String.format(Locale.ROOT, "%.2f %.2f", z.re() * SCALE, -z.im() * SCALE);
    }

    /** Draws geodesics through the points in turn. */
    void geodesics(List<Complex> points, String style) {
        StringBuilder path = new StringBuilder("M" + pixel(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            Geodesic arc = new Geodesic(points.get(i - 1), points.get(i));
            if (arc.isStraight() || arc.from().subtract(arc.to()).abs() * SCALE < 1) {
                path.append('L');
            } else {
                double radius = arc.centre().subtract(arc.from()).abs() * SCALE;
                path.append(String.format(Locale.ROOT, "A%.2f %.2f 0 0 %d ", radius, radius, arc.turn() > 0 ? 0 : 1));
            }
            path.append(pixel(arc.to()));
        }
        add("<path d=\"%s\" %s/>", path, style);
    }

    /** Draws straight lines through the points in turn. */
    void lines(List<Complex> points, String style) {
        add(
                "<path d=\"M%s\" %s/>",
                String.join("L", points.stream().map(Svg::pixel).toList()), style);
    }

    void circle(Complex centre, double pixels, String style) {
        add(
                "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.1f\" %s/>",
                centre.re() * SCALE, -centre.im() * SCALE, pixels, style);
    }

    /** Centres a line of text on a point. */
    void text(Complex centre, int size, String markup, String style) {
        add(
                "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%d\" text-anchor=\"middle\" %s>%s</text>",
                centre.re() * SCALE, -centre.im() * SCALE + 0.32 * size, size, style, markup);
    }

    String finish() {
        return out + "</svg>\n";
    }
}
