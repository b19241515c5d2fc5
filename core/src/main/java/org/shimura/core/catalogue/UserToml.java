package org.shimura.core.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.shimura.core.text.PastedText;
import org.shimura.core.text.TextFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** Reads any TOML text, with the place of each fault. */
final class UserToml {
    private static final int MAX_GAP = 400;

    private UserToml() {}

    /** Undoes one kind of damage after another, until the text is TOML. A valid text may hold them on purpose. */
    static String tidy(String text) {
        List<UnaryOperator<String>> repairs =
                List.of(PastedText::unfenced, PastedText::plainSpaces, PastedText::plainQuotes);
        String tidy = text;
        for (UnaryOperator<String> repair : repairs) {
            String next = repair.apply(tidy);
            if (!next.equals(tidy) && !read(tidy).hasErrors()) {
                break;
            }
            tidy = next;
        }
        return tidy;
    }

    private static TomlParseResult read(String text) {
        requireShortGaps(text);
        return Toml.parse(
                text.substring(text.startsWith("\ufeff") ? 1 : 0)
                        .replace("\r\n", "\n")
                        .replace('\r', '\n'),
                TomlParseOptions.sourceless());
    }

    static TomlTable parse(String text) {
        TomlParseResult toml = read(text);
        if (toml.hasErrors()) {
            throw new IllegalArgumentException(at(toml.errors().get(0).position()) + "not valid TOML: "
                    + TextFiles.excerpt(String.valueOf(toml.errors().get(0).getMessage())));
        }
        return convert(toml, true);
    }

    private static String at(TomlPosition position) {
        return "line " + position.line() + ", column " + position.column() + ": ";
    }

    /** A curve file has tables only in the lists of its top level. */
    private static TomlTable convert(org.tomlj.TomlTable table, boolean top) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, String> places = new HashMap<>();
        for (String key : table.keySet()) {
            Object value = Objects.requireNonNull(table.get(List.of(key)));
            values.put(key, top && value instanceof TomlArray array ? elements(array) : value);
            TomlPosition position = table.inputPositionOf(List.of(key));
            places.put(key, position == null ? "" : at(position));
        }
        return new TomlTable(values, places);
    }

    private static List<Object> elements(TomlArray array) {
        List<Object> elements = new ArrayList<>();
        for (Object element : array.toList()) {
            elements.add(element instanceof org.tomlj.TomlTable table ? convert(table, false) : element);
        }
        return elements;
    }

    /** The TOML parser takes time that is quadratic in each run of blank lines and comments, so the squares add up. */
    private static void requireShortGaps(String text) {
        long cost = 0;
        int run = 0;
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            run = line.isBlank() || line.strip().startsWith("#") ? run + 1 : 0;
            cost += Math.max(0, 2 * run - 1);
            if (cost > MAX_GAP * MAX_GAP) {
                throw new IllegalArgumentException("line " + number + ", column 1: too many blank or comment lines in a"
                        + " row; the limit is " + MAX_GAP + ", and less if there are several such runs");
            }
        }
    }
}
