package org.shimura.flint;

import org.shimura.engine.Engine;
import org.shimura.engine.EngineProvider;
import org.shimura.engine.Subject;

/**
 * Provides the engine {@code flint}. The system property {@code shimura.flint.library}, or else the environment
 * variable {@code SHIMURA_FLINT_LIBRARY}, names a library file to use in place of the system's.
 */
public final class FlintProvider extends EngineProvider {
    public FlintProvider() {}

    @Override
    public String name() {
        return FlintEngine.NAME;
    }

    @Override
    public int rank(Subject subject) {
        return subject == Subject.MODULAR ? 50 : 200;
    }

    @Override
    protected Engine load() {
        return new FlintEngine(FlintLibrary.bind());
    }
}
