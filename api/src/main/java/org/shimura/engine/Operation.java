package org.shimura.engine;

/**
 * The methods of an {@link Engine}, with overloads apart. {@link Engines#auto()} chooses an engine for each. More may
 * be added.
 */
public enum Operation {
    POLYNOMIAL_PRODUCT(Subject.POLYNOMIALS),
    BIVARIATE_PRODUCT(Subject.POLYNOMIALS),
    POLYNOMIAL_QUOTIENT(Subject.POLYNOMIALS),
    BIVARIATE_QUOTIENT(Subject.POLYNOMIALS),
    POLYNOMIAL_GCD(Subject.POLYNOMIALS),

    RESULTANT(Subject.RESULTANTS),
    RESULTANT_IN_Y(Subject.RESULTANTS),
    ELIMINATE(Subject.RESULTANTS),

    POLYNOMIAL_FACTORS(Subject.FACTORING),
    BIVARIATE_FACTORS(Subject.FACTORING),

    MATRIX_PRODUCT(Subject.LINEAR_ALGEBRA),
    DETERMINANT(Subject.LINEAR_ALGEBRA),
    ROW_REDUCE(Subject.LINEAR_ALGEBRA),
    SOLVE(Subject.LINEAR_ALGEBRA),
    CHARACTERISTIC_POLYNOMIAL(Subject.LINEAR_ALGEBRA),

    MODULAR_PRODUCT(Subject.MODULAR),
    DIVIDE_WITH_REMAINDER(Subject.MODULAR),
    MODULAR_GCD(Subject.MODULAR),
    MODULAR_RESULTANT(Subject.MODULAR),
    INVERSE_MODULO(Subject.MODULAR),
    ROOTS(Subject.MODULAR),
    EVALUATE(Subject.MODULAR),
    INVERSE_SERIES(Subject.MODULAR),
    MULTIPLY_SERIES(Subject.MODULAR),
    /** The main job spends most on this, so its engine also chooses {@link ModularKernels#primeBits()}. */
    PRODUCT_OF_LINEAR_FACTORS(Subject.MODULAR),
    DOT_PRODUCTS(Subject.MODULAR),
    MODULAR_ROW_REDUCE(Subject.MODULAR),
    KRYLOV(Subject.MODULAR),
    COMPOSE_SERIES(Subject.MODULAR),
    SUBSTITUTE_MOEBIUS(Subject.MODULAR),
    SHIFT_SYMMETRIC(Subject.MODULAR),

    CHINESE_REMAINDER(Subject.INTEGERS),
    TO_DECIMAL(Subject.INTEGERS),
    LEADING_PRODUCT(Subject.INTEGERS),
    LEADING_GAUSSIAN_PRODUCT(Subject.INTEGERS),
    LEADING_POLYNOMIAL_PRODUCT(Subject.POLYNOMIALS),
    CHEBYSHEV_SUMS(Subject.MODULAR),
    FIELD_PRODUCT(Subject.FIELDS),
    FIELD_DIVISION(Subject.FIELDS),
    FIELD_GCD(Subject.FIELDS),
    FIELD_RESULTANT(Subject.FIELDS),
    FIELD_INVERSE_MODULO(Subject.FIELDS),
    FIELD_POWER_MODULO(Subject.FIELDS),
    FIELD_ROOTS(Subject.FIELDS),
    FIELD_INVERSE_SERIES(Subject.FIELDS),
    FIELD_DOT_PRODUCTS(Subject.FIELDS),
    FIELD_ROW_REDUCE(Subject.FIELDS),
    SUM_OF_PRODUCTS(Subject.MODULAR),
    DECIMAL_REMAINDER(Subject.INTEGERS),
    RESIDUES(Subject.INTEGERS);

    private final Subject subject;

    Operation(Subject subject) {
        this.subject = subject;
    }

    /** Returns the interface that has this method. */
    public Subject subject() {
        return subject;
    }
}
