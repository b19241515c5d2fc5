package org.shimura;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.shimura.algebra.LargeField;
import org.shimura.contract.Tools;
import org.shimura.engine.BigIntegers;
import org.shimura.engine.Engine;
import org.shimura.engine.Factoring;
import org.shimura.engine.FieldKernels;
import org.shimura.engine.LinearAlgebra;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Polynomials;
import org.shimura.engine.Resultants;
import org.shimura.engine.Workers;

/** The Java engine, except that one chosen call of one operation returns a wrong result of the right shape. */
public final class FaultyEngine implements Engine {
    private final Engine sound = Tools.engine("java");
    private final Map<String, Integer> calls = new TreeMap<>();
    private final String operation;
    private final int call;
    private final Random random;
    private String interrupting = "";

    /** Errs at a call, counted from 0, of an operation as {@link #calls} names it. */
    public FaultyEngine(String operation, int call, long seed) {
        this.operation = operation;
        this.call = call;
        random = new Random(seed);
    }

    public static FaultyEngine thatNeverErrs() {
        return new FaultyEngine("", 0, 0);
    }

    /** Returns an engine that interrupts its caller at the first call of an operation, and never errs. */
    public static FaultyEngine thatInterrupts(String operation) {
        FaultyEngine engine = thatNeverErrs();
        engine.interrupting = operation;
        return engine;
    }

    /** Returns how often each operation was called. The names are like {@code ModularKernels.roots}. */
    public synchronized Map<String, Integer> calls() {
        return new TreeMap<>(calls);
    }

    private synchronized boolean errs(String name) {
        if (name.equals(interrupting) && !calls.containsKey(name)) {
            Thread.currentThread().interrupt();
        }
        return calls.merge(name, 1, Integer::sum) == call + 1 && name.equals(operation);
    }

    private <T> T wrap(Class<T> type, T kernels) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object result;
                    try {
                        result = method.invoke(kernels, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                    return arguments != null && errs(type.getSimpleName() + "." + method.getName())
                            ? new Corruption(random, arguments[0]).of(result)
                            : result;
                }));
    }

    @Override
    public String name() {
        return "faulty";
    }

    @Override
    public String version() {
        return "0";
    }

    @Override
    public Polynomials polynomials() {
        return wrap(Polynomials.class, sound.polynomials());
    }

    @Override
    public Resultants resultants() {
        return wrap(Resultants.class, sound.resultants());
    }

    @Override
    public Factoring factoring() {
        return wrap(Factoring.class, sound.factoring());
    }

    @Override
    public LinearAlgebra linearAlgebra() {
        return wrap(LinearAlgebra.class, sound.linearAlgebra());
    }

    @Override
    public ModularKernels modular() {
        return wrap(ModularKernels.class, sound.modular());
    }

    @Override
    public BigIntegers integers() {
        return wrap(BigIntegers.class, sound.integers());
    }

    @Override
    public Optional<FieldKernels> over(LargeField field, Workers workers) {
        return sound.over(field, workers).map(kernels -> wrap(FieldKernels.class, kernels));
    }
}
