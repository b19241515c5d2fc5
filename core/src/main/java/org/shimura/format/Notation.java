package org.shimura.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.shimura.format.Value.Count;
import org.shimura.format.Value.Fields;
import org.shimura.format.Value.Flag;
import org.shimura.format.Value.Formula;
import org.shimura.format.Value.Matrix;
import org.shimura.format.Value.Sequence;
import org.shimura.format.Value.Table;
import org.shimura.format.Value.Text;

/** How each language spells formulas and values. */
enum Notation {
    TEXT,
    /** The syntax of GP without spaces. */
    TSV,
    GP,
    MAGMA,
    SAGE,
    LATEX;

    /** A wider fraction is written with a slash in LaTeX, so that it can break. */
    private static final int WIDEST_FRACTION = 54;

    /** Python refuses an integer literal of more than 4300 digits. */
    static final int PYTHON_DIGITS = 4000;

    private static final int UNBROKEN_DIGITS = 40;
    private static final int DIGIT_GROUP = 10;

    /** Tells whether a parser will read it, whose stack a long flat sum would overflow. */
    boolean isCode() {
        return this != TEXT && this != LATEX;
    }

    /** Spells a natural number; in LaTeX a long one may break across lines. */
    String natural(String digits) {
        if (this == SAGE && digits.length() > PYTHON_DIGITS) {
            return "ZZ('" + digits + "')";
        }
        if (this != LATEX || digits.length() <= UNBROKEN_DIGITS) {
            return digits;
        }
        StringBuilder broken = new StringBuilder();
        for (int i = 0; i < digits.length(); i += DIGIT_GROUP) {
            broken.append(i == 0 ? "" : i % UNBROKEN_DIGITS == 0 ? "\\allowbreak\n" : "\\allowbreak ");
            broken.append(digits, i, Math.min(digits.length(), i + DIGIT_GROUP));
        }
        return broken.toString();
    }

    String space() {
        return this == TSV ? "" : " ";
    }

    /** Returns what stands between two factors, given the second. */
    String timesBefore(String factor) {
        return this != LATEX ? "*" : Character.isDigit(factor.charAt(0)) ? " \\cdot " : " ";
    }

    /** Multiplies factors that are not sums; an empty one is 1. */
    String times(String a, String b) {
        return a.isEmpty() ? b : b.isEmpty() ? a : a + timesBefore(b) + b;
    }

    /** Returns a power as a factor, which is empty for exponent 0. */
    String power(String base, int exponent) {
        return exponent == 0 ? "" : exponent == 1 ? factor(base) : power(base, Integer.toString(exponent));
    }

    String power(String base, String exponent) {
        return operand(base) + (this == LATEX ? "^{" + exponent + "}" : "^" + operand(exponent));
    }

    String fraction(String numerator, String denominator) {
        if (denominator.isEmpty() || denominator.equals("1")) {
            return numerator;
        }
        if (this == LATEX && Math.max(LatexWidth.of(numerator), LatexWidth.of(denominator)) <= WIDEST_FRACTION) {
            boolean negative = numerator.startsWith("-") && !hasOutside(numerator, "+-");
            return (negative ? "-\\frac{" : "\\frac{") + numerator.substring(negative ? 1 : 0) + "}{" + denominator
                    + "}";
        }
        return factor(numerator) + (this == LATEX ? " /\\allowbreak " : "/") + operand(denominator);
    }

    /** Brackets a sum. */
    static String factor(String formula) {
        return hasOutside(formula, "+-") ? "(" + formula + ")" : formula;
    }

    /** Brackets a sum, and in LaTeX a quotient with a slash, whose denominator would run into the monomial. */
    String coefficient(String formula) {
        if (this == LATEX && hasOutside(formula, "/") && !hasOutside(formula, "+-")) {
            return formula.startsWith("-") ? "-(" + formula.substring(1) + ")" : "(" + formula + ")";
        }
        return factor(formula);
    }

