package org.shimura.core.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shimura.algebra.PrimeField;
import org.shimura.core.curve.Quotient;
import org.shimura.math.arithmetic.Integers;

/**
 * An Eichler order of squarefree level M in a {@link MaximalOrder}. Modulo a prime p of M the maximal order is the
 * matrices over F_p, and this one is the triangular ones: those that are orthogonal to one nilpotent matrix.
 */
final class EichlerOrder {
    private final MaximalOrder maximal;
    private final int discriminant;

    /** By prime of M. */
    private final Map<Long, Quaternion> nilpotents = new TreeMap<>();

    EichlerOrder(MaximalOrder maximal, Quotient quotient) {
        this.maximal = maximal;
        discriminant = quotient.discriminant();
        for (long p : Integers.primeDivisors(quotient.eichlerLevel())) {
            nilpotents.put(p, nilpotent(p));
        }
    }

    /** Runs through the elements modulo p whose trace is 0; about one in p has norm 0 too. */
    private Quaternion nilpotent(long p) {
        for (long n = 1; ; n++) {
            Quaternion x = new Quaternion(n % p, Math.floorMod(-2 * n, p), n / p % p, n / p / p);
            if (maximal.norm(x) % p == 0) {
                return x;
            }
        }
    }

    /** Returns the trace of x times the conjugate of y. */
    private long pairing(Quaternion x, Quaternion y) {
        return maximal.norm(x.add(1, y)) - maximal.norm(x) - maximal.norm(y);
    }

    /** Returns a basis of the part of a lattice that lies in this order. */
    List<Quaternion> intersect(List<Quaternion> lattice) {
        List<Quaternion> basis = lattice;
        for (Map.Entry<Long, Quaternion> nilpotent : nilpotents.entrySet()) {
            basis = orthogonal(basis, nilpotent.getValue(), nilpotent.getKey());
        }
        return basis;
    }

    /** Returns a basis of the two-sided ideal of norm m. At a prime of M it is the radical of the pairing. */
    List<Quaternion> ideal(int m) {
        List<Quaternion> order = intersect(MaximalOrder.BASIS);
        List<Quaternion> basis = intersect(maximal.ideal((int) Integers.gcd(m, discriminant)));
        for (long p : nilpotents.keySet()) {
            for (int i = 0; i < order.size() && m % p == 0; i++) {
                basis = orthogonal(basis, order.get(i), p);
            }
        }
        return basis;
    }

    /**
     * Returns a basis of the elements of a lattice that are orthogonal to y modulo p. Reducing it keeps norms in a
     * long.
     */
    private List<Quaternion> orthogonal(List<Quaternion> lattice, Quaternion y, long p) {
        List<Quaternion> basis = new ArrayList<>(new ShortVectors(lattice, Quaternion::coordinates).reducedBasis());
        for (Quaternion pivot : basis) {
            if (pairing(pivot, y) % p != 0) {
                PrimeField field = PrimeField.of(p);
                long inverse = field.inverse(field.reduce(pairing(pivot, y)));
                basis.replaceAll(x -> x.equals(pivot)
                        ? Quaternion.ZERO.add(p, x)
                        : x.add(-field.multiply(field.reduce(pairing(x, y)), inverse), pivot));
                break;
            }
        }
        return basis;
    }

    /** Returns the discriminant of the order of the point that x fixes, if x is imaginary. */
    long pointDiscriminant(Quaternion x) {
        long index = Integers.gcd(x.c1(), Integers.gcd(x.c2(), x.c3()));
        Quaternion generator = new Quaternion(0, x.c1() / index, x.c2() / index, x.c3() / index);
        long d = maximal.discriminant(generator);
        for (Map.Entry<Long, Quaternion> nilpotent : nilpotents.entrySet()) {
            long p = nilpotent.getKey();
            d *= pairing(generator, nilpotent.getValue()) % p == 0 ? 1 : p * p;
        }
        return d;
    }
}
