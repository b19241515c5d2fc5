package org.shimura.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shimura.format.Value.Count;
import org.shimura.format.Value.Matrix;
import org.shimura.format.Value.Sequence;
import org.shimura.format.Value.Table;
import org.shimura.format.Value.Text;

/**
 * A piece of a LaTeX document that needs amsmath alone. Equations are displayed, and broken to the width of an article.
 * A matrix or table that is too wide is given row by row.
 */
final class LatexPage implements Page {
    /** The default limit of amsmath. */
    private static final int MATRIX_COLUMNS = 10;

    /** A page cannot break within a table or a matrix. */
    private static final int TABLE_ROWS = 18;

    /** The space between columns, and that of an equals sign, in digits. */
    private static final int GAP = 3;

    private final Output out;

    /** Equations of one line each that follow one another, to be aligned at their equals signs. */
    private final List<List<String>> aligned = new ArrayList<>();

    private LatexPage(Output out) {
        this.out = out;
    }

    static void write(Output out, Sheet sheet) {
        LatexPage page = new LatexPage(out);
        sheet.prose().accept(page);
        page.flush();
    }

    @Override
    public void heading(String words) {
        paragraph("\\subsection*{" + words + "}");
    }

    @Override
    public void sentence(String words) {
        paragraph("\\medskip\\noindent " + words);
    }

    @Override
    public void quotation(String words, String text) {
        paragraph("\\begin{flushleft}\n" + words + LatexWords.of(text) + "\n\\end{flushleft}");
    }

    private void paragraph(String source) {
        flush();
        out.line("\n" + source);
    }

    @Override
    public void equation(String name, Value value) {
        if (value instanceof Matrix matrix) {
            matrix(name, matrix.rows());
        } else if (value instanceof LongPolynomial polynomial && !polynomial.isSmall()) {
            display(name, display -> polynomial.write(display, Notation.LATEX, "\n"));
        } else if (value instanceof LongPolynomial polynomial) {
            StringBuilder source = new StringBuilder();
            polynomial.write(source::append, Notation.LATEX, "\n");
            equation(name, source.toString());
        } else {
            equation(name, Notation.LATEX.spell(value));
        }
    }

    private void equation(String name, String source) {
        List<String> sides = List.of(name, source);
        if (!fits(List.of(sides))) {
            display(name, display -> display.accept(source));
            return;
        }
        if (aligned.size() == TABLE_ROWS
                || !fits(Stream.concat(aligned.stream(), Stream.of(sides)).toList())) {
            flush();
        }
        aligned.add(List.of(name, LatexDisplay.unbroken(source)));
    }

    private void display(String name, Consumer<LatexDisplay> source) {
        flush();
        LatexDisplay display = new LatexDisplay(out, name + " =");
        source.accept(display);
        display.finish();
    }

    private void flush() {
        if (aligned.size() == 1) {
            out.line("\\[ " + String.join(" = ", aligned.get(0)) + " \\]");
        } else if (!aligned.isEmpty()) {
            out.line(aligned.stream()
                    .map(sides -> String.join(" &= ", sides))
                    .collect(Collectors.joining(" \\displaybreak[0] \\\\\n", "\\begin{align*}\n", "\n\\end{align*}")));
        }
        aligned.clear();
    }

    private void matrix(String name, List<List<Value>> rows) {
        List<List<String>> cells = Notation.LATEX.cells(rows);
        if (rows.size() <= MATRIX_COLUMNS && width(cells) + LatexWidth.of(name) + 2 * GAP <= LatexWidth.LINE) {
            flush();
            out.line("\\[ " + name + " = \\begin{pmatrix}\n" + grid(cells) + "\n\\end{pmatrix} \\]");
            return;
        }
        for (int i = 0; i < rows.size(); i++) {
            equation("\\text{row " + i + " of } " + name, new Sequence(rows.get(i)));
        }
    }

    @Override
    public void table(Table table) {
        List<String> header = table.columns().stream().map(LatexPage::column).toList();
        List<List<String>> body = table.rows().stream()
                .map(row -> row.stream().map(LatexPage::cell).toList())
                .toList();
        if (!fits(Stream.concat(Stream.of(header), body.stream()).toList())) {
            table.rows().forEach(row -> record(header, row));
            return;
        }
        for (int from = 0; from < body.size(); from += TABLE_ROWS) {
            paragraph(
                    "\\begin{center}\\renewcommand{\\arraystretch}{2.2}\n\\begin{tabular}{" + "l".repeat(header.size())
                            + "}\n" + grid(List.of(header)) + " \\\\ \\hline\n"
                            + grid(body.subList(from, Math.min(body.size(), from + TABLE_ROWS)))
                            + "\n\\end{tabular}\n\\end{center}");
        }
    }

    /** Writes a row as a line of its counts and texts, and a display for each formula. */
    private void record(List<String> header, List<Value> row) {
        Map<Boolean, List<Integer>> inLine = IntStream.range(0, row.size())
                .boxed()
                .collect(Collectors.partitioningBy(j -> row.get(j) instanceof Count || row.get(j) instanceof Text));
        paragraph(inLine.getOrDefault(true, List.of()).stream()
                .map(j -> "\\emph{" + header.get(j) + "}~" + cell(row.get(j)))
                .collect(Collectors.joining("; ", "\\begin{flushleft}\n", "\n\\end{flushleft}")));
        inLine.getOrDefault(false, List.of()).forEach(j -> equation("\\text{" + header.get(j) + "}", row.get(j)));
    }

    private static String column(String name) {
        return name.replaceAll("^re_(.)$", "Re \\$$1\\$")
                .replaceAll("^im_(.)$", "Im \\$$1\\$")
                .replace('_', ' ');
    }

    private static String cell(Value value) {
        if (value instanceof Text text) {
            return text.text().matches("[\\d,]+(?:/w[\\d,w]+)?") ? text.text() : LatexWords.of(text.text());
        }
        return (value instanceof Count ? "$" : "$\\displaystyle ") + Notation.LATEX.spell(value) + "$";
    }

    private static String grid(List<List<String>> cells) {
        return cells.stream()
                .map(row -> LatexDisplay.unbroken(String.join(" & ", row)))
                .collect(Collectors.joining(" \\\\\n"));
    }

    private static boolean fits(List<List<String>> cells) {
        return width(cells) <= LatexWidth.LINE;
    }

    private static int width(List<List<String>> cells) {
        return IntStream.range(0, cells.isEmpty() ? 0 : cells.get(0).size())
                        .map(j -> GAP
                                + cells.stream()
                                        .mapToInt(row -> LatexWidth.of(row.get(j)))
                                        .max()
                                        .orElseThrow())
                        .sum()
                - GAP;
    }
}
