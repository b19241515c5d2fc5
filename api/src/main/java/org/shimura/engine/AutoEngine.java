package org.shimura.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Takes each subject from the best-ranked engine that loads, and loads none before it is needed. */
final class AutoEngine implements Engine {
    static final String NAME = "auto";

    private final List<InstalledEngine> installed;
    private final Map<Subject, Engine> chosen = new ConcurrentHashMap<>();

    AutoEngine(List<InstalledEngine> installed) {
        this.installed = installed;
    }

    private Engine engineFor(Subject subject) {
        Engine known = chosen.get(subject);
        return known != null ? known : chosen.computeIfAbsent(subject, this::choose);
    }

    private Engine choose(Subject subject) {
        List<InstalledEngine> ranked = new ArrayList<>(installed);
        ranked.sort(Comparator.comparingInt((InstalledEngine engine) -> engine.rank(subject))
                .reversed());
        for (InstalledEngine candidate : ranked) {
            if (candidate.problem().isEmpty()) {
                return candidate.engine();
            }
        }
        throw new EngineUnavailableException("no engine is available; add shimura-engine-pure-java to the class path");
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
                List.of(Subject.values()).stream()
                        .map(this::engineFor)
                        .map(engine -> engine.name() + " " + engine.version())
                        .distinct()
                        .toList());
    }

    @Override
    public Polynomials polynomials() {
        return engineFor(Subject.POLYNOMIALS).polynomials();
    }

    @Override
    public Resultants resultants() {
        return engineFor(Subject.RESULTANTS).resultants();
    }

    @Override
    public Factoring factoring() {
        return engineFor(Subject.FACTORING).factoring();
    }

    @Override
    public LinearAlgebra linearAlgebra() {
        return engineFor(Subject.LINEAR_ALGEBRA).linearAlgebra();
    }

    @Override
    public ModularKernels modular() {
        return engineFor(Subject.MODULAR).modular();
    }

    @Override
    public BigIntegers integers() {
        return engineFor(Subject.INTEGERS).integers();
    }

    @Override
    public String toString() {
        return NAME;
    }
}
