package org.shimura.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Takes each operation from the best-ranked engine that loads, and loads none before it is needed. */
final class AutoEngine implements Engine {
    static final String NAME = "auto";

    private final List<InstalledEngine> installed;
    private final Map<Operation, Engine> chosen = new ConcurrentHashMap<>();
    private final Router router = new Router();

    private final class Router extends ForwardingEngine {
        Router() {
            super(AutoEngine.this);
        }

        @Override
        Engine engineFor(Operation operation) {
            return choose(operation);
        }

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public String version() {
            return AutoEngine.this.version();
        }
    }

    AutoEngine(List<InstalledEngine> installed) {
        this.installed = installed;
    }

    private Engine choose(Operation operation) {
        Engine known = chosen.get(operation);
        return known != null ? known : chosen.computeIfAbsent(operation, this::best);
    }

    private Engine best(Operation operation) {
        List<InstalledEngine> ranked = new ArrayList<>(installed);
        ranked.sort((a, b) -> Integer.compare(b.rank(operation), a.rank(operation)));
        for (InstalledEngine candidate : ranked) {
            if (candidate.problem().isEmpty()) {
                return candidate.engine();
            }
        }
        throw new EngineUnavailableException("no engine is available; add shimura-engine-pure-java to the class path");
    }

    /** Fails at once if no engine loads. */
    private Router router() {
        choose(Operation.PRODUCT_OF_LINEAR_FACTORS);
        return router;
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
                        .map(this::choose)
                        .map(engine -> engine.name() + " " + engine.version())
                        .distinct()
                        .toList());
    }

    @Override
    public Optional<String> path() {
        return choose(Operation.PRODUCT_OF_LINEAR_FACTORS).path();
    }

    @Override
    public Polynomials polynomials() {
        return router();
    }

    @Override
    public Resultants resultants() {
        return router();
    }

    @Override
    public Factoring factoring() {
        return router();
    }

    @Override
    public LinearAlgebra linearAlgebra() {
        return router();
    }

    @Override
    public ModularKernels modular() {
        return router();
    }

    @Override
    public BigIntegers integers() {
        return router();
    }

    @Override
    public String toString() {
        return NAME;
    }
}
