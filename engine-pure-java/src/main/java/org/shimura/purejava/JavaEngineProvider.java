package org.shimura.purejava;

import org.shimura.engine.Engine;
import org.shimura.engine.EngineProvider;
import org.shimura.engine.Subject;

/** Offers the pure-Java engine, which runs everywhere. */
public final class JavaEngineProvider extends EngineProvider {
    static final String NAME = "java";

    private static final int RANK = 100;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int rank(Subject subject) {
        return RANK;
    }

    @Override
    protected Engine load() {
        return new JavaEngine();
    }
}
