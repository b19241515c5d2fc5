package org.shimura.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/** An engine that was found, whether or not it can run here. It is loaded on first use. */
public final class InstalledEngine {
    private final String name;
    private final ToIntBiFunction<Operation, OptionalLong> ranks;
    private final Supplier<Engine> loader;
    private @Nullable Engine engine;

    private InstalledEngine(String name, ToIntBiFunction<Operation, OptionalLong> ranks, Supplier<Engine> loader) {
        this.name = name;
        this.ranks = ranks;
        this.loader = loader;
    }

    static InstalledEngine from(EngineProvider provider) {
        return new InstalledEngine(
                Objects.requireNonNull(provider.name(), "it has no name"),
                (operation, words) -> rankOf(provider, operation, words),
                provider::load);
    }

    /** A provider that is older than an operation may fail on it, as a switch without a default does. */
    private static int rankOf(EngineProvider provider, Operation operation, OptionalLong words) {
        try {
            return words.isPresent() ? provider.rank(operation, words.getAsLong()) : provider.rank(operation);
        } catch (RuntimeException | LinkageError e) {
            return 0;
        }
    }

    /** Stands for a provider that could not even say its name. */
    static InstalledEngine broken(String name, Throwable cause) {
        return new InstalledEngine(name, (operation, words) -> Integer.MIN_VALUE, () -> {
            throw unavailable(cause);
        });
    }

    private static EngineUnavailableException unavailable(Throwable cause) {
        Throwable inner = cause.getCause();
        return new EngineUnavailableException(
                "its provider failed: " + cause + (inner == null ? "" : ": " + inner), cause);
    }

    public String name() {
        return name;
    }

    int rank(Operation operation, OptionalLong words) {
        return ranks.applyAsInt(operation, words);
    }

    /**
     * Returns the engine, which checks its arguments.
     *
     * @throws EngineUnavailableException if it cannot run here
     */
    public synchronized Engine engine() {
        if (engine == null) {
            try {
                engine = new CheckedEngine(loader.get());
            } catch (EngineUnavailableException e) {
                throw e;
            } catch (RuntimeException | LinkageError | AssertionError | ServiceConfigurationError e) {
                throw unavailable(e);
            }
        }
        return engine;
    }

    /** Returns why the engine cannot run here, or nothing if it can. */
    public Optional<String> problem() {
        try {
            engine();
            return Optional.empty();
        } catch (EngineUnavailableException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
