package org.shimura.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shimura.format.Value.Matrix;
import org.shimura.format.Value.Sequence;
import org.shimura.format.Value.Table;
import org.shimura.format.Value.Text;

/**
 * A piece of a LaTeX document that needs amsmath alone. Formulas are set in ragged paragraphs, so that TeX breaks their
 * lines to suit any page. A matrix or table that may not fit is given row by row.
 */
final class LatexPage implements Page {
    private static final String OPEN = "{\\raggedright\\noindent\\hangindent=2em\\lineskiplimit=3pt\\lineskip=3pt\n";
    private static final String CLOSE = "\\par}\n";
    private static final String MATH = "$\\displaystyle ";

    /** The default limit of amsmath. */
    private static final int MATRIX_COLUMNS = 10;

    private static final int TABLE_ROWS = 18;

    /** The space between columns, in digits. */
    private static final int COLUMN_GAP = 2;

    private final Output out;

    LatexPage(Output out) {
        this.out = out;
    }

    @Override
    public void heading(String words) {
        out.line("\\subsection*{" + words + "}\n");
    }

    @Override
    public void sentence(String words) {
        out.line("\\medskip\\noindent " + words + "\n");
    }

    @Override
    public void quotation(String words, String text) {
        out.line(OPEN + words + Escapes.latex(text) + CLOSE);
    }

    @Override
    public void equation(String name, Value value) {
        if (value instanceof Matrix matrix) {
            matrix(name, matrix.rows());
        } else if (value instanceof LongPolynomial polynomial) {
            // TeX holds a whole paragraph in memory, so a large polynomial has one for each term.
            out.write("\\medskip" + OPEN + MATH + name + " = ");
            polynomial.write(out, Notation.LATEX, polynomial.isSmall() ? "\n" : "$\\par\n\\quad" + MATH + "{} ");
            out.line("$" + CLOSE);
        } else {
            paragraph(MATH + name + " = " + Notation.LATEX.spell(value) + "$");
        }
    }

    private void paragraph(String source) {
        out.line("\\medskip" + OPEN + source + CLOSE);
    }

    private void matrix(String name, List<List<Value>> rows) {
        List<List<String>> cells = rows.stream()
                .map(row -> row.stream().map(Notation.LATEX::spell).toList())
                .toList();
        if (rows.size() <= MATRIX_COLUMNS && fits(cells)) {
            paragraph(MATH + name + " = \\begin{pmatrix}\n" + grid(cells) + "\n\\end{pmatrix}$");
            return;
        }
        for (int i = 0; i < rows.size(); i++) {
            equation("\\text{row " + i + " of } " + name, new Sequence(rows.get(i)));
        }
    }

    @Override
    public void table(Table table) {
        List<String> header =
                table.columns().stream().map(name -> name.replace('_', ' ')).toList();
        List<List<String>> cells = new ArrayList<>(List.of(header));
        table.rows().forEach(row -> cells.add(row.stream().map(LatexPage::cell).toList()));
        List<List<String>> body = cells.subList(1, cells.size());
        if (body.size() <= TABLE_ROWS && fits(cells)) {
            out.line("\\begin{center}\\renewcommand{\\arraystretch}{2.2}\n\\begin{tabular}{" + "l".repeat(header.size())
                    + "}\n" + grid(List.of(header)) + " \\\\ \\hline\n" + grid(body)
                    + "\n\\end{tabular}\n\\end{center}\n");
            return;
        }
        for (List<String> row : body) {
            paragraph(IntStream.range(0, header.size())
                    .mapToObj(j -> "\\emph{" + header.get(j) + "}~" + row.get(j))
                    .collect(Collectors.joining(";\n")));
        }
    }

    private static String cell(Value value) {
        return value instanceof Text text ? Escapes.latex(text.text()) : MATH + Notation.LATEX.spell(value) + "$";
    }

    private static String grid(List<List<String>> cells) {
        return cells.stream().map(row -> String.join(" & ", row)).collect(Collectors.joining(" \\\\\n"));
    }

    private static boolean fits(List<List<String>> cells) {
        int width = 0;
        for (int j = 0; !cells.isEmpty() && j < cells.get(0).size(); j++) {
            int widest = 0;
            for (List<String> row : cells) {
                widest = Math.max(widest, Notation.width(row.get(j)));
            }
            width += widest + COLUMN_GAP;
        }
        return width <= Notation.LATEX_WIDTH + 2 * COLUMN_GAP;
    }
}
