package org.shimura.math.arithmetic;

/**
 * An imaginary quadratic order.
 *
 * @param fundamental the discriminant of its field
 * @param conductor its index in the maximal order
 */
public record QuadraticOrder(long fundamental, long conductor) {
    public static boolean isDiscriminant(long d) {
        return d < 0 && (d & 3) <= 1;
    }

    /** Returns the order of discriminant d, which must be negative and 0 or 1 modulo 4. */
    public static QuadraticOrder of(long d) {
        long root = Integers.squarePart(-d);
        long squarefree = d / (root * root);
        return (squarefree & 3) == 1
                ? new QuadraticOrder(squarefree, root)
                : new QuadraticOrder(4 * squarefree, root / 2);
    }

    public long discriminant() {
        return fundamental * conductor * conductor;
    }

    /** Returns the number of units modulo sign. */
    public int units() {
        return conductor > 1 ? 1 : fundamental == -3 ? 3 : fundamental == -4 ? 2 : 1;
    }

    /** Returns h/w of this order over h/w of the maximal one: f prod (1 - (d0/q)/q) over the primes q of f. */
    public long classIndex() {
        long index = conductor;
        for (long q : Integers.primeDivisors(conductor)) {
            index = index / q * (q - Integers.kronecker(fundamental, q));
        }
        return index;
    }

    public long classNumber() {
        int maximalUnits = new QuadraticOrder(fundamental, 1).units();
        return ClassNumber.of(fundamental) * classIndex() * units() / maximalUnits;
    }

    /** Returns Eichler's symbol at a prime: 1 if that divides the conductor, and else Kronecker's. */
    public int eichlerSymbol(long q) {
        return conductor % q == 0 ? 1 : Integers.kronecker(fundamental, q);
    }
}
