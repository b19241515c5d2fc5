package org.shimura.core.equation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.certificate.Certificate;
import org.shimura.core.curve.Endomorphism;
import org.shimura.core.curve.Quotient;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.Memory;
import org.shimura.core.moments.Normalisation;
import org.shimura.core.seed.Node;
import org.shimura.internal.Primes;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.Triangle;
import org.shimura.math.field.UnluckyPrimeException;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.Lifter;
import org.shimura.math.lifting.PrimeSupply;
import org.shimura.math.lifting.WorkDirectory;

/** Modular equations of one curve by the method of moments, at any level above 1 that is prime to DM. */
public final class MomentMethod {
    /** Small prime levels whose equations supply base points when no seed does. */
    private static final int SPARE_LEVELS = 4;

    private final Context context;
    private final HeckeData data;
    private final Map<Integer, EquationImages> images = new ConcurrentHashMap<>();
    private final Map<Integer, BivariatePolynomial> smallEquations = new ConcurrentHashMap<>();

    public MomentMethod(Context context, HeckeData data) {
        this.context = context;
        this.data = data;
    }

    /** Returns the fastest way to Phi_N modulo primes. The first call for a level works on the runner's threads. */
    public EquationImages images(Context runner, int level) {
        EquationImages known = images.get(level);
        if (known == null) {
            known = choose(runner, level);
            images.put(level, known);
        }
        return known;
    }

    private EquationImages choose(Context runner, int level) {
        Quotient quotient = data.curve().quotient();
        int[] sources = IntStream.concat(
                        data.curve().seeds().stream().mapToInt(seed -> seed.level()),
                        quotient.goodPrimes().limit(SPARE_LEVELS).filter(p -> p < level))
                .distinct()
                .toArray();
        for (int p : sources) {
            for (Endomorphism element : Node.elements(quotient, p)) {
                Node base = new Node(smallEquation(p), element);
                // Each base point has its own first prime, so an unlucky one costs only that point.
                Optional<EquationImages> found = UnluckyPrimeException.attempt(
                                () -> Deformation.from(runner, data, level, base))
                        .flatMap(Function.identity());
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        return new Interpolation(data, level);
    }

    /** Returns Phi_p, checked, for a small prime p. */
    public BivariatePolynomial smallEquation(int level) {
        return data.smallLevel(level).orElseGet(() -> smallEquations.computeIfAbsent(level, this::interpolate));
    }

    private BivariatePolynomial interpolate(int level) {
        Context runner = context.sequential();
        return Certificate.require(runner, data, level, lift(runner, level, new Interpolation(data, level), null));
    }

    /** Returns Phi_N, not yet certified. With a work directory, it resumes from the primes saved there. */
    public BivariatePolynomial equation(int level, @Nullable Path directory) {
        Memory.require(context, Integers.dedekindPsi(level), modulusBits(level));
        WorkDirectory work = directory == null ? null : open(level, directory);
        // Both are needed before the first prime. Where the first takes many threads, it waits for the second.
        List<Runnable> preparations = List.of(() -> images(context, level), data::schwarzian);
        context.forEach(2, i -> preparations.get(i).run());
        return lift(context, level, images(context, level), work);
    }

    private long modulusBits(int level) {
        Normalisation normalisation = new Normalisation(data, level);
        return normalisation.modulusBits(Triangle.length(Integers.dedekindPsi(level)), normalisation.height());
    }

    private BivariatePolynomial lift(Context runner, int level, EquationImages method, @Nullable WorkDirectory work) {
        int n = Integers.dedekindPsi(level);
        Normalisation normalisation = new Normalisation(data, level);
        PrimeSupply supply = runner.primes();
        Lifter fresh = normalisation.lifter(runner, Triangle.length(n), normalisation.height());
        Lifter lifter = work == null ? fresh : fresh.repeatable();
        long savedBits = work == null ? 0 : load(runner, work, lifter);
        EquationImages source = lifter.hasSettled()
                ? method
                : method.forPrimes(runner, supply.countFor(Math.max(0, modulusBits(level) - savedBits)));
        PrimitiveIterator.OfLong primes =
                work == null ? source.primes(supply, any -> true) : source.fixedPrimes(supply);
        return Triangle.polynomial(
                lifter.liftPrimitive(primes, field -> {
                    FieldVector image = source.over(field);
                    if (work != null) {
                        work.save(field.characteristic(), image.toArray());
                    }
                    return image;
                }),
                n);
    }

    /** Supplies the saved images, whatever the size of their primes, and returns the bits in those. */
    private static long load(Context runner, WorkDirectory work, Lifter lifter) {
        List<Long> saved = work.primes();
        AtomicLong bits = new AtomicLong();
        runner.forEach(
                "loading",
                saved.size(),
                i -> work.load(saved.get(i)).ifPresent(image -> {
                    lifter.supply(runner.field(saved.get(i)).vector(image));
                    bits.addAndGet(Primes.bitLength(saved.get(i)));
                }));
        return bits.get();
    }

    /** Saves the images of a {@link Shard}. */
    public void shard(int level, Path directory, int index, int count) {
        Memory.require(context, Integers.dedekindPsi(level), 0);
        WorkDirectory work = open(level, directory);
        new Shard(images(context, level), modulusBits(level), index, count).compute(context, work);
    }

    /** D, M, W and Q fix the curve and its coordinate, whatever the seeds. */
    private WorkDirectory open(int level, Path directory) {
        String job = "level " + level + " on curve " + data.curve().quotient().name() + "\nQ = "
                + data.schwarzian().potential().toString("t") + "\n";
        return WorkDirectory.open(directory, job, Triangle.length(Integers.dedekindPsi(level)));
    }
}
