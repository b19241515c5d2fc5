package org.shimura.core.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Learns the two variables of a polynomial from its text. A word is a product if it is made of the letters x and y,
 * which may have either case, or of two names that are already known. Otherwise it is a name.
 */
final class TwoNames implements Variables {
    /** As in {@code Subscript[x, 1]}, {@code $.1}, {@code \[Alpha]}, {@code j_{0}}, {@code j'} and {@code x[1]}. */
    private static final Pattern WORD = Pattern.compile("Subscript\\[\\s*+\\w++\\s*+,\\s*+\\w++\\s*+]"
            + "|(?:\\$|\\p{L}\\w*+)\\.\\d++|\\\\\\[\\p{L}++]"
            + "|\\\\?\\p{L}(?:_\\{\\w++}|[\\p{L}\\w'\u2019\u2032\u2080-\u2089])*+(?:\\[\\s*+\\d++\\s*+])?");

    static final Pattern CONTINUATION = Pattern.compile("\\\\(?:\\r\\n?|\\n) *+");
    private static final Pattern BLANKS = Pattern.compile("\\s++");
    private static final Pattern X_AND_Y = Pattern.compile("[xyXY]++");
    private static final int LOOK_AHEAD = 100;

    /** Empty until they are known. */
    private final String[] names = {"", ""};

    private boolean declared;
    private boolean started;

    /** Whether two names could have been taken for one, as in {@code x + X}, {@code x + xx} and {@code x(1) + x(2)}. */
    private boolean conflated;

    /** Starts from the names that a ring or a function declares, if there are two and they are not x and y. */
    TwoNames(List<String> declaration) {
        declared = declaration.size() == 2
                && !declaration.get(0).equals(declaration.get(1))
                && !String.join(",", declaration).matches("(?i)x,y|y,x");
        if (declared) {
            names[0] = declaration.get(0);
            names[1] = declaration.get(1);
        }
    }

    /** The word "end" closes a procedure. */
    @Override
    public boolean startsAt(Lexer lexer) {
        int c = lexer.symbol();
        return (lexer.kind() == Lexer.Kind.LETTER && (c != 'e' || !word(lexer).equals("end")))
                || (lexer.kind() == Lexer.Kind.OTHER
                        && (c == '$' || c == '\\' || Character.isLetter(c))
                        && !word(lexer).isEmpty());
    }

    @Override
    public int read(Lexer lexer) {
        String word = word(lexer);
        if (declared && !started && known(word) < 0 && firstFactor(word) < 0) {
            // The declaration was that of another ring.
            declared = false;
            Arrays.fill(names, "");
        }
        started = true;
        int index = known(word);
        if (index < 0 && !declared && X_AND_Y.matcher(word).matches()) {
            conflated |= word.length() > 1;
            word = word.substring(0, 1);
            index = known(word);
        }
        if (index < 0) {
            index = names[0].isEmpty() || names[1].isEmpty() ? learn(word) : firstFactor(word);
        }
        if (index < 0) {
            throw third(lexer.place(), word);
        }
        String name = names[index];
        conflated |= name.charAt(0) != lexer.symbol() || (lexer.peek(0) == '(' && lexer.peek(2) == ')');
        lexer.passOver(word.substring(0, name.length()));
        return index;
    }

    @Override
    public String expected() {
        return "a number, '(' or a variable";
    }

    /** Refuses a text that may have been misunderstood, or that is only words. */
    void requirePolynomial(Source.Place start, int terms) {
        boolean usual = (names[0] + names[1]).matches("[xyXY]*");
        if (names[0].isEmpty() != names[1].isEmpty() && (conflated || !usual)) {
            throw start.error("expected a polynomial in two variables, but this reads as one in "
                    + (names[0] + names[1]) + " alone; name them x and y");
        }
        if (!usual && terms < 2) {
            throw start.error("expected a polynomial, found only the words " + names[0] + " and " + names[1]);
        }
    }

    /** Returns the word that starts at the token, without blanks, or nothing. */
    private static String word(Lexer lexer) {
        if (lexer.kind() == Lexer.Kind.LETTER && "^*+-() \n".indexOf(lexer.peek(0)) >= 0) {
            return Character.toString(lexer.symbol());
        }
        Matcher word =
                WORD.matcher(CONTINUATION.matcher(lexer.ahead(LOOK_AHEAD)).replaceAll(""));
        return word.lookingAt() ? BLANKS.matcher(word.group()).replaceAll("") : "";
    }

    private int known(String word) {
        for (int index = 0; index < 2; index++) {
            if (word.length() == names[index].length() && occurs(index, word, 0)) {
                return index;
            }
        }
        return -1;
    }

    private boolean occurs(int index, String word, int offset) {
        String name = names[index];
        boolean anyCase = !declared && (name.equalsIgnoreCase("x") || name.equalsIgnoreCase("y"));
        return word.regionMatches(anyCase, offset, name, 0, name.length());
    }

    private int learn(String word) {
        int index = names[1].isEmpty() && (word.equalsIgnoreCase("y") || !names[0].isEmpty()) ? 1 : 0;
        names[index] = word;
        return index;
    }

    /** Returns the first name of a word that joins the two, or -1. It splits in one way unless the names commute. */
    private int firstFactor(String word) {
        if ((names[0] + names[1]).equals(names[1] + names[0])) {
            return -1;
        }
        int longer = names[0].length() < names[1].length() ? 1 : 0;
        int first = occurs(longer, word, 0) ? longer : 1 - longer;
        for (int offset = 0; offset < word.length(); ) {
            int index = occurs(longer, word, offset) ? longer : 1 - longer;
            if (!occurs(index, word, offset)) {
                return -1;
            }
            offset += names[index].length();
        }
        return first;
    }

    private IllegalArgumentException third(Source.Place place, String word) {
        String advice =
                word.matches("[eE]\\d*+") ? "write exact integers, with no power of ten" : "write a product with *";
        return place.error(
                TextFiles.excerpt(word + " would be a third variable, after " + names[0] + " and " + names[1])
                        + "; Phi_N has two; " + advice);
    }
}
