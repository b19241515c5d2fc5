package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.BeforeEach;
import org.shimura.engine.Engine;
import org.shimura.engine.Engines;

/**
 * The whole contract of an engine, under JUnit 5 and jqwik. The engine must be on the class path as a service.
 *
 * <pre>{@code
 * class MyEngineTest extends EngineContract {
 *     protected String engineName() {
 *         return "mine";
 *     }
 * }
 * }</pre>
 */
public abstract class EngineContract
        implements PolynomialsContract,
                ResultantsContract,
                PowersOfTwoContract,
                FactoringContract,
                LinearAlgebraContract,
                ModularPolynomialsContract,
                ModularBatchesContract,
                ModularSubstitutionsContract,
                BigIntegersContract,
                LongProductsContract,
                FieldKernelsContract,
                CallerContract,
                KnownFaultsContract {
    private Engine engine;

    /** Returns the name that selects the engine under test. */
    protected abstract String engineName();

    /** An engine that cannot run here is skipped as {@link Tools} says; one that is not even found is a failure. */
    @Override
    public final Engine engine() {
        if (engine == null) {
            String name = engineName();
            assertTrue(
                    name.equals("auto")
                            || Engines.installed().stream()
                                    .anyMatch(e -> e.name().equals(name)),
                    "no provider is named " + name);
            engine = Tools.engine(name);
        }
        return engine;
    }

    @BeforeEach
    protected final void loadEngine() {
        assertEquals(engineName(), engine().name());
    }
}
