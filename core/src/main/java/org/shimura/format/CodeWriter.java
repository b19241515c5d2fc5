package org.shimura.format;

import java.util.List;
import java.util.Locale;
import org.shimura.core.text.SageTable;
import org.shimura.format.Value.Fields;

/** Writes a result as input for GP, Magma or Sage. */
final class CodeWriter {
    private final Output out;
    private final Notation notation;

    CodeWriter(Output out, Notation notation) {
        this.out = out;
        this.notation = notation;
    }

    void write(Sheet sheet) {
        if (notation == Notation.GP) {
            expression(sheet);
        } else {
            comment(sheet);
            declare("R", sheet.ring().variables(), sheet.ring());
            for (List<String> variables : sheet.ring().further()) {
                declare("R" + String.join("", variables), variables, sheet.ring());
            }
            assign(sheet.results(), sheet.ring());
        }
    }

    /** GP ends an expression at the end of a line. Several results make a vector. */
    private void expression(Sheet sheet) {
        if (sheet.main() instanceof LongPolynomial polynomial) {
            sheet.ring().modulus().ifPresent(prime -> out.write("Mod(1, " + prime + ")*("));
            polynomial.write(out::writeAscii, notation, " ");
            out.line(sheet.ring().modulus().isPresent() ? ")" : "");
        } else {
            out.line(notation.spell(sheet.results().values().size() == 1 ? sheet.main() : sheet.results()));
        }
    }

    /** Free text comes after line 2, where Python would look for an encoding, and is quoted to stay on its line. */
    private void comment(Sheet sheet) {
        String mark = notation == Notation.MAGMA ? "// " : "# ";
        out.line(mark + "shimura: " + sheet.report().name().toLowerCase(Locale.ROOT));
        Fields about = sheet.about();
        for (int i = 0; i < about.names().size(); i++) {
            out.line(mark + about.names().get(i) + ": "
                    + notation.spell(about.values().get(i)));
        }
    }

    private void declare(String name, List<String> variables, Sheet.Ring ring) {
        if (variables.isEmpty()) {
            return;
        }
        boolean magma = notation == Notation.MAGMA;
        String infinite = ring.integral() ? (magma ? "Integers()" : "ZZ") : (magma ? "Rationals()" : "QQ");
        String base = ring.modulus().map(prime -> "GF(" + prime + ")").orElse(infinite);
        String names = "<" + String.join(", ", variables) + ">";
        // Magma shares one univariate ring unless told not to, and would rename its variable.
        String rank = variables.size() > 1 ? ", " + variables.size() : name.equals("R") ? "" : " : Global := false";
        out.line(
                magma
                        ? name + names + " := PolynomialRing(" + base + rank + ");"
                        : name + "." + names + " = PolynomialRing(" + base + ")");
    }

    private void assign(Fields results, Sheet.Ring ring) {
        boolean magma = notation == Notation.MAGMA;
        for (int i = 0; i < results.names().size(); i++) {
            String name = results.names().get(i);
            out.write(name + (magma ? " := " : " = "));
            if (results.values().get(i) instanceof LongPolynomial polynomial && needsTable(polynomial)) {
                out.line(SageTable.QUOTES);
                RowWriter.coefficients(out, polynomial);
                out.write(SageTable.ending(
                        name, !polynomial.isBivariate() && ring.modulus().isPresent()));
            } else if (results.values().get(i) instanceof LongPolynomial polynomial) {
                out.write(polynomial.isConstant() ? (magma ? "R!(" : "R(") : "(");
                polynomial.write(out::writeAscii, notation, "\n");
                out.write(")");
            } else {
                out.write(notation.spell(results.values().get(i)));
            }
            out.line(magma ? ";" : "");
        }
    }

    private boolean needsTable(LongPolynomial polynomial) {
        return notation == Notation.SAGE
                && (polynomial.isSymmetric() || !polynomial.isBivariate())
                && !(polynomial.isSmall() && polynomial.hasAtMost(Notation.PYTHON_DIGITS));
    }
}
