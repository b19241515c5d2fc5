package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeSet;
import org.shimura.internal.Primes;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.UnluckyPrimeException;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.PrimeSupply;
import org.shimura.math.lifting.WorkDirectory;

/**
 * Every count-th of the primes that Phi_N is expected to need, from the index-th on. Engines differ in the size of
 * their primes, so a shard has such a list for each size, and whatever part of any list is saved counts as done.
 *
 * @param images the method
 * @param modulusBits the expected size of the product of all the primes
 * @param index from 0
 * @param count of all shards
 */
record Shard(EquationImages images, long modulusBits, int index, int count) {
    /** Saves what is still missing of this shard. */
    void compute(Context context, WorkDirectory work) {
        List<Long> own = primes(context.primes());
        Set<Integer> otherSizes = new TreeSet<>();
        work.primes().forEach(prime -> otherSizes.add(Primes.bitLength(prime)));
        otherSizes.removeIf(
                bits -> bits == context.primes().bits() || bits < Primes.LEAST_BITS || bits > Primes.FAST_BITS);
        long left = own.size();
        for (int bits : otherSizes) {
            List<Long> other = primes(new PrimeSupply(bits));
            long saved = (long) other.size() - missing(work, other).size();
            left -= other.isEmpty() ? 0 : saved * own.size() / other.size();
        }
        List<Long> missing = missing(work, own.subList(0, (int) Math.max(0, left)));
        EquationImages source = images.forPrimes(context, missing.size());
        context.forEach("primes", missing.size(), i -> save(work, source, context.field(missing.get(i))));
    }

    private List<Long> primes(PrimeSupply supply) {
        PrimitiveIterator.OfLong all = images.fixedPrimes(supply);
        List<Long> share = new ArrayList<>();
        for (int i = 0; i < supply.countFor(modulusBits); i++) {
            long prime = all.nextLong();
            if (i % count == index) {
                share.add(prime);
            }
        }
        return share;
    }

    private static List<Long> missing(WorkDirectory work, List<Long> primes) {
        return primes.stream().filter(prime -> work.load(prime).isEmpty()).toList();
    }

    private static void save(WorkDirectory work, EquationImages source, FiniteField field) {
        try {
            work.save(field.characteristic(), source.over(field).toArray());
        } catch (UnluckyPrimeException e) {
            // The run that assembles the result takes another prime in its place.
        }
    }
}
