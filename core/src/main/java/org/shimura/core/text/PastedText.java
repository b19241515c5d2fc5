package org.shimura.core.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;

/** Removes what a page, a chat or a word processor adds to text. Lines keep their numbers. */
public final class PastedText {
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+(?:```++|~~~++)[\\w+#/ -]*+\\h*+$");

    /** A heading, a line that leads to a block, or a sentence. */
    private static final Pattern PROSE = Pattern.compile(
            "[\\h*_>#]*+\\p{L}(?:.*[:!?][*_\\h]*+|[^=+^]*?\\p{L}{2}[,:]?\\h++\\p{L}{2}[^=+^]*+|[\\p{L}\\w.*]*+\\h*+)");

    /** A fence or prose is told from so many characters of its line. */
    private static final int LINE_START = 1000;

    private PastedText() {}

    public static String plainSpaces(String text) {
        return text.replaceAll("[\\h&&[^\\t]]", " ").replaceAll("[\u200b\u2060\ufeff]", "");
    }

    public static String plainQuotes(String text) {
        return text.replaceAll("[\u201c\u201d\u201e]", "\"").replaceAll("[\u2018\u2019]", "'");
    }

    /** Empties the lines of Markdown's fences, and the prose outside them. Text with no fence stays as it is. */
    public static String unfenced(String text) {
        try {
            return hasFence(text) ? TextFiles.read(unfenced(new StringReader(text)), text.length()) : text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean hasFence(String text) {
        return (text.contains("```") || text.contains("~~~"))
                && FENCE.matcher(text).find();
    }

    /** Does the same for a stream that is known to have a fence. Its lines may be of any length. */
    static Reader unfenced(Reader fenced) {
        Source source = new Source(fenced);
        return new Reader() {
            private boolean inside;

            @Override
            public int read(char[] buffer, int offset, int length) {
                int count = 0;
                for (; count < length; count++) {
                    if (source.place().column() == 1) {
                        passAddedLine();
                    }
                    if (source.peek() == Source.END) {
                        return count == 0 ? -1 : count;
                    }
                    buffer[offset + count] = (char) source.peek();
                    source.advance();
                }
                return count;
            }

            private void passAddedLine() {
                String line = source.ahead(LINE_START).lines().findFirst().orElse("");
                boolean fence = FENCE.matcher(line).matches();
                inside ^= fence;
                if (fence
                        || (!inside
                                && line.length() < LINE_START
                                && PROSE.matcher(line).matches()
                                && !Expressions.isInfinity(line)
                                && line.length() > 2)) {
                    source.passLine();
                }
            }

            @Override
            public void close() {}
        };
    }
}
