package org.shimura;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.catalogue.CurveSearch;
import org.shimura.core.catalogue.HyperellipticFile;
import org.shimura.core.catalogue.HyperellipticSearch;
import org.shimura.core.catalogue.Origin;
import org.shimura.core.cm.CmLimits;
import org.shimura.core.curve.Quotient;
import org.shimura.core.picture.DomainPicture;

/** What comes from the group of a curve alone: its file, and pictures of its fundamental domain. */
public final class UpperHalfPlane {
    private UpperHalfPlane() {}

    /**
     * Derives a curve from a name such as {@code 26}, {@code 6,5}, {@code 22/w2} or {@code 142}. It is certified. A
     * line is in its published coordinate, or else in that of the rule in docs/curves.md.
     *
     * @throws IllegalArgumentException unless D is above 1, and the quotient is a line over Q or a full quotient of
     *     genus 1 or 2
     * @throws IllegalStateException if no proposal passes the certificate, at any precision
     */
    public static ShimuraCurve derive(Shimura shimura, String name) {
        return derive(shimura, BuiltInCurves.quotient(name), null);
    }

    /**
     * Does the same for a curve of genus 1 or 2, saving each numerical form in a directory and resuming from those that
     * are there. A line takes only two forms, and saves none.
     */
    public static ShimuraCurve derive(Shimura shimura, String name, Path workDirectory) {
        return derive(shimura, BuiltInCurves.quotient(name), workDirectory);
    }

    private static ShimuraCurve derive(Shimura shimura, Quotient quotient, @Nullable Path workDirectory) {
        if (quotient.genus() == 0) {
            String text = CurveSearch.file(shimura.context(), quotient);
            return new ShimuraCurve(Origin.read(CurveFile.parse(text)), text);
        }
        String text = HyperellipticSearch.file(shimura.context(), quotient, workDirectory);
        return new ShimuraCurve(HyperellipticFile.parse(text), text);
    }

    /** Returns an SVG picture of a Dirichlet domain in the unit disc, with its side pairings and elliptic points. */
    public static String svg(ShimuraCurve curve) {
        return DomainPicture.svg(curve.quotient());
    }

    /**
     * Returns the same picture with a dot at each CM point of a discriminant.
     *
     * @throws IllegalArgumentException if that is not a negative discriminant, or is beyond the limit
     */
    public static String svg(ShimuraCurve curve, long discriminant) {
        CmLimits.requireDiscriminant(discriminant);
        return DomainPicture.svg(curve.quotient(), discriminant);
    }
}
