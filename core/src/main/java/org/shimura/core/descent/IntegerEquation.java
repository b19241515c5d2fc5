package org.shimura.core.descent;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.certificate.Certificate;
import org.shimura.core.equation.MomentMethod;
import org.shimura.core.equation.PrimeJob;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.Memory;
import org.shimura.core.moments.Normalisation;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.Triangle;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.Radix;
import org.shimura.math.lifting.WorkDirectory;

/** Phi_N of one curve over Z, at a level above 1: on its cover where that is the faster, and else on the curve itself. */
public final class IntegerEquation {
    /** From about this degree on, a cover repays the start of its code and the descent. */
    private static final int LEAST_DEGREE = Integer.getInteger("least", 60);

    private final Context context;
    private final HeckeData data;
    private final MomentMethod moments;
    private final Supplier<Optional<Cover>> cover;

    /** The way that one job takes, and its part of the work directory. */
    private record Route(PrimeJob job, @Nullable WorkDirectory work, Optional<Cover> cover) {}

    /** The cover is asked for only by jobs that would gain from one. */
    public IntegerEquation(Context context, HeckeData data, Supplier<Optional<Cover>> cover) {
        this.context = context;
        this.data = data;
        this.cover = cover;
        moments = new MomentMethod(context, data);
    }

    /** Returns Phi_N, certified. */
    public BivariatePolynomial polynomial(int level, @Nullable Path directory) {
        List<BigInteger> triangle = triangle(level, directory, Radix.BINARY);
        return Certificate.require(context, data, level, Triangle.polynomial(triangle, Integers.dedekindPsi(level)));
    }

    /** Returns its {@link Triangle}, not yet certified. With a work directory, it resumes from the primes saved there. */
    public <T> List<T> triangle(int level, @Nullable Path directory, Radix<T> radix) {
        Memory.require(context, Integers.dedekindPsi(level), modulusBits(level));
        Route route = route(level, directory);
        return route.cover.isEmpty()
                ? route.job.lift(context, route.work, radix)
                : new Descent(route.cover.get(), level, route.job.lift(context, route.work, Radix.BINARY)).norm(context, radix);
    }

    /** Saves every count-th of the primes, from the index-th on. */
    public void shard(int level, Path directory, int index, int count) {
        Memory.require(context, Integers.dedekindPsi(level), 0);
        Route route = route(level, directory);
        route.job.shard(context, Objects.requireNonNull(route.work), index, count);
    }

    private long modulusBits(int level) {
        Normalisation normalisation = new Normalisation(data, level);
        return normalisation.modulusBits(Triangle.length(Integers.dedekindPsi(level)), normalisation.height());
    }

    private Route route(int level, @Nullable Path directory) {
        WorkDirectory work = directory == null ? null : open(level, directory);
        AtomicReference<Route> route = new AtomicReference<>();
        // Both are needed before the first prime. Where the first takes many threads, it waits for the second.
        List<Runnable> preparations = List.of(
                () -> route.set(onCover(level, work).orElseGet(() -> new Route(moments.job(level, moments.images(context, level)), work, Optional.empty()))),
                data::schwarzian);
        context.forEach(2, i -> preparations.get(i).run());
        return Objects.requireNonNull(route.get());
    }

    /** A directory that holds half of the primes of Phi_N itself is finished as it was begun. */
    private Optional<Route> onCover(int level, @Nullable WorkDirectory work) {
        if (Integers.dedekindPsi(level) < LEAST_DEGREE || (work != null && 2 * work.savedBits() >= modulusBits(level))) {
            return Optional.empty();
        }
        return cover.get()
                .filter(found -> found.serves(level))
                .flatMap(found -> CoverImages.of(context, data, moments, found, level))
                .map(images -> {
                    PrimeJob job = images.job();
                    return new Route(job, work == null ? null : work.onCover(images.cover().degree(), job.length()), Optional.of(images.cover()));
                });
    }

    /** D, M, W and Q fix the curve and its coordinate, whatever the seeds. */
    private WorkDirectory open(int level, Path directory) {
        String job = "level " + level + " on curve " + data.curve().quotient().name() + "\nQ = " + data.schwarzian().potential().toString("t") + "\n";
        return WorkDirectory.open(directory, job, Triangle.length(Integers.dedekindPsi(level)));
    }
}
