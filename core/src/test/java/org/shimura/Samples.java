package org.shimura;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The stored files that every release must open. */
public final class Samples {
    private Samples() {}

    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream("/samples/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks a text at level 3, which is that of the stored polynomials. */
    public static Verdict verify(Shimura shimura, ShimuraCurve curve, String text) {
        return shimura.verify(curve, 3, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }
}
