package org.shimura.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds engines with {@link ServiceLoader}, on the class path and on the module path. */
public final class Engines {
    /** An iterator that has failed need not advance, so discovery gives up after this many failures. */
    private static final int MAX_BROKEN = 32;

    private Engines() {}

    /** Returns an engine that takes each {@link Operation} from the fastest engine that loads. */
    public static Engine auto() {
        return new AutoEngine(installed());
    }

    /**
     * Returns the engine of that name, or {@link #auto()} for {@code auto}. It never falls back to another.
     *
     * @throws EngineUnavailableException if there is no such engine or it cannot run here
     */
    public static Engine named(String name) {
        if (name.equals(AutoEngine.NAME)) {
            return auto();
        }
        List<String> names = new ArrayList<>(List.of(AutoEngine.NAME));
        for (InstalledEngine candidate : installed()) {
            if (candidate.name().equals(name)) {
                try {
                    return candidate.engine();
                } catch (EngineUnavailableException e) {
                    throw new EngineUnavailableException("engine '" + name + "' is unavailable: " + e.getMessage(), e);
                }
            }
            names.add(candidate.name());
        }
        throw new EngineUnavailableException(
                "unknown engine '" + name + "'; choose one of " + String.join(", ", names));
    }

    /** Lists, by name, the engines that the context class loader sees. A broken provider hides no other. */
    public static List<InstalledEngine> installed() {
        List<InstalledEngine> found = new ArrayList<>();
        Iterator<EngineProvider> providers =
                ServiceLoader.load(EngineProvider.class).iterator();
        for (int broken = 0; broken < MAX_BROKEN; ) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                found.add(InstalledEngine.from(providers.next()));
            } catch (RuntimeException | LinkageError | AssertionError | ServiceConfigurationError e) {
                found.add(InstalledEngine.broken("broken-" + ++broken, e));
            }
        }
        found.sort(Comparator.comparing(InstalledEngine::name));
        return List.copyOf(found);
    }
}
