package org.shimura.flint;

import java.util.Optional;
import org.shimura.algebra.LargeField;
import org.shimura.engine.BigIntegers;
import org.shimura.engine.Engine;
import org.shimura.engine.Factoring;
import org.shimura.engine.FieldKernels;
import org.shimura.engine.LinearAlgebra;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Polynomials;
import org.shimura.engine.Resultants;
import org.shimura.engine.Workers;
import org.shimura.math.factoring.ModularFactoring;
import org.shimura.math.field.PortableKernels;

/** The bare engine. It holds no native memory: each operation opens and closes its own {@link Scope}. */
record FlintEngine(String version) implements Engine {
    static final String NAME = "flint";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Polynomials polynomials() {
        return new FlintPolynomials(this);
    }

    @Override
    public Resultants resultants() {
        return new FlintResultants(this);
    }

    /**
     * FLINT's own factoring is not called. It multiplies by {@code fmpz_poly_mul_SS}, whose wrong products could hide a
     * factor where no check would see it, and it takes minutes on some small inputs.
     */
    @Override
    public Factoring factoring() {
        return new ModularFactoring(this);
    }

    @Override
    public LinearAlgebra linearAlgebra() {
        return new FlintLinearAlgebra();
    }

    @Override
    public ModularKernels modular() {
        return new FlintKernels();
    }

    @Override
    public BigIntegers integers() {
        return new FlintIntegers();
    }

    @Override
    public Optional<FieldKernels> over(LargeField field, Workers workers) {
        return Optional.of(new FlintFieldKernels(field, workers, PortableKernels.of(field, modular(), workers)));
    }
}
