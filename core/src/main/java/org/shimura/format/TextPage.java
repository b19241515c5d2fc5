package org.shimura.format;

import java.util.ArrayList;
import java.util.List;
import org.shimura.format.Value.Matrix;
import org.shimura.format.Value.Table;

/** A page of plain text. */
final class TextPage implements Page {
    private static final int WIDTH = 100;

    /** A longer cell does not widen its column. */
    private static final int WIDEST_CELL = 48;

    private final Output out;
    private Block last = Block.NONE;

    private enum Block {
        NONE,
        QUOTATION,
        WORDS,
        EQUATION,
        GRID
    }

    TextPage(Output out) {
        this.out = out;
    }

    @Override
    public void heading(String words) {
        start(Block.WORDS);
        out.line(plain(words));
        out.line("-".repeat(plain(words).length()));
    }

    @Override
    public void sentence(String words) {
        start(Block.WORDS);
        wrap(plain(words), " ", "");
    }

    @Override
    public void quotation(String words, String text) {
        start(Block.QUOTATION);
        out.line(plain(words) + Escapes.visible(text));
    }

    @Override
    public void equation(String name, Value value) {
        String left = plain(name) + " = ";
        if (value instanceof Matrix matrix) {
            start(Block.GRID);
            List<String> rows = align(Notation.TEXT.cells(matrix.rows()), true);
            for (int i = 0; i < Math.max(1, rows.size()); i++) {
                out.line((i == 0 ? left : " ".repeat(left.length())) + "[" + (rows.isEmpty() ? "" : rows.get(i)) + "]");
            }
            return;
        }
        start(Block.EQUATION);
        if (value instanceof LongPolynomial polynomial) {
            out.write(left);
            polynomial.write(out::writeAscii, Notation.TEXT, "\n    ");
            out.line("");
        } else {
            wrap(left + Notation.TEXT.spell(value), " (?=[-+] )", "    ");
        }
    }

    @Override
    public void table(Table table) {
        start(Block.GRID);
        List<List<String>> rows = new ArrayList<>(Notation.TEXT.cells(table.rows()));
        rows.add(0, table.columns().stream().map(name -> name.replace('_', ' ')).toList());
        align(rows, false).forEach(row -> out.line(row.stripTrailing()));
    }

    /** Leaves a blank line, except within a run of quotations or of equations. */
    private void start(Block block) {
        if (last != Block.NONE && (last != block || block == Block.WORDS || block == Block.GRID)) {
            out.line("");
        }
        last = block;
    }

    private static String plain(String latex) {
        return latex.replace("\\le", "<=")
                .replace("\\mathbf", "")
                .replace("\\langle ", "<")
                .replace("\\rangle ", ">")
                .replaceAll("\\^\\{([^}]*[-+/][^}]*)}", "^($1)")
                .replaceAll("[$\\\\{}]", "");
    }

    /** Breaks lines at the spaces that a pattern finds. */
    private void wrap(String text, String spaces, String indent) {
        int column = 0;
        for (String piece : text.split(spaces, -1)) {
            boolean breaks = column > 0 && column + piece.length() >= WIDTH;
            String gap = breaks ? indent : column > 0 ? " " : "";
            out.write((breaks ? "\n" : "") + gap + piece);
            column = (breaks ? 0 : column) + gap.length() + piece.length();
        }
        out.line("");
    }

    private static List<String> align(List<List<String>> rows, boolean right) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        for (List<String> row : rows) {
            for (int j = 0; j < widths.length; j++) {
                int length = row.get(j).length();
                widths[j] = Math.max(widths[j], right || length <= WIDEST_CELL ? length : 0);
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> padded = new ArrayList<>();
            for (int j = 0; j < widths.length; j++) {
                String padding = " ".repeat(Math.max(0, widths[j] - row.get(j).length()));
                padded.add(right ? padding + row.get(j) : row.get(j) + padding);
            }
            lines.add(String.join("  ", padded));
        }
        return lines;
    }
}
