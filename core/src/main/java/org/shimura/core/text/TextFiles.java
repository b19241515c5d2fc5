package org.shimura.core.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;

/** The one place where bytes from users become text. */
public final class TextFiles {
    private static final int PROBE = 4;

    private TextFiles() {}

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, which is dropped. A byte that is not valid
     * becomes U+FFFD, which no parser accepts outside a comment.
     */
    public static Reader decode(InputStream bytes) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        in.mark(PROBE);
        byte[] head = in.readNBytes(PROBE);
        in.reset();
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
        CharBuffer buffer = CharBuffer.allocate(limit);
        for (int read = 0; read >= 0 && buffer.hasRemaining(); ) {
            read = reader.read(buffer);
        }
        return buffer.flip().toString();
    }

    /** Says in a few words why a file operation failed. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason != null ? reason : e.getClass().getSimpleName();
    }
}
