package org.shimura;

import java.util.List;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.Factorization;
import org.shimura.algebra.RationalFunction;
import org.shimura.algebra.RationalMatrix;

/**
 * Yang's method at one prime level p, with the result of each step.
 *
 * @param potential Q(t)
 * @param solutions the two local solutions at t = 0, or none if that is a cusp
 * @param weights steps (a) to (d) in the weights k, 2k, ..., (p + 1) k, where F = f_0 has the least weight k
 * @param psi step (e): the primitive multiple of Psi(z, x), with x as its first variable and z as its second
 * @param resultant step (f): the factors of R(x, y); above degree 140 in x, just Phi_p and its cofactor
 * @param result step (h): the factor that is Phi_p
 * @param diagonal the factors of Phi_p(x, x)
 */
public record WorkedExample(
        RationalFunction potential,
        List<LocalSolution> solutions,
        List<Weight> weights,
        BivariatePolynomial psi,
        Factorization<BivariatePolynomial> resultant,
        ModularPolynomial result,
        List<DiagonalFactor> diagonal) {
    public WorkedExample {
        solutions = List.copyOf(solutions);
        weights = List.copyOf(weights);
        diagonal = List.copyOf(diagonal);
    }

    /**
     * The steps in the weight of F^m.
     *
     * @param basis step (a)
     * @param seedOperator step (b): A_k, the Hecke operator of the first seed
     * @param newforms step (c): the eigenforms, to at least p terms
     * @param operator step (d): B_k, the matrix of T_p
     * @param powerSum step (d): the sum of (F_j / F)^m, as a function of t
     */
    public record Weight(
            Basis basis,
            RationalMatrix seedOperator,
            List<Newform> newforms,
            RationalMatrix operator,
            RationalFunction powerSum) {
        public Weight {
            newforms = List.copyOf(newforms);
        }
    }
}
