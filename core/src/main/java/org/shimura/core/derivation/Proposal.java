package org.shimura.core.derivation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.Rational;
import org.shimura.core.curve.Curve;
import org.shimura.core.curve.EllipticLocus;
import org.shimura.core.curve.Moebius;
import org.shimura.core.curve.Quotient;
import org.shimura.core.curve.Seed;
import org.shimura.math.numerics.Fixed;

/** Reads exact data, not yet certified, off a numerical Hauptmodul. */
public final class Proposal {
    private final Quotient quotient;
    private final Hauptmodul hauptmodul;
    private final Recognition recognition;
    private final Map<Long, List<Fixed>> cmValues = new HashMap<>();
    private final Map<Integer, List<List<Fixed>>> fibres = new HashMap<>();

    public Proposal(Quotient quotient, Hauptmodul hauptmodul) {
        this.quotient = quotient;
        this.hauptmodul = hauptmodul;
        recognition = new Recognition(hauptmodul.accuracy(), hauptmodul.bits());
    }

    /** Returns the curve without seeds. */
    public Curve curve(Coordinate coordinate) {
        List<EllipticLocus> loci = new ArrayList<>();
        long pole = coordinate.discriminants().get(0);
        for (long d : quotient.ellipticDiscriminants()) {
            if (d != pole) {
                loci.add(new EllipticLocus(points(coordinate, d), quotient.order(d)));
            }
        }
        loci.sort(Comparator.comparing(
                        (EllipticLocus locus) -> locus.polynomial().degree())
                .thenComparing(locus -> locus.polynomial().coefficient(0).abs()));

        return new Curve(quotient, quotient.label(), coordinate.description(), loci, quotient.order(pole), List.of());
    }

    /** Returns the polynomial of the CM points of a discriminant other than that of the pole. */
    IntPolynomial points(Coordinate coordinate, long d) {
        return recognition.withRoots(convert(coordinate, cmValues.computeIfAbsent(d, hauptmodul::cmValues)));
    }

    public BivariatePolynomial equation(Coordinate coordinate, int p) {
        List<List<Fixed>> raw = fibres.computeIfAbsent(
                p,
                key -> IntStream.range(0, p + 2)
                        .mapToObj(sample -> hauptmodul.neighbours(sample, p))
                        .toList());
        return recognition.withFibres(
                raw.stream().map(fibre -> convert(coordinate, fibre)).toList());
    }

    /** Applies the Moebius map that takes the three points to their values. */
    List<Fixed> convert(Coordinate coordinate, List<Fixed> raw) {
        List<Fixed> at = coordinate.discriminants().stream()
                .map(d -> cmValues.computeIfAbsent(d, hauptmodul::cmValues).get(0))
                .toList();
        Fixed start = fixed(coordinate.value(1));
        Fixed span = fixed(coordinate.value(2)).subtract(start);
        Fixed unit = at.get(2)
                .subtract(at.get(0))
                .divide(at.get(2).subtract(at.get(1)))
                .multiply(span);
        return raw.stream()
                .map(z -> z.subtract(at.get(1))
                        .divide(z.subtract(at.get(0)))
                        .multiply(unit)
                        .add(start))
                .toList();
    }

    private Fixed fixed(Rational value) {
        return Fixed.of(value.numerator(), hauptmodul.bits()).divide(Fixed.of(value.denominator(), hauptmodul.bits()));
    }

    /**
     * Returns the candidate whose seed has the least sum of absolute values of coefficients, the first if several do.
     * Only the first seed is recognised, and the others follow exactly, so the choice does not depend on the accuracy.
     */
    public Coordinate smallest(List<Coordinate> candidates, int p) {
        Coordinate first = candidates.get(0);
        Seed seed = new Seed.Polynomial(p, equation(first, p));
        Map<Long, IntPolynomial> lines =
                new HashMap<>(Map.of(first.discriminants().get(0), IntPolynomial.ONE));
        Coordinate best = first;
        BigInteger least = size(seed);
        for (Coordinate candidate : candidates) {
            List<IntPolynomial> zeros = candidate.discriminants().stream()
                    .map(d -> lines.computeIfAbsent(d, key -> points(first, key)))
                    .toList();
            BigInteger size = size(seed.transform(Moebius.through(zeros.get(0), zeros.get(1), zeros.get(2))));
            if (size.compareTo(least) < 0) {
                best = candidate;
                least = size;
            }
        }
        return best;
    }

    private static BigInteger size(Seed seed) {
        return Seed.size(((Seed.Polynomial) seed).polynomial());
    }
}
