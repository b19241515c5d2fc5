package org.shimura.core.catalogue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shimura.core.text.Expressions;
import org.shimura.core.text.TextFiles;

/** Typed access to one TOML table, with errors that give the line and column. */
final class TomlFields {
    private final TomlTable table;
    private final String what;

    /** The description completes "missing from ...". */
    TomlFields(TomlTable table, String what) {
        this.table = table;
        this.what = what;
    }

    /** Refuses any other key, so that a misspelt one is not silently ignored. */
    void allowOnly(String... keys) {
        for (String key : table.values().keySet()) {
            if (!List.of(keys).contains(key)) {
                throw error(key, "is not a key of " + what + "; the keys are " + String.join(", ", keys));
            }
        }
    }

    IllegalArgumentException error(String key, String fault) {
        return new IllegalArgumentException(
                table.places().getOrDefault(key, "") + "'" + TextFiles.excerpt(key) + "' " + fault);
    }

    boolean has(String key) {
        return table.values().containsKey(key);
    }

    Object get(String key) {
        Object value = table.values().get(key);
        if (value == null) {
            throw error(key, "is missing from " + what);
        }
        return value;
    }

    int integer(String key, int least, int most) {
        return number(get(key))
                .filter(value -> value >= least && value <= most)
                .orElseThrow(() -> error(key, "must be an integer from " + least + " to " + most))
                .intValue();
    }

    /** An integer may stand in quotes, or be written as 3.0. */
    private static Optional<Long> number(Object value) {
        if (value instanceof String || value instanceof Double) {
            return Expressions.integer(value.toString())
                    .filter(n -> n.bitLength() < Long.SIZE)
                    .map(BigInteger::longValue);
        }
        return value instanceof Long integer ? Optional.of(integer) : Optional.empty();
    }

    /** Without quotes, inf is a number in TOML. */
    boolean isInfinity(String key) {
        return get(key).equals(Double.POSITIVE_INFINITY) || Expressions.isInfinity(text(key));
    }

    String text(String key) {
        if (get(key) instanceof String value) {
            if (value.indexOf('\ufffd') >= 0) {
                throw error(key, "holds bytes that are not valid text; save the file as UTF-8");
            }
            return value;
        }
        throw error(key, "must be a string in quotes");
    }

    /** Parses a string; a place in the parser's message is relative to that string. */
    <T> T parsed(String key, Function<String, T> parser) {
        String text = text(key);
        return checked(key, () -> parser.apply(text));
    }

    /** Blames the key for a failure. */
    <T> T checked(String key, Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            String message = String.valueOf(e.getMessage());
            throw error(key, (message.startsWith("line ") ? "has an error at its own " : "is wrong: ") + message);
        }
    }

    List<Long> integers(String key) {
        String fault = "must be a list of integers, such as [2, 5]";
        return elements(key, Object.class, fault).stream()
                .map(item -> number(item).orElseThrow(() -> error(key, fault)))
                .toList();
    }

    List<TomlFields> tables(String key) {
        List<TomlFields> tables = new ArrayList<>();
        for (TomlTable element : elements(key, TomlTable.class, "must be written as [[" + key + "]] sections")) {
            tables.add(new TomlFields(element, "[[" + key + "]] number " + (tables.size() + 1)));
        }
        return tables;
    }

    private <T> List<T> elements(String key, Class<T> type, String fault) {
        if (get(key) instanceof List<?> list && list.stream().allMatch(type::isInstance)) {
            return list.stream().map(type::cast).toList();
        }
        throw error(key, fault);
    }
}
