package org.shimura.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shimura.algebra.Rational;
import org.shimura.algebra.RationalMatrix;
import org.shimura.math.lifting.Context;

/** A piece of a result, in a form that every format can write. */
sealed interface Value
        permits Value.Text,
                Value.Count,
                Value.Flag,
                Value.Formula,
                Value.Sequence,
                Value.Matrix,
                Value.Fields,
                Value.Table,
                LongPolynomial {

    /** Any characters, which must stay text. */
    record Text(String text) implements Value {}

    /** An integer that a double holds exactly. */
    record Count(long value) implements Value {}

    record Flag(boolean value) implements Value {}

    /** An expression, with the plain data that stand for it in JSON. */
    record Formula(Function<Notation, String> spelling, Value data) implements Value {}

    record Sequence(List<Value> items) implements Value {
        static <T> Sequence of(List<T> items, Function<T, Value> value) {
            return new Sequence(items.stream().map(value).toList());
        }
    }

    record Matrix(List<List<Value>> rows, int columns) implements Value {
        static Matrix of(Context context, RationalMatrix matrix) {
            int width = matrix.columns();
            List<Rational> flat = IntStream.range(0, matrix.rows())
                    .mapToObj(matrix::row)
                    .flatMap(List::stream)
                    .toList();
            List<Value> entries = List.copyOf(Formulas.numbers(context, flat));
            return new Matrix(
                    IntStream.range(0, matrix.rows())
                            .mapToObj(i -> entries.subList(i * width, (i + 1) * width))
                            .toList(),
                    width);
        }
    }

    /** Named values in order. */
    record Fields(List<String> names, List<Value> values) implements Value {
        static final Fields NONE = new Fields(List.of(), List.of());

        static Fields of(String name, Value value) {
            return NONE.and(name, value);
        }

        Fields and(String name, Value value) {
            Fields more = new Fields(new ArrayList<>(names), new ArrayList<>(values));
            more.names.add(name);
            more.values.add(value);
            return more;
        }

        Fields and(String name, long count) {
            return and(name, new Count(count));
        }
    }

    record Table(List<String> columns, List<List<Value>> rows) implements Value {
        static <T> Table of(List<T> items, Function<T, List<Value>> row, String... columns) {
            return new Table(List.of(columns), items.stream().map(row).toList());
        }

        /** Returns the rows with only those columns. */
        List<List<Value>> select(String... names) {
            return rows.stream()
                    .map(row -> Stream.of(names)
                            .map(name -> row.get(columns.indexOf(name)))
                            .toList())
                    .toList();
        }

        Sequence records() {
            return Sequence.of(rows, row -> new Fields(columns, row));
        }
    }
}
