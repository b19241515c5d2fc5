package org.shimura.core.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Passes over what stands before a polynomial: titles, the prompts and commands of a session, the declaration of a
 * ring, and the left side of a definition. It keeps what they say about the rest.
 */
final class Preamble {
    static final int LOOK_AHEAD = 4096;

    private static final int MAX_LINES = 200;

    /** Those of Sage, GP, Magma and Maple, Python and Julia, and Mathematica. */
    private static final String INPUT =
            "(?:sage:|(?:\\(\\d++:\\d++\\) ?)?gp ?>|(?:\\?|>++)(?!\\d)|julia>|In ?\\[\\d++]:=?)\\h*+";

    private static final String NAME = "(?:%|\\\\?\\p{L}|\\\\\\[\\p{L}++])[\\p{L}\\w{}\u2080-\u2089]*+";
    private static final String TARGET = "(?:[\\w.<>(),\\h]++:?=\\s*+)?";

    private static final Pattern PROMPT = Pattern.compile(INPUT);
    private static final Pattern RESULT = Pattern.compile("Out ?\\[\\d++](?://\\w++)?[=:]|\\(%o\\d++\\)");
    private static final Pattern REDUCED = Pattern.compile("Mod\\(\\s*+\\d++,\\s*+(\\d++)"
            + "|[^\\r\\n#/\\\\]*?\\b(?:(?:GF|FiniteField|Zmod)\\("
            + "|Modulus\\h*+->\\h*+|mod(?:ulo)?\\h++(?=\\d|\\w\\b))(\\w++)");

    /** A ring in Magma or Sage, with its variables in angle brackets. */
    private static final Pattern RING = Pattern.compile("\\w++\\.?<([\\w,\\s]*+)>\\s*+:?=\\s*+"
            + "(?:PolynomialRing\\(\\s*+[^;\\r\\n]*+|(?:ZZ|QQ)\\[[\\w,'\"\\h]*+]);?");

    /** Any other statement that only prepares the session. */
    private static final Pattern SETUP = Pattern.compile("(?:" + TARGET
            + "(?:(?:PolynomialRing|polynomial_ring|Integers|IntegerRing|Rationals|RationalField|var|symbols|polygens?"
            + "|\\w++\\.(?:gens|inject_variables)|with)\\(|(?:ZZ|QQ|Clear|ClearAll)\\[)[^;\\r\\n+^]*+"
            + "|restart\\b:?|(?:from [\\w.]++ )?import [^;\\r\\n]*+|(?:cpu )?time = [^\\r\\n]*ms\\.);?");

    /** What follows a prompt and holds no arithmetic: a call, or a name whose value is asked for. */
    private static final Pattern COMMAND =
            Pattern.compile("(?:[^-+*^]*?\\w[(\\[][^-+*^]*?[)\\]]|[\\p{L}%][\\w\\h]*+)(?:\\h*+//\\h*+\\w++)?[;:\\h]*+");

    private static final Pattern ASSIGNMENT = Pattern.compile("(?:Subscript\\[(?:\\\\\\[\\w++])?[\\w,\\h]*+]|" + NAME
            + ")" + "(?:\\[\\d++])?(?:\\s*+[(\\[]([^()\\[\\]+*^]*+)[)\\]])?\\s*+:?=");

    /** The start of a list or a table, perhaps after a comment, and not of a header such as {@code [i,j] c}. */
    private static final Pattern LIST =
            Pattern.compile("[\\s\\h\ufeff]*+(?:[\\[({<](?!\\h*+[\"']?\\p{L})|#|\\\\(?!\\p{L}))");

    private static final Pattern COMMENT = Pattern.compile("#|\\\\\\\\|\\(\\*|(?<!:)//");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("_?(?:\\s*+,\\s*+|\\s*+$)");

