package org.shimura;

import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.catalogue.CurveSearch;
import org.shimura.core.catalogue.Origin;
import org.shimura.core.cm.CmLimits;
import org.shimura.core.picture.DomainPicture;

/** What comes from the group of a curve alone: its file, and pictures of its fundamental domain. */
public final class UpperHalfPlane {
    private UpperHalfPlane() {}

    /**
     * Derives a curve from a name such as {@code 26}, {@code 6,5} or {@code 22/w2}. It is certified, and in its
     * published coordinate or else in that of the rule in docs/curves.md.
     *
     * @throws IllegalArgumentException unless D is above 1 and the quotient is a line over Q
     * @throws IllegalStateException if no proposal passes the certificate, at any precision
     */
    public static ShimuraCurve derive(Shimura shimura, String name) {
        String text = CurveSearch.file(shimura.context(), BuiltInCurves.quotient(name));
        return new ShimuraCurve(Origin.read(CurveFile.parse(text)), text);
    }

    /** Returns an SVG picture of a Dirichlet domain in the unit disc, with its side pairings and elliptic points. */
    public static String svg(ShimuraCurve curve) {
        return DomainPicture.svg(curve.data().quotient());
    }

    /**
     * Returns the same picture with a dot at each CM point of a discriminant.
     *
     * @throws IllegalArgumentException if that is not a negative discriminant, or is beyond the limit
     */
    public static String svg(ShimuraCurve curve, long discriminant) {
        CmLimits.requireDiscriminant(discriminant);
        return DomainPicture.svg(curve.data().quotient(), discriminant);
    }
}
