package org.shimura.purejava;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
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
import org.shimura.math.polynomials.CollinsResultants;
import org.shimura.math.residues.Fma;
import org.shimura.purejava.integers.JavaBigIntegers;
import org.shimura.purejava.linear.JavaLinearAlgebra;
import org.shimura.purejava.modular.JavaModularKernels;
import org.shimura.purejava.polynomials.JavaPolynomials;
import org.shimura.purejava.resultants.SylvesterDeterminants;

/** The subjects hold no state, so each is made on demand and a run loads only the classes that it uses. */
final class JavaEngine implements Engine {
    @Override
    public String name() {
        return JavaEngineProvider.NAME;
    }

    @Override
    public String version() {
        try (InputStream stream = JavaEngine.class.getResourceAsStream("version.txt")) {
            byte[] text =
                    Objects.requireNonNull(stream, "version.txt is missing").readAllBytes();
            return new String(text, StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<String> path() {
        return Optional.of(Fma.isFast() ? "vector kernels" : "scalar kernels: no FMA instruction");
    }

    @Override
    public Polynomials polynomials() {
        return new JavaPolynomials(this);
    }

    @Override
    public Resultants resultants() {
        return new CollinsResultants(this, SylvesterDeterminants::of);
    }

    @Override
    public Factoring factoring() {
        return new ModularFactoring(this);
    }

    @Override
    public LinearAlgebra linearAlgebra() {
        return new JavaLinearAlgebra();
    }

    @Override
    public ModularKernels modular() {
        return new JavaModularKernels();
    }

    @Override
    public BigIntegers integers() {
        return new JavaBigIntegers();
    }

    @Override
    public Optional<FieldKernels> over(LargeField field, Workers workers) {
        return Optional.of(PortableKernels.of(field, modular(), workers));
    }
}
