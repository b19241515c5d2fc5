package org.shimura.core.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks all members of a gzip stream. Unlike its parent, it waits for a member that a pipe has not yet delivered,
 * refuses what follows the last whole member, and bounds the expansion.
 */
final class Gzip extends GZIPInputStream {
    /** Digits shrink to under half, and to about a tenth in UTF-32. */
    private static final int MAX_RATIO = 100;

    private static final int FREE_MEGABYTES = 16;
    private static final int TRAILER = 8;
    private static final int PROBE = 512;
    private static final String MAGIC = "\037\213";

    /** The first bytes of what is not text, in Latin-1. */
    private static final Map<String, String> PACKINGS = Map.of(
            "a second layer of gzip", MAGIC,
            "bzip2 data", "BZh[1-9]1AY&SY",
            "xz data", "\3757zXZ\0",
            "zstd data", "\\(\265/\375",
            "a zip archive", "PK\3\4",
            "a tar archive", "(?s).{256}\0ustar[ \0]");

    private final Packed packed;
    private long filled;
    private long unpacked;

    private Gzip(Packed packed) throws IOException {
        super(packed, 1 << 16);
        this.packed = packed;
    }

    /** Parses a stream, unpacked if it starts as gzip does. It is left open. Other packings are refused by name. */
    static <T> T parse(InputStream bytes, TextFiles.Parser<T> parser) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, PROBE);
        if (!head(in).startsWith(MAGIC)) {
            return parser.parse(plain(in));
        }
        try (Gzip gzip = new Gzip(new Packed(in))) {
            try {
                return parser.parse(plain(new PushbackInputStream(gzip, PROBE)));
            } catch (IllegalArgumentException e) {
                // Damage garbles the text some way before the checksum tells of it.
                gzip.skip(Math.min(1 << 20, gzip.allowance() - gzip.unpacked));
                throw e;
            }
        } catch (EOFException e) {
            throw new IOException("the gzip data is cut short", e);
        } catch (ZipException e) {
            throw new IOException("the gzip data is damaged (" + e.getMessage() + ")", e);
        }
    }

    private static String head(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(PROBE);
        in.unread(head);
        return new String(head, StandardCharsets.ISO_8859_1);
    }

    private static InputStream plain(PushbackInputStream in) throws IOException {
        String head = head(in);
        for (Map.Entry<String, String> packing : PACKINGS.entrySet()) {
            if (Pattern.compile(packing.getValue()).matcher(head).lookingAt()) {
                throw new IOException("it is " + packing.getKey() + "; unpack it first");
            }
        }
        return in;
    }

    private long allowance() {
        return ((long) FREE_MEGABYTES << 20) + MAX_RATIO * packed.count;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        filled = packed.count;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = super.read(bytes, offset, length);
        if (read < 0 && (inf.getRemaining() + packed.count - filled != TRAILER || packed.read() >= 0)) {
            throw new ZipException("what follows a member is not a whole member");
        }
        unpacked += Math.max(0, read);
        if (unpacked > allowance()) {
            throw new IOException("the gzip data expands beyond the limit of " + FREE_MEGABYTES + " MB plus "
                    + MAX_RATIO + " times its size");
        }
        return read;
    }

    /** Counts the bytes that are read, always promises more, and does not close its source. */
    private static final class Packed extends InputStream {
        private final InputStream source;
        private long count;

        Packed(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            int next = source.read();
            count += next < 0 ? 0 : 1;
            return next;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = source.read(bytes, offset, length);
            count += Math.max(0, read);
            return read;
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
