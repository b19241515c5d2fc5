package org.shimura.core.curve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.shimura.algebra.Rational;
import org.shimura.core.arithmetic.Integers;
import org.shimura.core.arithmetic.QuadraticOrder;

/**
 * The curve X_0^D(1)/W before any coordinate is chosen: all that follows from D and W by counting.
 *
 * @param discriminant D, a product of an even number of distinct primes; 1 is the classical curve
 * @param group W, as divisors of D in ascending order, with 1
 */
public record Quotient(int discriminant, List<Integer> group) {
    public static final int MAX_DISCRIMINANT = 1_000_000;

    /** Returns the quotient by all Atkin-Lehner involutions. */
    public static Quotient full(long discriminant) {
        requireDiscriminant(discriminant);
        return generatedBy(discriminant, Integers.primeDivisors(discriminant));
    }

    /** Returns the quotient by the group that the involutions w_m generate. */
    public static Quotient generatedBy(long discriminant, Collection<Long> involutions) {
        requireDiscriminant(discriminant);
        SortedSet<Integer> group = new TreeSet<>(List.of(1));
        for (long m : involutions) {
            if (m < 1 || discriminant % m != 0) {
                throw new IllegalArgumentException(
                        "w" + m + " is no Atkin-Lehner involution: " + m + " is not a divisor of " + discriminant);
            }
            for (int other : List.copyOf(group)) {
                group.add(compose(other, m));
            }
        }
        return new Quotient((int) discriminant, List.copyOf(group));
    }

    /** Returns the index of the involution w_a w_b. */
    public static int compose(long a, long b) {
        long common = Integers.gcd(a, b);
        return (int) (a / common * (b / common));
    }

    private static void requireDiscriminant(long d) {
        if (d > MAX_DISCRIMINANT) {
            throw new IllegalArgumentException("discriminant " + d + " is above the limit of " + MAX_DISCRIMINANT);
        }
        if (d < 1 || Integers.moebius(d) != 1) {
            throw new IllegalArgumentException(d + " is not a product of an even number of distinct primes,"
                    + " so it is not the discriminant of a Shimura curve");
        }
    }

    public List<Long> primes() {
        return Integers.primeDivisors(discriminant);
    }

    public boolean isFull() {
        return group.size() == 1 << primes().size();
    }

    /** Returns the least generators of W. */
    public List<Long> generators() {
        List<Long> generators = new ArrayList<>();
        for (int m : group) {
            if (!generatedBy(discriminant, generators).group.contains(m)) {
                generators.add((long) m);
            }
        }
        return generators;
    }

    /** Returns {@code 10} for the full quotient, and {@code 10/w2} or {@code 210/w2,w15} for another. */
    public String name() {
        List<String> names = generators().stream().map(m -> "w" + m).toList();
        return discriminant + (isFull() ? "" : "/" + (names.isEmpty() ? "w1" : String.join(",", names)));
    }

    /**
     * Refuses a curve that has no Hauptmodul over Q.
     *
     * @throws IllegalArgumentException if the genus is positive or there is no real point
     */
    public void requireRational() {
        if (genus() > 0) {
            throw new IllegalArgumentException(
                    "curve " + name() + " has genus " + genus() + ", so it has no Hauptmodul");
        }
        if (!hasRealPoints()) {
            throw new IllegalArgumentException("curve " + name()
                    + " is a conic with no rational point (it has no real one), so it has no Hauptmodul over Q");
        }
    }

    /** Returns the hyperbolic area over 2 pi, which is phi(D) / (6 |W|). */
    public Rational area() {
        return Rational.of(Integers.eulerPhi(discriminant), 6L * group.size());
    }

    /** Returns the genus, by Gauss-Bonnet. */
    public int genus() {
        Rational euler = area().subtract(Rational.of(discriminant == 1 ? 1 : 0));
        for (long d : ellipticDiscriminants()) {
            euler = euler.subtract(Rational.of(pointCount(d) * (order(d) - 1), order(d)));
        }
        return euler.numerator().intValueExact() / 2 + 1;
    }

    /** Tells whether there are real points: Q(sqrt m) embeds in the algebra for some m > 1 in W (Ogg, 1983). */
    public boolean hasRealPoints() {
        return discriminant == 1
                || group.stream()
                        .filter(m -> m > 1)
                        .map(m -> m % 4 == 1 ? m : 4L * m)
                        .anyMatch(d -> primes().stream().noneMatch(q -> Integers.kronecker(d, q) == 1));
    }

    /** Returns the discriminants of the elliptic points, descending. */
    public List<Long> ellipticDiscriminants() {
        SortedSet<Long> candidates = new TreeSet<>(Comparator.reverseOrder());
        candidates.add(-3L);
        for (long m : group) {
            candidates.addAll(m % 4 == 3 ? List.of(-m, -4 * m) : List.of(-4 * m));
        }
        return candidates.stream().filter(d -> obstacle(d).isEmpty()).toList();
    }

    /** Returns the order of the isotropy group at a CM point of discriminant d; above 1 the point is elliptic. */
    public int order(long d) {
        return QuadraticOrder.of(d).units() * stabiliser(d);
    }

    /** w_m fixes the points of discriminants -4m and -m, and w_2 those of -4 too. */
    private int stabiliser(long d) {
        return group.stream().anyMatch(m -> m > 1 && (d == -4L * m || d == -m || (m == 2 && d == -4))) ? 2 : 1;
    }

    /** Returns a prime of D that splits in the order of discriminant d or divides its conductor, if there is one. */
    public Optional<Long> obstacle(long d) {
        QuadraticOrder order = QuadraticOrder.of(d);
        return primes().stream().filter(q -> order.localEmbeddings(q) == 0).findFirst();
    }

    /** Returns the number of CM points of discriminant d, by Eichler's count of optimal embeddings. */
    public long pointCount(long d) {
        QuadraticOrder order = QuadraticOrder.of(d);
        long embeddings = 1;
        for (long q : primes()) {
            embeddings *= order.localEmbeddings(q);
        }
        return embeddings == 0 ? 0 : embeddings * order.classNumber() * stabiliser(d) / group.size();
    }

    /** Returns, up to sign and conjugation, the imaginary elements that can define a branch of Phi_N. */
    public List<Endomorphism> endomorphisms(int level) {
        List<Endomorphism> elements = new ArrayList<>();
        for (int m : group) {
            for (int r = 0; (long) m * r * r < 4L * level; r++) {
                elements.add(new Endomorphism(level, m, r));
            }
        }
        return elements;
    }

    /**
     * Returns the discriminants of the roots of Phi_N(x, x), descending. Each maps to its number of primitive elements
     * up to sign, which is the multiplicity of the root unless the point is elliptic.
     */
    public SortedMap<Long, Integer> diagonal(int level) {
        SortedMap<Long, Integer> multiplicities = new TreeMap<>(Comparator.reverseOrder());
        for (Endomorphism element : endomorphisms(level)) {
            for (long d : element.primitiveOrders()) {
                if (obstacle(d).isEmpty()) {
                    multiplicities.merge(d, element.r() == 0 ? 1 : 2, Integer::sum);
                }
            }
        }
        return multiplicities;
    }
}
