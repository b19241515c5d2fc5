package org.shimura.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** What is kept of an output, which is too large to keep. */
enum Checksum {
    NONE,
    /** The {@link Fingerprint} of a polynomial in the coeffs format. */
    FINGERPRINT,
    SHA_256;

    /** Returns the empty string for {@link #NONE}. */
    String of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return switch (this) {
                case NONE -> "";
                case FINGERPRINT -> Long.toString(Fingerprint.of(in));
                case SHA_256 -> sha256(in);
            };
        }
    }

    private static String sha256(InputStream in) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
