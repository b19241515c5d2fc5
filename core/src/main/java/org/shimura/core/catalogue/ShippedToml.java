package org.shimura.core.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads the built-in curve files, which keep to the layout of {@link CurveFile#write} and have no escapes. Starting the
 * real parser would take a sixth of a short run. A test holds the two to the same result on every such file.
 */
final class ShippedToml {
    private static final String LONG_QUOTES = "\"\"\"";

    private ShippedToml() {}

    static TomlTable parse(String text) {
        Map<String, Object> top = new LinkedHashMap<>();
        Map<String, List<TomlTable>> sections = new HashMap<>();
        Map<String, Object> current = top;
        Iterator<String> lines = List.of(text.split("\n", -1)).iterator();
        while (lines.hasNext()) {
            String line = lines.next();
            if (line.startsWith("[[")) {
                String name = line.substring(2, line.length() - 2);
                current = new LinkedHashMap<>();
                sections.putIfAbsent(name, new ArrayList<>());
                Objects.requireNonNull(sections.get(name)).add(new TomlTable(current, Map.of()));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                int sign = line.indexOf(" = ");
                current.put(line.substring(0, sign), value(line.substring(sign + " = ".length()), lines));
            }
        }
        top.putAll(sections);
        return new TomlTable(top, Map.of());
    }

    private static Object value(String text, Iterator<String> lines) {
        if (text.equals(LONG_QUOTES)) {
            StringBuilder value = new StringBuilder();
            for (String line = lines.next(); !line.equals(LONG_QUOTES); line = lines.next()) {
                value.append(line).append('\n');
            }
            return value.toString();
        }
        if (text.startsWith("\"")) {
            return text.substring(1, text.length() - 1);
        }
        if (text.startsWith("[")) {
            List<Long> numbers = new ArrayList<>();
            for (String number : text.substring(1, text.length() - 1).split(",", -1)) {
                if (!number.isEmpty()) {
                    numbers.add(Long.valueOf(number.strip()));
                }
            }
            return numbers;
        }
        return Long.valueOf(text);
    }
}
