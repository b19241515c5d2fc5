package org.shimura.flint;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.shimura.algebra.LargeField;
import org.shimura.engine.BigIntegers;
import org.shimura.engine.Engine;
import org.shimura.engine.Factoring;
import org.shimura.engine.FieldKernels;
import org.shimura.engine.LinearAlgebra;
import org.shimura.engine.ModularKernels;
import org.shimura.engine.Polynomials;
import org.shimura.engine.Resultants;
import org.shimura.engine.Workers;
import org.shimura.internal.Interruption;

/**
 * Runs each operation on a thread of the engine's own while the caller waits, for systems on which a caller's
 * {@linkplain ThreadCaches caches} cannot be freed as it ends. After a minute without work, such a thread frees its
 * caches and ends.
 */
record HostedEngine(Engine bare) implements Engine {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(HostedEngine::newThread);

    @Override
    public String name() {
        return bare.name();
    }

    @Override
    public String version() {
        return bare.version();
    }

    @Override
    public Polynomials polynomials() {
        return host(Polynomials.class, bare.polynomials());
    }

    @Override
    public Resultants resultants() {
        return host(Resultants.class, bare.resultants());
    }

    @Override
    public Factoring factoring() {
        return host(Factoring.class, bare.factoring());
    }

    @Override
    public LinearAlgebra linearAlgebra() {
        return host(LinearAlgebra.class, bare.linearAlgebra());
    }

    @Override
    public ModularKernels modular() {
        return host(ModularKernels.class, bare.modular());
    }

    @Override
    public BigIntegers integers() {
        return host(BigIntegers.class, bare.integers());
    }

    /** The caller's other threads could not free their caches either. */
    @Override
    public Optional<FieldKernels> over(LargeField field, Workers workers) {
        return bare.over(field, Workers.ALONE).map(kernels -> host(FieldKernels.class, kernels));
    }

    private static <T> T host(Class<T> subject, T kernel) {
        return subject.cast(Proxy.newProxyInstance(
                subject.getClassLoader(),
                new Class<?>[] {subject},
                (proxy, method, arguments) -> call(() -> method.invoke(kernel, arguments))));
    }

    /** Throws what the operation threw, and passes an interrupt on to it. */
    private static Object call(Callable<Object> operation) throws Throwable {
        Interruption.check();
        Future<Object> result = POOL.submit(operation);
        try {
            return result.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
        } catch (InterruptedException e) {
            result.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } finally {
                        Flint.flintCleanup();
                    }
                },
                "shimura-flint");
        thread.setDaemon(true);
        return thread;
    }
}
