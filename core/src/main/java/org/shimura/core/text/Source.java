package org.shimura.core.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.shimura.internal.Interruption;

/** A stream of characters with look-ahead, which knows its line and column. Any line ending is one line. */
public final class Source {
    public static final int END = -1;

    /** Longer than any token. */
    private static final int STRING_LOOK_AHEAD = 16;

    private final Reader reader;
    private final char[] buffer;
    private int position;
    private int limit;
    private long line = 1;
    private long column = 1;
    private int last = END;

    public Source(Reader reader) {
        this.reader = reader;
        buffer = new char[1 << 15];
    }

    public Source(String text) {
        reader = Reader.nullReader();
        limit = text.length();
        buffer = new char[limit + STRING_LOOK_AHEAD];
        text.getChars(0, limit, buffer, 0);
    }

    /**
     * A place in the text.
     *
     * @param line counted from 1
     * @param column counted from 1
     */
    public record Place(long line, long column) {
        public IllegalArgumentException error(String message) {
            return new IllegalArgumentException("line " + line + ", column " + column + ": " + message);
        }

        /** Runs an operation, and places its {@link ArithmeticException} here. */
        <T> T blame(Supplier<T> operation) {
            try {
                return operation.get();
            } catch (ArithmeticException e) {
                throw error(String.valueOf(e.getMessage()));
            }
        }
    }

    public Place place() {
        return new Place(line, column);
    }

    /** Tells whether the last character consumed, if there is one, ended a line or a statement. */
    boolean atBreak() {
        return column == 1 || last == ';';
    }

    public int peek() {
        return peek(0);
    }

    /** Returns the character that is a few places ahead, or {@link #END}. */
    public int peek(int ahead) {
        return position + ahead < limit || fill(ahead) ? buffer[position + ahead] : END;
    }

    /** Returns up to that many of the next characters of a stream, a few thousand at most. */
    String ahead(int length) {
        peek(length);
        return new String(buffer, position, Math.min(length, limit - position));
    }

    private boolean fill(int ahead) {
        Interruption.check();
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        try {
            while (limit <= ahead) {
                int read = reader.read(buffer, limit, buffer.length - limit);
                if (read < 0) {
                    return false;
                }
                limit += read;
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Consumes one character, if there is one. */
    public void advance() {
        int c = peek();
        if (c != END) {
            position++;
            last = c;
            boolean breaks = c == '\n' || (c == '\r' && peek() != '\n');
            line += breaks ? 1 : 0;
            column = breaks ? 1 : column + 1;
        }
    }

    /** Consumes the text if it comes next. */
    public boolean take(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        for (int i = 0; i < text.length(); i++) {
            advance();
        }
        return true;
    }

    /** Consumes a backslash that ends its line, if one comes next. */
    boolean takeContinuation() {
        return peek() == '\\' && (take("\\\r\n") || take("\\\n") || take("\\\r"));
    }

    boolean atLineEnd() {
        return peek() == '\n' || peek() == '\r' || peek() == END;
    }

    /** Consumes the rest of the line, but not its ending. */
    void passLine() {
        while (!atLineEnd()) {
            advance();
        }
    }

    /** Appends the run of digits that comes next, stopping once the builder holds more than the limit. */
    public void takeDigits(StringBuilder digits, int maxLength) {
        while (isDigit(peek()) && digits.length() <= maxLength) {
            int start = position;
            while (position < limit && isDigit(buffer[position])) {
                position++;
            }
            digits.append(buffer, start, position - start);
            column += position - start;
            last = buffer[position - 1];
        }
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
