package org.shimura.core.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that the header of a file of points names.
 *
 * @param count of all columns
 * @param chosen that of the point, or those of its two coefficients, lowest first
 */
record PointColumns(int count, List<Integer> chosen) {
    /** What people call a point, in a header or before an equals sign. */
    static final String POINT = "(?i:[jxt]|(?:j[-_ ]?)?(?:inv(?:ariant)?|value|point|root|coordinate|neighbou?r)s?"
            + "|js|start|vertex|vertices)";

    private static final Pattern WHOLE = Pattern.compile(POINT);
    private static final Pattern LOW = Pattern.compile("(?i)(?:j_?)?re(?:al)?(?:_?j)?|[acx]_?0|a");
    private static final Pattern HIGH = Pattern.compile("(?i)(?:j_?)?im(?:ag(?:inary)?)?(?:_?j)?|[acx]_?1|b");

    /** A shorter name than these may be that of a second coordinate or point. */
    private static final Pattern OTHER = Pattern.compile("(?i)|id|no?\\.?|\\p{L}{3}[\\p{L}\\w :.()-]*+");

    /** Reads a header, if the names are one. */
    static Optional<PointColumns> of(List<String> names) {
        for (List<Pattern> layout : List.of(List.of(WHOLE), List.of(LOW, HIGH))) {
            List<Integer> chosen =
                    layout.stream().flatMap(name -> matching(names, name)).toList();
            boolean each =
                    layout.stream().allMatch(name -> matching(names, name).count() == 1);
            if (each
                    && Stream.concat(chosen.stream(), matching(names, OTHER))
                                    .distinct()
                                    .count()
                            == names.size()) {
                return Optional.of(new PointColumns(names.size(), chosen));
            }
        }
        return Optional.empty();
    }

    private static Stream<Integer> matching(List<String> names, Pattern pattern) {
        return IntStream.range(0, names.size())
                .filter(i -> pattern.matcher(names.get(i)).matches())
                .boxed();
    }
}
