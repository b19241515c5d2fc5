package org.shimura.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalMatrix;

/** Polynomials over Z, and linear algebra over Q. */
final class ExactWorkloads {
    private static final List<Integer> DEGREES = List.of(16, 64, 256);
    private static final List<Integer> BIDEGREES = List.of(8, 16, 32);
    private static final List<Integer> DIMENSIONS = List.of(8, 20, 48);

    static final List<Workload> ALL = List.of(
            new Workload("polynomials.multiply", "degree n, 256 bits", DEGREES, (inputs, n) -> {
                IntPolynomial f = inputs.polynomial(n, 256);
                IntPolynomial g = inputs.polynomial(n, 256);
                return engine -> engine.polynomials().multiply(f, g);
            }),
            new Workload("polynomials.divide", "degree 2n by n, exact", DEGREES, (inputs, n) -> {
                IntPolynomial g = inputs.polynomial(n, 256);
                IntPolynomial f = g.multiply(inputs.polynomial(n, 256));
                return engine -> engine.polynomials().divide(f, g);
            }),
            new Workload("polynomials.gcd", "degree 2n, gcd of degree n", DEGREES, (inputs, n) -> {
                IntPolynomial common = inputs.polynomial(n, 256);
                IntPolynomial f = common.multiply(inputs.polynomial(n, 256));
                IntPolynomial g = common.multiply(inputs.polynomial(n, 256));
                return engine -> engine.polynomials().gcd(f, g);
            }),
            new Workload("polynomials.multiplyXY", "degree n in each, 64 bits", BIDEGREES, (inputs, n) -> {
                BivariatePolynomial f = inputs.bivariate(n, 64);
                BivariatePolynomial g = inputs.bivariate(n, 64);
                return engine -> engine.polynomials().multiply(f, g);
            }),
            new Workload("polynomials.divideXY", "degree 2n by n in each, exact", BIDEGREES, (inputs, n) -> {
                BivariatePolynomial g = inputs.bivariate(n, 64);
                BivariatePolynomial f = g.multiply(inputs.bivariate(n, 64));
                return engine -> engine.polynomials().divide(f, g);
            }),
            new Workload("resultants.resultant", "degree n, 256 bits", List.of(16, 48, 128), (inputs, n) -> {
                IntPolynomial f = inputs.polynomial(n, 256);
                IntPolynomial g = inputs.polynomial(n, 256);
                return engine -> engine.resultants().resultant(f, g);
            }),
            new Workload("resultants.resultantInY", "degree n in each, 64 bits", List.of(4, 8, 12), (inputs, n) -> {
                BivariatePolynomial f = inputs.bivariate(n, 64);
                BivariatePolynomial g = inputs.bivariate(n, 64);
                return engine -> engine.resultants().resultantInY(f, g);
            }),
            new Workload("factoring.factor", "4 factors of degree n/4, 64 bits", List.of(16, 48, 128), (inputs, n) -> {
                IntPolynomial f = Stream.generate(() -> inputs.polynomial(n / 4, 64))
                        .limit(4)
                        .reduce(IntPolynomial.ONE, IntPolynomial::multiply);
                return engine -> engine.factoring().factor(f);
            }),
            new Workload("linearAlgebra.multiply", "n by n, 32 bits", DIMENSIONS, (inputs, n) -> {
                RationalMatrix a = inputs.matrix(n, n, 32);
                RationalMatrix b = inputs.matrix(n, n, 32);
                return engine -> engine.linearAlgebra().multiply(a, b);
            }),
            new Workload("linearAlgebra.determinant", "n by n, 32 bits", DIMENSIONS, (inputs, n) -> {
                RationalMatrix a = inputs.matrix(n, n, 32);
                return engine -> engine.linearAlgebra().determinant(a);
            }),
            new Workload("linearAlgebra.rowReduce", "n by n + 4, 32 bits", DIMENSIONS, (inputs, n) -> {
                RationalMatrix a = inputs.matrix(n, n + 4, 32);
                return engine -> engine.linearAlgebra().rowReduce(a);
            }),
            new Workload("linearAlgebra.solve", "n by n, one column, 32 bits", DIMENSIONS, (inputs, n) -> {
                RationalMatrix a = inputs.matrix(n, n, 32);
                RationalMatrix b = inputs.matrix(n, 1, 32);
                return engine -> engine.linearAlgebra().solve(a, b);
            }),
            new Workload("linearAlgebra.characteristicPolynomial", "n by n, 32 bits", DIMENSIONS, (inputs, n) -> {
                RationalMatrix a = inputs.matrix(n, n, 32);
                return engine -> engine.linearAlgebra().characteristicPolynomial(a);
            }));

    private ExactWorkloads() {}
}
