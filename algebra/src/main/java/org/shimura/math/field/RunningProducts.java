package org.shimura.math.field;

import java.util.Arrays;
import org.shimura.math.residues.Vectors;

/** Powers, inverses and products along a vector. A word field has faster loops of its own. */
final class RunningProducts {
    private RunningProducts() {}

    static FieldVector powers(FieldElement a, int count) {
        if (a.field.isWord()) {
            return a.field.vector(Vectors.powers(a.field.prime(), a.words[0], count));
        }
        return repeated(a.field.vector(1).append(a.toVector()), count);
    }

    /** Given the products of 0 to k ratios, returns those of 0 to count - 1 as the ratios repeat, by doubling. */
    static FieldVector repeated(FieldVector period, int count) {
        FieldVector products = period;
        while (products.length() < count) {
            int known = products.length();
            FieldVector head = products.slice(1, Math.min(known, count - known + 1));
            products = products.append(head.scale(products.at(known - 1)));
        }
        return products.slice(0, count);
    }

    /** An inverse is the product of the entries before and after it, over that of all. */
    static FieldVector inverses(FieldVector units) {
        if (units.field.isWord()) {
            return units.field.vector(Vectors.inverses(units.field.prime(), units.entries));
        }
        FieldVector before = partial(units);
        FieldVector after = partial(units.reverse()).slice(0, units.length()).reverse();
        return after.times(before).scale(before.at(units.length()).inverse());
    }

    static FieldVector partial(FieldVector factors) {
        FiniteField field = factors.field;
        long[] products = Arrays.copyOf(field.element(1).words, factors.entries.length + field.width);
        for (int i = 0; i < factors.length(); i++) {
            if (field.isWord()) {
                products[i + 1] = field.multiply(products[i], factors.entries[i]);
            } else {
                field.arithmetic.dot(products, i, factors.entries, i, 1, products, i + 1);
            }
        }
        return new FieldVector(field, products);
    }
}
