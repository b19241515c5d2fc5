package org.shimura.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.shimura.algebra.LargeField;
import org.shimura.internal.Primes;

/** Takes each operation from the best-ranked engine that loads, and loads none before it is needed. */
final class AutoEngine extends ForwardingEngine {
    static final String NAME = "auto";

    private final List<InstalledEngine> installed;
    private final Map<Operation, Engine> chosen = new ConcurrentHashMap<>();

    /** By operation, and then by the number of bits in the size. */
    private final Map<List<?>, Engine> chosenBySize = new ConcurrentHashMap<>();

    AutoEngine(List<InstalledEngine> installed) {
        this.installed = installed;
    }

    @Override
    Engine engineFor(Operation operation) {
        Engine known = chosen.get(operation);
        return known != null
                ? known
                : chosen.computeIfAbsent(operation, any -> best(operation, OptionalLong.empty(), Optional::of));
    }

    @Override
    Engine engineFor(Operation operation, long words) {
        return chosenBySize.computeIfAbsent(key(operation, words), any -> best(operation, size(words), Optional::of));
    }

    private static List<?> key(Operation operation, long words) {
        return List.of(operation, Primes.bitLength(words));
    }

    private static OptionalLong size(long words) {
        return OptionalLong.of(Long.highestOneBit(words));
    }

    private <T> T best(Operation operation, OptionalLong words, Function<Engine, Optional<T>> part) {
        List<InstalledEngine> ranked = new ArrayList<>(installed);
        ranked.sort((a, b) -> Integer.compare(b.rank(operation, words), a.rank(operation, words)));
        for (InstalledEngine candidate : ranked) {
            Optional<T> found = candidate.problem().isEmpty() ? part.apply(candidate.engine()) : Optional.empty();
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new EngineUnavailableException("no engine is available; add shimura-engine-pure-java to the class path");
    }

    @Override
    public Optional<FieldKernels> over(LargeField field, Workers workers) {
        Map<Engine, Optional<FieldKernels>> made = new ConcurrentHashMap<>();
        Map<List<?>, FieldKernels> routes = new ConcurrentHashMap<>();
        Function<Engine, Optional<FieldKernels>> part =
                engine -> made.computeIfAbsent(engine, any -> engine.over(field, workers));
        try {
            best(Operation.FIELD_PRODUCT, size(0), part);
        } catch (EngineUnavailableException none) {
            return Optional.empty();
        }
        return Optional.of(new CheckedFieldKernels(
                field,
                false,
                (operation, words) ->
                        routes.computeIfAbsent(key(operation, words), any -> best(operation, size(words), part))));
    }

    /** Fails at once if no engine loads. */
    @Override
    ForwardingEngine subjects() {
        engineFor(Operation.PRODUCT_OF_LINEAR_FACTORS);
        return this;
    }

    @Override
    public String name() {
        return NAME;
    }

    /** Names the engines in use. */
    @Override
    public String version() {
        return String.join(
                ", ",
                List.of(Operation.values()).stream()
                        .map(this::engineFor)
                        .map(engine -> engine.name() + " " + engine.version())
                        .distinct()
                        .toList());
    }

    @Override
    public Optional<String> path() {
        return engineFor(Operation.PRODUCT_OF_LINEAR_FACTORS).path();
    }

    @Override
    public String toString() {
        return NAME;
    }
}
