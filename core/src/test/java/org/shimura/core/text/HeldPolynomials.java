package org.shimura.core.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** The classical Phi_2, as people hold it. */
final class HeldPolynomials {
    static final String TRIPLES = file("triples");
    static final String WHOLE = TRIPLES + "0 3 1\n1 2 1488\n0 2 -162000\n0 1 8748000000\n";

    /** As PARI/GP prints polmodular(2). */
    static final String PHI = "x^3 + (-y^2 + 1488*y - 162000)*x^2 + (1488*y^2 + 40773375*y + 8748000000)*x"
            + " + (y^3 - 162000*y^2 + 8748000000*y - 157464000000000)";

    static final String FLAT = "x^3 - x^2*y^2 + 1488*x^2*y - 162000*x^2 + 1488*x*y^2 + 40773375*x*y"
            + " + 8748000000*x + y^3 - 162000*y^2 + 8748000000*y - 157464000000000";

    private HeldPolynomials() {}

    static String file(String kind) {
        try {
            return Files.readString(Path.of("src/test/resources/held/phi2-" + kind + ".txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes each row with a format of its three numbers. */
    static String rows(String table, String format, String between) {
        return table.lines()
                .map(row -> format.formatted((Object[]) row.split(" ")))
                .collect(Collectors.joining(between));
    }

    static String in(String x, String y) {
        return FLAT.replace('y', '@').replace("x", x).replace("@", y);
    }

    static Stream<String> files() {
        return Stream.of("generators", "mathematica", "names", "title", "triples")
                .map(HeldPolynomials::file);
    }

    static Stream<String> tables() {
        Stream<String> lines = Stream.of(
                        "%s %s %s",
                        "%2$s %1$s %3$s",
                        "  %3s\t%3s   %20s  # a term",
                        "%s,%s,%s",
                        ",%s, %s, %s,,",
                        "%s;%s;%s",
                        "\"%s\",\"%s\",\"%s\"",
                        "| %s | %s | %s |",
                        "%s & %s & %s \\\\",
                        "%s %s: %s",
                        "%s %s %s/7",
                        "[%s %s] %s",
                        "[ %s, %s ] = %s;",
                        "(%s,%s) %s",
                        "[%s,%s,%s]")
                .flatMap(row -> Stream.of(rows(TRIPLES, row, "\n"), rows(WHOLE, row, "\n\n")));
        Stream<String> lists = Stream.of(
                "[" + rows(TRIPLES, "[%s, %s, \"%s\"]", ", ") + "]",
                "phi2 = [\n" + rows(WHOLE, "(%s, %s, %s),", "\n") + "\n]",
                "M = [" + rows(TRIPLES, "%s, %s, %s", "; ") + "]",
                "T := [ " + rows(TRIPLES, "<%s, %s, %s>", ",\n") + " ];",
                "sage: phi.dict()\n{" + rows(WHOLE, "(%s, %s): %s", ",\n ") + "}",
                "Out[2]= {" + rows(WHOLE, "{%s, %s} -> %s", ", ") + "}",
                "c i j\n" + rows(TRIPLES, "%3$s %1$s %2$s", "\n"),
                "coefficient,i,j\n" + rows(TRIPLES.substring(6) + "3 0 1", "%3$s,%1$s,%2$s", "\n"),
                TRIPLES.replace(" 1488", " +1488").replace('-', '\u2212'),
                TRIPLES.replace("4077", "4077\\\n    "),
                TRIPLES + "1 2 1488\n3 3 0\n");
        return Stream.concat(lines, lists);
    }

    static List<String> titles() {
        return List.of(
                "Classical modular polynomial of level 2",
                "Phi_2",
                "\u03a62(X, Y)",
                "Phi_2(x,y):",
                "Table 1",
                "N = 2",
                "level=2, 7 terms",
                "2-isogeny modular polynomial",
                "Modular polynomial for X_0(2)\n=====\n\nComputed on January 5, 2024 at 12:30:45 (see https://a.org/b)",
                "% exported\n# a comment\ni j c",
                "i\tj\tcoefficient",
                "[i,j] c",
                "\"i\",\"j\",\"coefficient of x^i*y^j\"",
                "sep=;",
                "| i | j | c |\n|---|---|---|");
    }

    static Stream<String> names() {
        return Stream.of(
                        "j0 j1",
                        "X Y",
                        "j J",
                        "a b",
                        "y z",
                        "z x",
                        "x x1",
                        "j j'",
                        "j jj",
                        "j_1 j_2",
                        "j_{0} j_{1}",
                        "$.1 $.2",
                        "R.1 R.2",
                        "x[1] x[2]",
                        "foo bar",
                        "\u03b1 \u03b2",
                        "j\u2080 j\u2081",
                        "\\lambda \\mu",
                        "\\[Alpha] \\[Beta]")
                .map(pair -> in(pair.split(" ")[0], pair.split(" ")[1]))
                .flatMap(text -> Stream.of(text, text.replace('*', ' '), text.replace("^", "**")));
    }

    static Stream<String> sessions() {
        String juxtaposed = FLAT.replace('*', ' ');
        return Stream.of(
                "? polmodular(2)\ntime = 4 ms.\n%1 = " + PHI + "\n? ",
                "(12:00) gp > phi(x,y) = {\n" + PHI + "\n};\n(12:01) gp >",
                "{phi(x, y) =\n" + PHI + "}",
                "%2 = (u,v)->" + in("u", "v"),
                "sage: DB = ClassicalModularPolynomialDatabase()\nsage: f = DB[2]\nsage: f\n-"
                        + in("j0", "j1").replace("j0^3 - ", "") + " + j0^3\nsage:",
                "sage: R.<u,v> = ZZ[]\nsage: f = (" + in("u", "v").replace(" - ", "\n....: - ") + ")",
                "sage: R.<u,v> = ZZ[]\nsage: classical_modular_polynomial(2)\n" + in("X", "Y"),
                "R = PolynomialRing(ZZ, 'a,b'); a, b = R.gens()\nphi = " + in("a", "b"),
                "from sympy import *\nx, y = symbols('x y')\nphi = lambda x, y: " + FLAT.replace("^", "**"),
                "def phi(j, k):\n    return " + in("j", "k").replace(" + ", " \\\n + "),
                "julia> R, (x, y) = polynomial_ring(ZZ, [\"x\", \"y\"]);\njulia> f = " + FLAT,
                "> Z := Integers();\n> P<s,t> := PolynomialRing(Z, 2);\n> P!ClassicalModularPolynomial(2);\n"
                        + in("s", "t").replace(" + ", " +\n    ").replace("15746", "15746\\\n    ") + "\n> ",
                "P := PolynomialRing(Rationals(), 2);\nPhi := P!(" + in("P.1", "P.2") + ");",
                in("$.1", "$.2").replace("*$.2^2", "*$.\\\n    2^2"),
                "Phi := func<x, y | " + FLAT + ">;",
                "function Phi(x, y)\n  return " + FLAT + ";\nend function;",
                "restart;\nPhi[2] := (X, Y) -> " + in("X", "Y") + ":",
                "Phi := proc(x, y) " + FLAT + " end proc:",
                "(* level (* two *) *)\nClear[x, y];\nPhi[2][x_, y_] := " + juxtaposed.replace(" y", " \\\ny") + ";",
                "In[3]:= Phi2[x, y] // Expand\n\nOut[3]= " + juxtaposed,
                "Out[3]//InputForm= \n" + FLAT,
                "Subscript[\\[CapitalPhi], 2][x_, y_] = Expand[" + juxtaposed + "]",
                "phi = Function[{a, b}, " + in("a", "b") + "]",
                in("Subscript[j, 1]", "Subscript[j,\n 2]").replace('*', ' '),
                "R<x, X> := PolynomialRing(Integers(), 2);\n" + in("x", "X"),
                "f(a, b) = ab - ab + " + in("a", "b").replace("*", ""),
                in("j", "j'").replace("*", ""),
                in("j_0", "j_1").replace("*", ""),
                "$$\\Phi_2(X,Y) = " + in("X", "Y").replace("*", "") + ".$$",
                "\u03a6\u2082(x, y) = " + FLAT,
                FLAT + " = 0",
                "Classical modular polynomial of level 2\n-----\n\n" + FLAT,
                "Level 2:\nPhi = " + FLAT);
    }
}
