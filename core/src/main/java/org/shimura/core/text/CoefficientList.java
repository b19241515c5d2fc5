package org.shimura.core.text;

import java.util.HashMap;
import java.util.Map;
import org.shimura.algebra.PrimeField;
import org.shimura.core.text.Lexer.Kind;

/** Collects coefficients that are given one by one, each at most once, perhaps without their mirror images. */
final class CoefficientList {
    private final SparseRing ring;
    private final boolean antisymmetric;
    private final Map<Integer, Long> entries = new HashMap<>();

    /** At level 1 the mirror image of a coefficient is its negative. */
    CoefficientList(SparseRing ring, int level) {
        this.ring = ring;
        antisymmetric = level == 1;
    }

    /** Reads lines {@code [i,j] c} up to a closing symbol or the end of the text. */
    Map<Integer, Long> read(Lexer lexer, int closing) {
        while (lexer.kind() != Kind.END && lexer.symbol() != closing) {
            Source.Place place = lexer.place();
            expect(lexer, '[', "'[' to start a line [i,j] c");
            int i = exponent(lexer);
            expect(lexer, ',', "','");
            int j = exponent(lexer);
            expect(lexer, ']', "']'");
            put(place, i, j, coefficient(lexer));
            if (contradictsMirror(i, j)) {
                throw place.error(name(i, j) + " contradicts " + name(j, i));
            }
        }
        return polynomial(true);
    }

    private static void expect(Lexer lexer, char symbol, String expected) {
        if (lexer.symbol() != symbol) {
            throw lexer.unexpected(expected);
        }
        lexer.next();
    }

    private static int exponent(Lexer lexer) {
        if (lexer.kind() != Kind.INTEGER) {
            throw lexer.unexpected("an exponent");
        }
        return ExpressionParser.exponentDigits(lexer);
    }

    /** Reads an integer or a fraction, with or without a sign. */
    long coefficient(Lexer lexer) {
        PrimeField field = ring.field();
        boolean negative = lexer.kind() == Kind.MINUS;
        if (negative || lexer.kind() == Kind.PLUS) {
            lexer.next();
        }
        long value = natural(lexer);
        if (lexer.kind() == Kind.SLASH) {
            Source.Place place = lexer.place();
            lexer.next();
            long denominator = natural(lexer);
            value = field.multiply(value, place.blame(() -> ring.inverse(denominator)));
        }
        return negative ? field.negate(value) : value;
    }

    private long natural(Lexer lexer) {
        if (lexer.kind() != Kind.INTEGER) {
            throw lexer.unexpected("a coefficient");
        }
        long residue = ring.residue(lexer.digits());
        lexer.next();
        return residue;
    }

    void put(Source.Place place, int i, int j, long residue) {
        boolean repeated = place.blame(() -> {
            ring.requireRoom(entries);
            return entries.put(SparseRing.monomial(i, j), residue) != null;
        });
        if (repeated) {
            throw place.error(name(i, j) + " is given a second time");
        }
    }

    private boolean contradictsMirror(int i, int j) {
        Long mirror = entries.get(SparseRing.monomial(j, i));
        return i != j && mirror != null && entries.getOrDefault(SparseRing.monomial(i, j), 0L) != reflect(mirror);
    }

    private long reflect(long residue) {
        return antisymmetric ? ring.field().negate(residue) : residue;
    }

    private static String name(int i, int j) {
        return "[" + i + "," + j + "]";
    }

    /** Returns the nonzero terms, if asked with the mirror images that were left out. */
    Map<Integer, Long> polynomial(boolean mirrored) {
        if (mirrored) {
            new HashMap<>(entries)
                    .forEach((m, residue) -> entries.putIfAbsent(
                            SparseRing.monomial(SparseRing.degreeY(m), SparseRing.degreeX(m)), reflect(residue)));
        }
        entries.values().removeIf(residue -> residue == 0);
        return entries;
    }
}
