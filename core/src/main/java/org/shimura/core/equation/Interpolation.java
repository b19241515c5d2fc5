package org.shimura.core.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.moments.Fibre;
import org.shimura.core.moments.Normalisation;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.FiniteField;
import org.shimura.math.field.Triangle;
import org.shimura.math.lifting.PrimeSupply;

/**
 * Phi_N modulo any prime from n + 1 fibres, each scaled against the first by symmetry. It needs no CM point, and takes
 * about n times as long as {@link Deformation}.
 */
record Interpolation(HeckeData data, int level) implements EquationImages {

    @Override
    public PrimitiveIterator.OfLong fixedPrimes(PrimeSupply supply) {
        return supply.fixed();
    }

    @Override
    public PrimitiveIterator.OfLong randomPrimes(PrimeSupply supply) {
        return supply.random();
    }

    @Override
    public FieldVector over(FiniteField field) {
        FieldVector points = field.generic(Integers.dedekindPsi(level) + 1, 1);
        Fibre fibre = new Fibre(data, level);
        FieldVector first = fibre.atGeneric(field, points.get(0));
        List<FieldVector> fibres = new ArrayList<>(List.of(first));
        for (int i = 1; i < points.length(); i++) {
            FieldVector unscaled = fibre.atGeneric(field, points.get(i));
            fibres.add(unscaled.scale(field.divide(
                    first.toPolynomial().evaluate(points.get(i)),
                    unscaled.toPolynomial().evaluate(points.get(0)))));
        }
        FieldMatrix square = FieldMatrix.interpolator(points).multiply(FieldMatrix.ofRows(field, fibres));
        return new Normalisation(data, level).apply(Triangle.pack(square));
    }
}
