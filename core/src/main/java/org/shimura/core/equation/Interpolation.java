package org.shimura.core.equation;

import java.util.PrimitiveIterator;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.Modulo;
import org.shimura.core.arithmetic.Triangle;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.lifting.Lifter;
import org.shimura.internal.Primes;

/**
 * Phi_N modulo any prime from n + 1 fibres, each scaled against the first by symmetry. It needs no CM point, and takes
 * about n times as long as {@link Deformation}.
 */
final class Interpolation implements Images {
    private final HeckeData data;
    private final int level;

    Interpolation(HeckeData data, int level) {
        this.data = data;
        this.level = level;
    }

    @Override
    public PrimitiveIterator.OfLong fixedPrimes() {
        return Lifter.primesBelow(1L << Primes.FAST_BITS);
    }

    @Override
    public PrimitiveIterator.OfLong randomPrimes() {
        return Lifter.anyPrimes();
    }

    @Override
    public long[] modulo(Modulo mod) {
        long[] points = mod.genericResidues(Integers.dedekindPsi(level) + 1, 1);
        Fibre fibre = new Fibre(data, level);
        long[][] fibres = new long[points.length][];
        fibres[0] = fibre.atGeneric(mod, points[0]);
        for (int i = 1; i < points.length; i++) {
            long[] unscaled = fibre.atGeneric(mod, points[i]);
            fibres[i] = mod.scale(
                    unscaled, mod.divide(mod.evaluate(fibres[0], points[i]), mod.evaluate(unscaled, points[0])));
        }
        long[][] rows = mod.kernels().dotProducts(mod.field(), mod.interpolator(points), Modulo.transpose(fibres));
        return new Normalisation(data, level).apply(mod, Triangle.pack(rows));
    }
}
