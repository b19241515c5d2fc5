package org.shimura.flint;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.BigIntegers;
import org.shimura.internal.Interruption;
import org.shimura.math.residues.Vectors;

/** Chinese remaindering by {@code fmpz_comb}, and decimal conversion by GMP. */
final class FlintIntegers implements BigIntegers {
    /** The opaque comb takes 36 words and its scratch space 4; the rest is room for later versions. */
    private static final int COMB_WORDS = 128;

    /** FLINT's tree of products of some primes, with its scratch space. */
    private record Comb(long comb, long temp) {
        static Comb of(Scope scope, List<PrimeField> fields) {
            long[] moduli = fields.stream().mapToLong(PrimeField::modulus).toArray();
            long primes = scope.allocate(moduli.length);
            NativeWords.write(primes, moduli, moduli.length);
            long comb =
                    scope.struct(COMB_WORDS, c -> Flint.fmpzCombInit(c, primes, moduli.length), Flint::fmpzCombClear);
            return new Comb(
                    comb, scope.struct(COMB_WORDS, t -> Flint.fmpzCombTempInit(t, comb), Flint::fmpzCombTempClear));
        }
    }

    @Override
    public List<BigInteger> chineseRemainder(List<PrimeField> fields, long[][] residues) {
        long[] column = new long[fields.size()];
        try (Scope scope = new Scope()) {
            Comb primes = Comb.of(scope, fields);
            long value = Fmpz.create(scope);
            BigInteger[] values = new BigInteger[residues[0].length];
            for (int j = 0; j < values.length; j++) {
                Interruption.check();
                for (int i = 0; i < column.length; i++) {
                    column[i] = residues[i][j];
                }
                Flint.fmpzMultiCrtUi(value, column, primes.comb, primes.temp, 1);
                values[j] = Fmpz.get(value);
            }
            return List.of(values);
        }
    }

    @Override
    public long[][] residues(List<PrimeField> fields, List<BigInteger> values) {
        if (fields.isEmpty() || Set.copyOf(fields).size() < fields.size()) {
            return BigIntegers.super.residues(fields, values);
        }
        long[][] columns = new long[values.size()][fields.size()];
        try (Scope scope = new Scope()) {
            Comb primes = Comb.of(scope, fields);
            long value = Fmpz.create(scope);
            for (int j = 0; j < columns.length; j++) {
                Interruption.check();
                Fmpz.set(value, values.get(j));
                Flint.fmpzMultiModUi(columns[j], value, primes.comb, primes.temp);
            }
        }
        return Vectors.transpose(columns, fields.size());
    }

    @Override
    public List<String> toDecimal(List<BigInteger> values) {
        try (Scope scope = new Scope()) {
            long integer = Fmpz.create(scope);
            List<String> texts = new ArrayList<>(values.size());
            for (BigInteger value : values) {
                Interruption.check();
                Fmpz.set(integer, value);
                // A bit is between 3/10 and 1/3 of a digit. GMP wants room for a spare digit, the sign and a null.
                byte[] text = new byte[value.bitLength() / 3 + 8];
                Flint.fmpzGetStr(text, 10, integer);
                int length = value.bitLength() / 10 * 3;
                while (text[length] != 0) {
                    length++;
                }
                texts.add(new String(text, 0, length, StandardCharsets.ISO_8859_1));
            }
            return List.copyOf(texts);
        }
    }

    @Override
    public BigInteger leadingProduct(BigInteger x, BigInteger y, int dropped) {
        Scope.requireRoom(4, (long) x.bitLength() + y.bitLength());
        try (Scope scope = new Scope()) {
            long product = Fmpz.of(scope, x);
            Flint.fmpzMul(product, product, Fmpz.of(scope, y));
            return Fmpz.get(product).shiftRight(dropped);
        }
    }
}
