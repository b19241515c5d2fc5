package org.shimura.engine;

/**
 * The service that {@link java.util.ServiceLoader} finds. Constructing a provider and asking its name and rank must be
 * cheap, and must load no native code.
 */
public abstract class EngineProvider {
    protected EngineProvider() {}

    /** Returns the name that selects the engine. */
    public abstract String name();

    /**
     * Says how fast the engine is at a subject: {@link Engines#auto()} takes the highest rank that loads. The pure-Java
     * engine has rank 100 throughout, and the default, 0, is below every engine of this project. Later releases may add
     * subjects; one on which this method fails has rank 0.
     */
    public int rank(Subject subject) {
        return 0;
    }

    /** Ranks one operation, on the scale of {@link #rank(Subject)}. The default is the rank of its subject. */
    public int rank(Operation operation) {
        return rank(operation.subject());
    }

    /**
     * Ranks a long product of integers, or an operation of {@link FieldKernels}, on arguments of about so many words
     * together. The default ignores the size.
     */
    public int rank(Operation operation, long words) {
        return rank(operation);
    }

    /**
     * Returns the bare engine. It is only ever called with arguments that its interfaces allow. If it delegates,
     * it must do so to a named engine: {@link Engines#auto()} could choose this one again.
     *
     * @throws EngineUnavailableException if it cannot run here
     */
    protected abstract Engine load();
}
