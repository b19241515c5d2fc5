package org.shimura.core.moments;

import org.shimura.math.field.FieldElement;
import org.shimura.math.field.FieldPolynomial;
import org.shimura.math.field.FieldVector;
import org.shimura.math.field.PowerSums;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * Reads the fibre from the values of two forms A and Z = (t - c) A on the neighbours. A neighbour may be infinite, so
 * the fibre is the reversed characteristic polynomial of A / Z = 1 / (y - c), for a c that is no neighbour.
 */
public final class Pencil {
    private final FieldElement c;

    /** The multipliers of f_(k,0). A has (t - c)^(d-2), so that Z is nonzero at infinity. */
    public final FieldPolynomial a;

    public final FieldPolynomial z;

    /** Takes the dimension d of a weight, from 2 up. */
    public Pencil(FieldElement c, int dimension) {
        this.c = c;
        a = FieldPolynomial.withRoots(FieldVector.constant(c, dimension - 2));
        z = FieldPolynomial.withRoots(FieldVector.constant(c, dimension - 1));
    }

    /**
     * Returns the n + 1 coefficients of the product of (A Y - tA) / Z over the neighbours, up to sign. The forms are
     * given by their {@link PowerSums#numerator} over chi.
     *
     * @throws UnluckyPrimeException if chi has a repeated root, or Z vanishes at a neighbour
     */
    public FieldVector fibre(FieldPolynomial chi, FieldPolynomial numeratorOfA, FieldPolynomial numeratorOfZ) {
        return PowerSums.characteristicPolynomial(numeratorOfA.divideModulo(numeratorOfZ, chi), chi)
                .reverse(chi.degree())
                .shift(c.negate())
                .coefficients(chi.degree() + 1);
    }

    /** Given anything linear in the form for A and for Z, returns it for (y - t) A. */
    public FieldVector member(FieldElement y, FieldVector ofA, FieldVector ofZ) {
        return ofA.scale(y.subtract(c)).subtract(ofZ);
    }
}
