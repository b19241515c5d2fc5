package org.shimura.math.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The product of Y - r over many series r, over any field. A polynomial in Y is the
 * matrix whose row i is the series at Y^i, and two of them multiply by Kronecker's substitution.
 */
final class SeriesProductTree {
    private SeriesProductTree() {}

    /** Conjugate series are multiplied first; if all pair off, the rest of the tree is over the prime field. */
    static FieldMatrix expand(FieldMatrix roots) {
        FiniteField field = roots.field;
        FieldVector one = field.vector(1).slice(0, roots.width());
        Map<FieldVector, Integer> single = new HashMap<>();
        List<FieldMatrix> paired = new ArrayList<>();
        List<FieldMatrix> others = new ArrayList<>();
        for (int j = 0; j < roots.height(); j++) {
            FieldVector root = field.vector().subtract(roots.row(j));
            FieldVector conjugate = root.conjugate();
            if (field.degree() == 2 && single.getOrDefault(conjugate, 0) > 0) {
                single.merge(conjugate, -1, Integer::sum);
                paired.add(linear(root, one));
                paired.add(linear(conjugate, one));
            } else {
                single.merge(root, 1, Integer::sum);
            }
        }
        single.forEach((root, count) -> others.addAll(Collections.nCopies(count, linear(root, one))));
        List<FieldMatrix> factors = new ArrayList<>(multiplyPairs(paired));
        factors.addAll(others);
        if (factors.stream().allMatch(FieldMatrix::isOverPrimeField)) {
            factors.replaceAll(factor -> factor.coordinate(0));
        }
        while (factors.size() > 1) {
            factors = multiplyPairs(factors);
        }
        return factors.get(0).over(field);
    }

    private static FieldMatrix linear(FieldVector constant, FieldVector one) {
        return FieldMatrix.ofRows(one.field, List.of(constant, one));
    }

    private static List<FieldMatrix> multiplyPairs(List<FieldMatrix> factors) {
        FieldMatrix[] products = new FieldMatrix[(factors.size() + 1) / 2];
        if (products.length > 0) {
            FieldMatrix first = factors.get(0);
            long work = 100L * factors.size() * first.height() * first.width() * first.field.cost();
            first.field.team().forEach(products.length, work, i -> {
                FieldMatrix left = factors.get(2 * i);
                products[i] = 2 * i + 1 < factors.size() ? multiply(left, factors.get(2 * i + 1)) : left;
            });
        }
        return List.of(products);
    }

    /** Both are monic, so (Y^m + f)(Y^n + g) takes only the product fg. */
    private static FieldMatrix multiply(FieldMatrix f, FieldMatrix g) {
        int m = f.height() - 1;
        int n = g.height() - 1;
        int precision = f.width();
        int stride = 2 * precision - 1;
        FieldVector packed = pack(f, stride).multiply(pack(g, stride)).coefficients((m + n) * stride);
        List<FieldVector> rows = new ArrayList<>();
        for (int i = 0; i < m + n; i++) {
            FieldVector row = packed.slice(i * stride, i * stride + precision);
            row = i < n ? row : row.add(f.row(i - n));
            rows.add(i < m ? row : row.add(g.row(i - m)));
        }
        rows.add(f.row(m));
        return FieldMatrix.ofRows(f.field, rows);
    }

    private static FieldPolynomial pack(FieldMatrix f, int stride) {
        FieldMatrix.Builder packed = new FieldMatrix.Builder(f.field, 1, f.height() * stride);
        for (int i = 0; i + 1 < f.height(); i++) {
            packed.set(0, i * stride, f.row(i), 0, f.width());
        }
        return packed.build().row(0).toPolynomial();
    }
}
