package org.shimura.flint;

import org.shimura.engine.Engine;
import org.shimura.engine.EngineProvider;
import org.shimura.engine.Operation;
import org.shimura.engine.Subject;
import org.shimura.math.residues.Fma;

/**
 * Provides the engine {@code flint}. The system property {@code shimura.flint.library}, or else the environment
 * variable {@code SHIMURA_FLINT_LIBRARY}, names a library file to use in place of the system's.
 */
public final class FlintProvider extends EngineProvider {
    /** Powers of polynomials go to FLINT from so many words to twice as many. */
    private static final int POWER_WORDS = 512;

    private static final int DIVISION_WORDS = 4096;

    public FlintProvider() {}

    @Override
    public String name() {
        return FlintEngine.NAME;
    }

    /**
     * As measured with FLINT 2.9 against the Java engine, whose rank is 100. That one is the faster at products of
     * series, and at resultants in two variables, which are what this project spends those subjects on. Factoring is
     * the same algorithm on both, and its many small calls cost more through JNA.
     */
    @Override
    public int rank(Subject subject) {
        return switch (subject) {
            case POLYNOMIALS, LINEAR_ALGEBRA, INTEGERS -> 200;
            case RESULTANTS, FACTORING, MODULAR, FIELDS -> 50;
        };
    }

    /**
     * Java is the faster at matrix products and in two variables, and on vector kernels at big integers. The echelon
     * forms and determinants on the way to a modular polynomial are too small to repay loading the library.
     */
    @Override
    public int rank(Operation operation) {
        return switch (operation) {
            case CHINESE_REMAINDER, TO_DECIMAL, DECIMAL_REMAINDER, RESIDUES ->
                Fma.isFast() ? 50 : super.rank(operation);
            case BIVARIATE_PRODUCT, BIVARIATE_QUOTIENT, MATRIX_PRODUCT, ROW_REDUCE, DETERMINANT -> 50;
            case LEADING_PRODUCT, LEADING_GAUSSIAN_PRODUCT, LEADING_POLYNOMIAL_PRODUCT -> 50;
            default -> super.rank(operation);
        };
    }

    /**
     * Over a large field FLINT is the faster at most operations on polynomials, and it is taken where a few calls repay
     * loading it. Java is the faster at matrices and at long powers, and its products take all threads.
     */
    @Override
    public int rank(Operation operation, long words) {
        return switch (operation) {
            case FIELD_DIVISION, FIELD_GCD, FIELD_RESULTANT, FIELD_INVERSE_MODULO -> words >= DIVISION_WORDS ? 200 : 50;
            case FIELD_POWER_MODULO, FIELD_ROOTS -> words / POWER_WORDS == 1 ? 200 : 50;
            default -> rank(operation);
        };
    }

    @Override
    protected Engine load() {
        return ThreadCaches.guard(new FlintEngine(FlintLibrary.bind()));
    }
}
