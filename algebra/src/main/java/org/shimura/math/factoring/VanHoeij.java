package org.shimura.math.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.Engine;
import org.shimura.internal.Interruption;
import org.shimura.math.arithmetic.Euclid;
import org.shimura.math.multimodular.Sizes;

/**
 * Recombines modular factors by lattice reduction (van Hoeij). It keeps pieces: monic, pairwise coprime p-adic factors,
 * none of which straddles two true factors. So a piece that gives a divisor is irreducible, and so is a last piece. The
 * {@link LogarithmicDerivatives} constrain a {@link Knapsack}, which says what pieces to merge. The precision starts
 * low, and doubles when neither brings progress.
 */
final class VanHoeij {
    /** The first constraint has this many bits, and one more for each modular factor. */
    private static final int LEAST_BITS = 48;

    /** A piece is tried as a divisor, and a coefficient as a constraint, if it is this far below the modulus. */
    private static final int MARGIN_BITS = 16;

    /** After so many useless constraints in a row, pieces that might all be true get more precision instead. */
    private static final int PATIENCE = 4;

    private final Engine engine;
    private final PrimeField field;
    private final List<IntPolynomial> factors = new ArrayList<>();

    /** What is left to factor: its leading coefficient times the product of the pieces. */
    private IntPolynomial rest;

    private List<IntPolynomial> pieces;
    private BigInteger modulus;
    private Knapsack knapsack;

    private VanHoeij(Engine engine, IntPolynomial f, PrimeField field, List<long[]> modularFactors) {
        this.engine = engine;
        this.field = field;
        rest = f;
        pieces = modularFactors.stream().map(IntPolynomial::of).toList();
        modulus = BigInteger.valueOf(field.modulus());
        knapsack = new Knapsack(pieces.size());
    }

    /** Factors a primitive f with f(0) nonzero, given its distinct monic factors modulo a prime that spares lc(f). */
    static List<IntPolynomial> factor(Engine engine, IntPolynomial f, PrimeField field, List<long[]> modularFactors) {
        return new VanHoeij(engine, f, field, modularFactors).run();
    }

    private List<IntPolynomial> run() {
        int bits = LogarithmicDerivatives.height(rest, Math.max(0, rest.degree() - 2)) + LEAST_BITS + pieces.size();
        while (pieces.size() > 1) {
            HenselLifting lifting = new HenselLifting(engine.modular(), field, bits);
            pieces = lifting.lift(rest, pieces.stream().map(field::reduce).toList());
            modulus = lifting.modulus();
            do {
                removeDivisors();
            } while (pieces.size() > 1 && mergePieces());
            int enough = bitsForDivisors();
            bits = bits < enough ? Math.min(enough, Math.max(2 * bits, enough / 2)) : 2 * bits;
        }
        factors.add(rest);
        return factors;
    }

    /** From this precision on, every piece that is a true factor of at most half the degree is recognized. */
    private int bitsForDivisors() {
        return Sizes.divisorHeight(rest, rest.degree() / 2) + MARGIN_BITS + 2;
    }

    /** Divides out the pieces that are true factors. The one of highest degree is left to be the quotient. */
    private void removeDivisors() {
        List<IntPolynomial> ascending = pieces.stream()
                .sorted(Comparator.comparingInt(IntPolynomial::degree))
                .toList();
        List<IntPolynomial> kept = new ArrayList<>();
        for (IntPolynomial piece : ascending) {
            if (piece.degree() == rest.degree() || !removeDivisor(piece)) {
                kept.add(piece);
            }
        }
        if (kept.size() < pieces.size()) {
            restart(kept);
        }
    }

    private boolean removeDivisor(IntPolynomial piece) {
        Interruption.check();
        List<BigInteger> scaled = new ArrayList<>();
        for (BigInteger coefficient : piece.coefficients()) {
            BigInteger c = Euclid.balanced(coefficient.multiply(rest.leadingCoefficient()), modulus);
            if (c.bitLength() + MARGIN_BITS >= modulus.bitLength()) {
                return false;
            }
            scaled.add(c);
        }
        IntPolynomial factor = IntPolynomial.of(scaled).primitivePart();
        Optional<IntPolynomial> quotient = engine.polynomials().divide(rest, factor);
        if (quotient.isPresent()) {
            factors.add(factor);
            rest = quotient.get();
        }
        return quotient.isPresent();
    }

    /** Feeds the knapsack until it has pieces to merge, and tells whether it came to that. */
    private boolean mergePieces() {
        LogarithmicDerivatives derivatives = new LogarithmicDerivatives(rest, pieces, modulus);
        boolean mayLackPrecision = modulus.bitLength() <= bitsForDivisors();
        int useless = 0;
        for (int j = rest.degree() - 1; j >= 0; j--) {
            Interruption.check();
            int bits = modulus.bitLength() - 1 - LogarithmicDerivatives.height(rest, j);
            if (bits < MARGIN_BITS) {
                return false;
            }
            if (knapsack.constrain(derivatives.next(), modulus, bits)) {
                useless = 0;
                Optional<List<List<Integer>>> groups = knapsack.groups().filter(g -> g.size() < pieces.size());
                if (groups.isPresent()) {
                    restart(groups.get().stream().map(this::product).toList());
                    return true;
                }
            } else if (++useless == PATIENCE
                    && mayLackPrecision
                    && knapsack.groups().isPresent()) {
                return false;
            }
        }
        return false;
    }

    private void restart(List<IntPolynomial> fewer) {
        pieces = fewer;
        knapsack = new Knapsack(fewer.size());
    }

    private IntPolynomial product(List<Integer> group) {
        int half = group.size() / 2;
        if (half == 0) {
            return pieces.get(group.get(0));
        }
        IntPolynomial product = engine.polynomials()
                .multiply(product(group.subList(0, half)), product(group.subList(half, group.size())));
        return IntPolynomial.generate(
                product.degree() + 1, i -> product.coefficient(i).mod(modulus));
    }
}
