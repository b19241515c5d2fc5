package org.shimura.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shimura.internal.Interruption;
import org.shimura.math.lifting.FileFaults;

/** The one place where bytes from users become text. */
public final class TextFiles {
    private static final int PROBE = 4;
    private static final int EXCERPT = 160;

    private TextFiles() {}

    /**
     * Makes a value of the bytes of a file.
     *
     * @param <T> its type
     */
    public interface Parser<T> {
        T parse(InputStream in) throws IOException;
    }

    /** Parses a file, and names it in any failure, which is an {@link IllegalArgumentException}. */
    public static <T> T open(Path file, Parser<T> parser) {
        try (InputStream in = Files.newInputStream(file)) {
            return parser.parse(in);
        } catch (IOException e) {
            Interruption.check();
            throw new IllegalArgumentException("cannot read " + file + ": " + FileFaults.reason(e), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, which is dropped. A byte that is not valid
     * becomes U+FFFD, which no parser accepts in anything that it uses.
     */
    public static Reader decode(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, PROBE);
        byte[] head = in.readNBytes(PROBE);
        in.unread(head);
        // In the right wide encoding the first character is the mark or ASCII; in any other it is neither.
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            byte[] mark = "\ufeff".getBytes(charset);
            if (startsWith(head, mark)) {
                in.skipNBytes(mark.length);
                return new InputStreamReader(in, charset);
            }
            if (head.length >= mark.length && new String(head, 0, mark.length, charset).matches("[\\t-~]")) {
                return new InputStreamReader(in, charset);
            }
        }
        byte[] mark = "\ufeff".getBytes(StandardCharsets.UTF_8);
        in.skipNBytes(startsWith(head, mark) ? mark.length : 0);
        return new InputStreamReader(in, StandardCharsets.UTF_8);
    }

    private static boolean startsWith(byte[] head, byte[] mark) {
        return head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length);
    }

    /** Reads at most that many characters. */
    public static String read(Reader reader, int limit) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 13];
        for (int read = 0; read >= 0 && text.length() < limit; ) {
            text.append(buffer, 0, read);
            read = reader.read(buffer, 0, Math.min(buffer.length, limit - text.length()));
        }
        return text.toString();
    }

    /** Reads a whole text, which may be gzipped, if it has at most so many characters. */
    public static Optional<String> whole(InputStream in, int limit) throws IOException {
        return Optional.of(Gzip.<String>parse(in, bytes -> read(decode(bytes), limit + 1)))
                .filter(text -> text.length() <= limit);
    }

    /** Returns the start of some text, fit to quote in a message of one line. */
    public static String excerpt(String text) {
        String start = text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text;
        return start.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
    }
}
