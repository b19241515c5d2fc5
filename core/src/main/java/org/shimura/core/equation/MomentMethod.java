package org.shimura.core.equation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.PrimeField;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.Triangle;
import org.shimura.core.arithmetic.UnluckyPrimeException;
import org.shimura.core.curve.Endomorphism;
import org.shimura.core.curve.Quotient;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.hecke.Node;
import org.shimura.core.lifting.Context;
import org.shimura.core.lifting.Lifter;
import org.shimura.core.lifting.WorkDirectory;
import org.shimura.internal.Primes;

/** Modular equations of one curve by the method of moments, at any level above 1 that is prime to D. */
public final class MomentMethod {
    /** Small prime levels whose equations supply base points when no seed does. */
    private static final int SPARE_LEVELS = 4;

    private final Context context;
    private final HeckeData data;
    private final Map<Integer, Images> images = new ConcurrentHashMap<>();
    private final Map<Integer, BivariatePolynomial> smallEquations = new ConcurrentHashMap<>();

    public MomentMethod(Context context, HeckeData data) {
        this.context = context;
        this.data = data;
    }

    /** Returns the fastest way to Phi_N modulo primes. */
    public Images images(int level) {
        Images known = images.get(level);
        if (known == null) {
            known = choose(level);
            images.put(level, known);
        }
        return known;
    }

    private Images choose(int level) {
        Quotient quotient = data.curve().quotient();
        int[] sources = IntStream.concat(
                        data.curve().seeds().stream().mapToInt(seed -> seed.level()),
                        IntStream.range(2, level)
                                .filter(p -> Primes.isPrime(p) && quotient.discriminant() % p != 0)
                                .limit(SPARE_LEVELS))
                .distinct()
                .toArray();
        for (int p : sources) {
            for (Endomorphism element : Node.elements(quotient, p)) {
                Optional<Images> found = Deformation.from(context, data, level, new Node(smallEquation(p), element));
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        return new Interpolation(data, level);
    }

    private BivariatePolynomial smallEquation(int level) {
        return data.smallLevel(level)
                .orElseGet(() -> smallEquations.computeIfAbsent(
                        level, p -> lift(context.sequential(), p, new Interpolation(data, p), null)));
    }

    /** Returns Phi_N, not yet certified. With a work directory, it resumes from the primes saved there. */
    public BivariatePolynomial equation(int level, @Nullable Path directory) {
        Memory.require(context, Integers.dedekindPsi(level), modulusBits(level));
        WorkDirectory work = directory == null ? null : open(level, directory);
        return lift(context, level, images(level), work);
    }

    private long modulusBits(int level) {
        Normalisation normalisation = new Normalisation(data, level);
        return normalisation.modulusBits(Triangle.length(Integers.dedekindPsi(level)), normalisation.height());
    }

    private BivariatePolynomial lift(Context runner, int level, Images method, @Nullable WorkDirectory work) {
        int n = Integers.dedekindPsi(level);
        Normalisation normalisation = new Normalisation(data, level);
        List<Long> saved = work == null ? List.of() : work.primes();
        Images source = method.forPrimes(runner, Lifter.primesFor(modulusBits(level)) - saved.size());
        Lifter lifter = normalisation.lifter(runner, Triangle.length(n), normalisation.height());
        if (work != null) {
            runner.forEach(
                    "loading",
                    saved.size(),
                    i -> work.load(saved.get(i)).ifPresent(image -> lifter.supply(PrimeField.of(saved.get(i)), image)));
        }
        return Triangle.polynomial(
                lifter.liftPrimitive(work == null ? source.primes().iterator() : source.fixedPrimes(), mod -> {
                    long[] image = source.modulo(mod);
                    if (work != null) {
                        work.save(mod.field().modulus(), image);
                    }
                    return image;
                }),
                n);
    }

    /** Saves the images at every count-th of the primes that Phi_N is expected to need, from the index-th on. */
    public void shard(int level, Path directory, int index, int count) {
        Memory.require(context, Integers.dedekindPsi(level), 0);
        WorkDirectory work = open(level, directory);
        PrimitiveIterator.OfLong primes = images(level).fixedPrimes();
        List<Long> share = new ArrayList<>();
        int expected = Lifter.primesFor(modulusBits(level));
        for (int i = 0; i < expected; i++) {
            long prime = primes.nextLong();
            if (i % count == index) {
                share.add(prime);
            }
        }
        Images source = images(level).forPrimes(context, share.size());
        context.forEach("primes", share.size(), i -> saveIfMissing(work, source, share.get(i)));
    }

    private boolean saveIfMissing(WorkDirectory work, Images source, long prime) {
        try {
            if (work.load(prime).isEmpty()) {
                work.save(prime, source.modulo(context.modulo(PrimeField.of(prime))));
            }
            return true;
        } catch (UnluckyPrimeException e) {
            // The run that assembles the result takes another prime in its place.
            return false;
        }
    }

    /** D, W and Q fix the curve and its coordinate, whatever the seeds. */
    private WorkDirectory open(int level, Path directory) {
        String job = "level " + level + " on curve " + data.curve().quotient().name() + "\nQ = "
                + data.schwarzian().potential().toString("t") + "\n";
        return WorkDirectory.open(directory, job, Triangle.length(Integers.dedekindPsi(level)));
    }
}
