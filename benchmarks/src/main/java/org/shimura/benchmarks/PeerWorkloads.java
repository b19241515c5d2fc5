package org.shimura.benchmarks;

import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateResultants;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import java.util.List;
import java.util.stream.Stream;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.Engines;

/** Resultants and factoring, which the engines and Rings both offer. */
final class PeerWorkloads {
    private static final List<Integer> LEVELS = List.of(7, 11, 13);

    static final List<Workload> ALL = List.of(
            new Workload("resultants.resultant", "degree n, 256 bits", List.of(16, 48, 128), PeerWorkloads::resultant),
            new Workload(
                    "resultants.resultantInY",
                    "degree n in each, 64 bits",
                    List.of(4, 8, 12),
                    PeerWorkloads::resultantInY),
            new Workload(
                    "resultants.eliminate", "the paper's R(x, y): curve 10, level n", LEVELS, PeerWorkloads::eliminate),
            new Workload(
                    "factoring.factor",
                    "4 factors of degree n/4, 64 bits",
                    List.of(16, 48, 128),
                    PeerWorkloads::factor),
            new Workload(
                    "factoring.factorXY", "the paper's R(x, y): curve 10, level n", LEVELS, PeerWorkloads::factorXY));

    private PeerWorkloads() {}

    private static PeerTask<?> resultant(int degree) {
        Inputs inputs = new Inputs();
        IntPolynomial f = inputs.polynomial(degree, 256);
        IntPolynomial g = inputs.polynomial(degree, 256);
        var peerF = RingsValues.from(f);
        var peerG = RingsValues.from(g);
        return new PeerTask<>(
                engine -> engine.resultants().resultant(f, g),
                () -> UnivariateResultants.Resultant(peerF, peerG),
                RingsValues::integer);
    }

    private static PeerTask<?> resultantInY(int degree) {
        Inputs inputs = new Inputs();
        BivariatePolynomial f = inputs.bivariate(degree, 64);
        BivariatePolynomial g = inputs.bivariate(degree, 64);
        var peerF = RingsValues.from(f, 2, 0);
        var peerG = RingsValues.from(g, 2, 0);
        return new PeerTask<>(
                engine -> engine.resultants().resultantInY(f, g),
                () -> MultivariateResultants.Resultant(peerF, peerG, 1),
                result -> RingsValues.bivariate(result).transpose().row(0));
    }

    /** R(x, y) = Res_z(Psi(z, x), z^n Psi(1/z, y)). */
    private static PeerTask<?> eliminate(int level) {
        BivariatePolynomial psi = psi(level);
        BivariatePolynomial reversed = reverse(psi);
        var peerPsi = RingsValues.from(psi, 3, 0);
        var peerReversed = RingsValues.from(reversed, 3, 1);
        return new PeerTask<>(
                engine -> engine.resultants().eliminate(psi, reversed),
                () -> MultivariateResultants.Resultant(peerPsi, peerReversed, 2),
                RingsValues::bivariate);
    }

    private static PeerTask<?> factor(int degree) {
        Inputs inputs = new Inputs();
        IntPolynomial f = Stream.generate(() -> inputs.polynomial(degree / 4, 64))
                .limit(4)
                .reduce(IntPolynomial.ONE, IntPolynomial::multiply);
        var peer = RingsValues.from(f);
        return new PeerTask<>(
                engine -> engine.factoring().factor(f),
                () -> UnivariateFactorization.Factor(peer),
                RingsValues::univariateFactors);
    }

    private static PeerTask<?> factorXY(int level) {
        BivariatePolynomial psi = psi(level);
        BivariatePolynomial f = Engines.named("java").resultants().eliminate(psi, reverse(psi));
        var peer = RingsValues.from(f, 2, 0);
        return new PeerTask<>(
                engine -> engine.factoring().factor(f),
                () -> MultivariateFactorization.Factor(peer),
                RingsValues::bivariateFactors);
    }

    private static BivariatePolynomial psi(int level) {
        return Shimura.using(Engines.named("java"))
                .explain(ShimuraCurve.of(10), level)
                .psi();
    }

    private static BivariatePolynomial reverse(BivariatePolynomial psi) {
        BivariatePolynomial inZ = psi.transpose();
        int n = inZ.degreeX();
        return BivariatePolynomial.generate(n + 1, j -> inZ.row(n - j)).transpose();
    }
}
