package org.example.engine;

import org.shimura.engine.Engine;
import org.shimura.engine.EngineProvider;
import org.shimura.engine.Engines;

/** Offers the engine {@code euclid}. It keeps the default rank, so it is used only when asked for by name. */
public final class EuclidProvider extends EngineProvider {
    @Override
    public String name() {
        return EuclidEngine.NAME;
    }

    @Override
    protected Engine load() {
        return new EuclidEngine(Engines.named("java"));
    }
}
