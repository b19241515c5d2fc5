package org.shimura.core.equation;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.shimura.internal.Primes;
import org.shimura.math.field.FieldVector;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.Lifter;
import org.shimura.math.lifting.PrimeSupply;
import org.shimura.math.lifting.Radix;
import org.shimura.math.lifting.WorkDirectory;

/**
 * The lift of one vector from its images, at once or in shards that are saved.
 *
 * @param images the method
 * @param length of an image
 * @param height the expected size of the largest entry
 * @param integral whether the images are those of integers, and not of their ratios
 */
public record PrimeJob(EquationImages images, int length, long height, boolean integral) {
    /** Returns the expected size of the product of all the primes. */
    public long modulusBits() {
        return integral ? height : Lifter.bitsForRatios(length, height);
    }

    /**
     * Returns the primitive vector. With a work directory, it saves each prime, and resumes from those that are there.
     */
    public <T> List<T> lift(Context context, @Nullable WorkDirectory work, Radix<T> radix) {
        PrimeSupply supply = context.primes();
        Lifter fresh = integral ? new Lifter(context, length, height) : Lifter.ofRatios(context, length, height);
        Lifter lifter = work == null ? fresh : fresh.repeatable();
        long savedBits = work == null ? 0 : load(context, work, lifter);
        EquationImages source = lifter.hasSettled()
                ? images
                : images.forPrimes(context, supply.countFor(Math.max(0, modulusBits() - savedBits)));
        lifter.collect(work == null ? source.primes(supply, any -> true) : source.fixedPrimes(supply), field -> {
            FieldVector image = source.over(field);
            if (work != null) {
                work.save(field.characteristic(), image.toArray());
            }
            return image;
        });
        return lifter.primitive(radix);
    }

    /** Supplies the saved images, whatever the size of their primes, and returns the bits in those. */
    private static long load(Context context, WorkDirectory work, Lifter lifter) {
        List<Long> saved = work.primes();
        AtomicLong bits = new AtomicLong();
        context.forEach(
                "loading",
                saved.size(),
                i -> work.load(saved.get(i)).ifPresent(image -> {
                    lifter.supply(context.field(saved.get(i)).vector(image));
                    bits.addAndGet(Primes.bitLength(saved.get(i)));
                }));
        return bits.get();
    }

    /** Saves what is still missing of a {@link Shard}. */
    public void shard(Context context, WorkDirectory work, int index, int count) {
        new Shard(images, modulusBits(), index, count).compute(context, work);
    }
}