    /** The head of a function in Python, with its annotations, its docstring and its comments. */
    private static final String PYTHON = "def \\w++\\(([^()]*+)\\)\\h*+(?:->[^:]*+)?:(?:\\s++|\\h++|#.*+"
            + "|r?\"\"\"(?s:.*?)\"\"\"|r?\'\'\'(?s:.*?)\'\'\')*+";

    /** What may open before the name that is assigned to. */
    private static final List<Wrapper> OUTER = List.of(
            new Wrapper("\\{(?=\\s*+" + ASSIGNMENT.pattern() + ")", "}"),
            new Wrapper("\\$\\$?(?![.$])", "[.,]?\\$\\$?"),
            new Wrapper("\\\\\\[(?!\\p{L}++])", "[.,]?\\\\]"),
            new Wrapper(PYTHON + "return\\b", "(?:%\\p{L}\\w*+)?"),
            new Wrapper(PYTHON + "(?=\\w++\\h*+=)", "return\\w++(?:%\\p{L}\\w*+)?"));

    /** What may open after it. */
    private static final List<Wrapper> INNER = List.of(
            new Wrapper("\\(([\\w,\\h]*+)\\)\\s*+->", ""),
            new Wrapper("lambda ([\\w,\\h]*+):", ""),
            new Wrapper("func\\h*+<([\\w,\\h]*+)\\|", ">"),
            new Wrapper("function\\h*+\\w*+\\(([\\w,\\h]*+)\\)\\s*+return\\b", "endfunction"),
            new Wrapper("proc\\h*+\\(([\\w,\\h]*+)\\)(?:\\s*+return\\b)?", "end(?:proc)?"),
            new Wrapper("Function\\[\\{([\\w,\\h]*+)},", "]"),
            new Wrapper(
                    "(?:(?:\\w++\\.)?array|[Mm]at(?:rix)?)\\((?:\\s*+(?:ZZ|QQ|\\w++\\(\\))\\s*+,)?(?=\\s*+\\[)",
                    "(?:dtype=[\\w.]++)?\\)"),
            new Wrapper("\"(?!\"\")(?=[^\",;\\t]*[*^])", "\""),
            new Wrapper("`", "`"),
            new Wrapper("Expand\\[", "]"),
            new Wrapper("expand\\(", "\\)"),
            new Wrapper("\\p{L}\\w*+\\h*+!", ""));

    private final Source source;
    private List<String> variables = List.of();
    private String closing = "";
    private String target = "";
    private int coefficientColumn = -1;
    private Optional<NamedColumns> columns = Optional.empty();

    /** Text around a polynomial. The closing is matched without blanks, and a group holds the variables. */
    private record Wrapper(Pattern opening, String closing) {
        Wrapper(String opening, String closing) {
            this(Pattern.compile(opening), closing);
        }
    }

    /** Leaves the source at the first character of the polynomial. */
    Preamble(Source source) {
        this.source = source;
        for (int lines = 0; passStatement(); lines++) {
            if (lines == MAX_LINES) {
                throw source.place().error("expected a polynomial within the limit of " + MAX_LINES + " lines of text");
            }
        }
        if (columns.isPresent()) {
            return;
        }
        take(RESULT);
        OUTER.forEach(this::open);
        target = ahead().split("\\W", 2)[0];
        target = take(ASSIGNMENT) ? target : "";
        INNER.forEach(this::open);
        requireUnreduced(ahead());
    }

    /** Returns the names that were declared last, if any. */
    List<String> variables() {
        return variables;
    }

    /** Returns the name that the polynomial is assigned to, if any. */
    String target() {
        return target;
    }

    /** Returns the column, from 0, that a header of three names gives to the coefficient, or -1. */
    int coefficientColumn() {
        return coefficientColumn;
    }

    /** Returns the columns of a longer header. The source is then at the end of its line. */
    Optional<NamedColumns> columns() {
        return columns;
    }

    /** Tells whether the text after an expression, without its blanks, only closes what was opened. */
    boolean isClosedBy(String rest) {
        return rest.matches("(?:==?0)?[;:]*+" + closing + "(?:" + INPUT + ")?");
    }

