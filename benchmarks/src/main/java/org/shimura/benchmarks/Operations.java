package org.shimura.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.engine.Engine;
import org.shimura.engine.Engines;
import org.shimura.engine.FieldKernels;
import org.shimura.format.Format;
import org.shimura.format.Printer;

/** Names the operations of an engine, as in {@code modular.roots}, and sees which of them a computation calls. */
final class Operations {
    private Operations() {}

    static List<String> all() {
        return Arrays.stream(Engine.class.getMethods())
                .filter(subject -> kernels(subject).isInterface())
                .flatMap(subject -> Arrays.stream(kernels(subject).getMethods())
                        .filter(Operations::isOperation)
                        .map(method -> name(subject, method)))
                .sorted()
                .toList();
    }

    private static Class<?> kernels(Method subject) {
        return subject.getName().equals("over") ? FieldKernels.class : subject.getReturnType();
    }

    /** A method without arguments, such as primeBits, only describes the engine. */
    private static boolean isOperation(Method method) {
        return method.getParameterCount() > 0;
    }

    /** Where an operation comes in one variable and in two, the second ends in XY. */
    private static String name(Method subject, Method method) {
        boolean overloaded = Arrays.stream(kernels(subject).getMethods())
                .anyMatch(other -> !other.equals(method) && other.getName().equals(method.getName()));
        boolean bivariate = method.getParameterTypes()[0] == BivariatePolynomial.class;
        return subject.getName() + "." + method.getName() + (overloaded && bivariate ? "XY" : "");
    }

    /** Counts the calls of the main job, which computes and prints Phi_N on curve 10. */
    static Map<String, Integer> callsOfMainJob(int level) throws IOException {
        Map<String, Integer> calls = new TreeMap<>();
        Shimura shimura = Shimura.using(observed(Engines.named("java"), name -> calls.merge(name, 1, Integer::sum)))
                .withThreads(1);
        Printer.of(shimura, Format.COEFFS, OutputStream.nullOutputStream())
                .modularPolynomial(shimura.modularPolynomial(ShimuraCurve.of(10), level));
        return calls;
    }

    /** Returns an engine that tells the observer the name of each operation before it runs. */
    static Engine observed(Engine engine, Consumer<String> observer) {
        return proxy(Engine.class, (outer, subject, none) -> {
            Object part = subject.invoke(engine, none);
            if (!kernels(subject).isInterface()) {
                return part;
            }
            return part instanceof Optional<?> offered
                    ? offered.map(bare -> observed(subject, bare, observer))
                    : observed(subject, part, observer);
        });
    }

    private static Object observed(Method subject, Object part, Consumer<String> observer) {
        return proxy(kernels(subject), (inner, method, arguments) -> {
            if (isOperation(method)) {
                observer.accept(name(subject, method));
            }
            try {
                return method.invoke(part, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