    private static String operand(String formula) {
        return hasOutside(formula.replace("\\allowbreak ", ""), "+-*/ ") ? "(" + formula + ")" : formula;
    }

    /** Looks for an operator that is outside all brackets and is not a leading sign. */
    private static boolean hasOutside(String formula, String operators) {
        for (int i = 0, depth = 0; i < formula.length(); i++) {
            char c = formula.charAt(i);
            if (c >= '0' && c <= '9') {
                continue;
            }
            depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
            if (i > 0 && depth == 0 && operators.indexOf(c) >= 0) {
                return true;
            }
        }
        return false;
    }

    String infinity() {
        return switch (this) {
            case TEXT, TSV -> "inf";
            case GP -> "oo";
            case MAGMA -> "Infinity()";
            case SAGE -> "Infinity";
            case LATEX -> "\\infty";
        };
    }

    /** Spells any value that is short enough to hold as a string. LaTeX is for math mode. */
    String spell(Value value) {
        if (value instanceof Formula formula) {
            return formula.spelling().apply(this);
        } else if (value instanceof Count count) {
            return Long.toString(count.value());
        } else if (value instanceof Text text) {
            return quote(text.text());
        } else if (value instanceof Flag flag) {
            return flag(flag.value());
        } else if (value instanceof Sequence sequence) {
            return list(sequence.items());
        } else if (value instanceof Fields fields) {
            return list(fields.values());
        } else if (value instanceof Table table) {
            return list(table.records().items());
        }
        return matrix((Matrix) value);
    }

    private String quote(String text) {
        return switch (this) {
            case TEXT -> Escapes.visible(text);
            case TSV -> Escapes.visible(text.replace("\\", "\\\\"));
            case GP, MAGMA, SAGE -> Escapes.literal(text);
            case LATEX -> "\\text{" + Escapes.latex(text) + "}";
        };
    }

    private String flag(boolean value) {
        return this == GP ? (value ? "1" : "0") : this == SAGE ? (value ? "True" : "False") : Boolean.toString(value);
    }

    /** Magma's sequences hold one type alone, so it gets a list. */
    private String list(List<Value> items) {
        return this == MAGMA ? "[* " + join(items) + " *]" : "[" + join(items) + "]";
    }

    String join(List<Value> items) {
        return join(items, this == LATEX ? ",\\allowbreak\n" : "," + space());
    }

    String join(List<? extends Value> items, String separator) {
        return items.stream().map(this::spell).collect(Collectors.joining(separator));
    }

    List<List<String>> cells(List<List<Value>> rows) {
        return rows.stream().map(row -> row.stream().map(this::spell).toList()).toList();
    }

    /** Spells values that a program looks up by name. */
    String named(Fields fields) {
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < fields.names().size(); i++) {
            String name = fields.names().get(i);
            entries.add((this == MAGMA ? name + " := " : quote(name) + (this == SAGE ? ": " : ", "))
                    + spell(fields.values().get(i)));
        }
        return switch (this) {
            case MAGMA ->
                "rec<recformat<" + String.join(", ", fields.names()) + "> |\n" + String.join(",\n", entries) + ">";
            case SAGE -> "{" + String.join(",\n", entries) + "}";
            default -> "Map(Mat([" + String.join("; ", entries) + "]))";
        };
    }

    private String matrix(Matrix matrix) {
        List<String> rows = matrix.rows().stream().map(this::join).toList();
        String shape = rows.size() + ", " + matrix.columns();
        return switch (this) {
            case MAGMA -> "Matrix(Rationals(), " + shape + ", [Rationals() | " + String.join(",\n", rows) + "])";
            case SAGE -> "matrix(QQ, " + shape + ", [" + String.join(",\n", rows) + "])";
            default -> rows.isEmpty() ? "[;]" : "Mat([" + String.join("; ", rows) + "])";
        };
    }
}