    private String ahead() {
        Lexer.skipBlanks(source);
        return source.ahead(LOOK_AHEAD);
    }

    private boolean passStatement() {
        boolean prompted = take(PROMPT);
        String text = ahead();
        requireUnreduced(text);
        if (take(RING) || take(SETUP)) {
            return true;
        }
        List<String> lines = text.lines().toList();
        String line = lines.isEmpty() ? "" : lines.get(0);
        // The blanks that were passed over may have held the tab after an unnamed first column.
        columns = NamedColumns.of((source.place().column() == 2 && line.contains("\t") ? "\t" : "") + line);
        if (columns.isPresent()) {
            source.passLine();
            return false;
        }
        if (Titles.coefficientColumn(line) >= 0
                && lines.stream().skip(1).allMatch(rest -> rest.matches("[-:\\h,;|\"]*+"))) {
            throw source.place().error(PolynomialFile.ONLY_HEADER);
        }
        if (lines.size() < 2) {
            return false;
        }
        return (prompted ? COMMAND.matcher(line).matches() && !continues(lines) : isTitle(text, lines))
                && source.take(line);
    }

    private boolean isTitle(String text, List<String> lines) {
        String line = COMMENT.split(lines.get(0), 2)[0];
        Matcher assignment = ASSIGNMENT.matcher(text);
        boolean assigns = assignment.lookingAt();
        if (Titles.startsWithRow(line)
                || RESULT.matcher(text).lookingAt()
                || LIST.matcher(text.substring(assigns ? assignment.end() : 0)).lookingAt()) {
            return false;
        }
        if (opens(text) || (assigns && opens(text.substring(assignment.end()).stripLeading()))) {
            return false;
        }
        if (!aboveTable(lines)) {
            return !assigns && Titles.suitsExpression(line) && !continues(lines);
        }
        if (!Titles.suitsTable(line)) {
            throw source.place()
                    .error("this line is neither a row i j c nor clearly a title; mend it, or put # before a title");
        }
        int column = Titles.coefficientColumn(line);
        if (column == 1) {
            throw source.place().error("the coefficient must be in the first column or the last");
        }
        coefficientColumn = column < 0 ? coefficientColumn : column;
        return true;
    }

    private static boolean opens(String text) {
        return Stream.concat(OUTER.stream(), INNER.stream())
                .anyMatch(wrapper -> wrapper.opening().matcher(text).lookingAt());
    }

    /** Tells whether a row follows, with no block comment or string opened on the way. */
    private static boolean aboveTable(List<String> lines) {
        for (String line : lines) {
            if (line.contains("/*") || line.contains(SageTable.QUOTES)) {
                return false;
            }
            if (Titles.startsWithRow(line)) {
                return true;
            }
        }
        return false;
    }

    private static boolean continues(List<String> lines) {
        return lines.get(1).matches("[>.:\\h]*+(?:\\+|\\*(?!\\*)).*+");
    }

    private void open(Wrapper wrapper) {
        if (take(wrapper.opening())) {
            closing = wrapper.closing() + "[;:]*+" + closing;
        }
    }

    /** Consumes a match, if one comes next, and notes the variables in its group. */
    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(ahead());
        if (!matcher.lookingAt()) {
            return false;
        }
        if (matcher.groupCount() > 0 && matcher.group(1) != null) {
            List<String> names = List.of(BETWEEN_NAMES.split(
                    matcher.group(1).replaceAll("\\h*+[:=][^,]*+", "").strip()));
            variables = names.stream().allMatch(name -> name.matches("\\p{L}[\\w']{0,40}+")) ? names : List.of();
        }
        return source.take(matcher.group());
    }

    private void requireUnreduced(String text) {
        Matcher reduced = REDUCED.matcher(text);
        if (reduced.lookingAt()) {
            throw source.place().error(PolynomialFile.reduced(reduced.group(reduced.group(1) != null ? 1 : 2)));
        }
    }
}
