package org.shimura.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Time against level, for several programs or curves. */
record Sweep(List<Point> points) {
    private static final String HEADER = "series\tlevel\tseconds\tpeak_bytes";

    /** One process. */
    record Point(String series, int level, double seconds, long peakBytes) {}

    /** Reads what {@link #tsv} writes. */
    static Sweep parse(String tsv) {
        List<String> lines = tsv.lines().toList();
        if (lines.size() < 2 || !lines.get(0).equals(HEADER)) {
            throw new IllegalArgumentException("a sweep needs the header " + HEADER.replace('\t', ' ') + " and a row");
        }
        List<Point> points = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            if (!line.matches("[^\t]+\t[1-9]\\d*\t(?=[.0]*[1-9])\\d+(\\.\\d+)?\t\\d+")) {
                throw new IllegalArgumentException("this is not a row of a sweep: " + line);
            }
            String[] cells = line.split("\t", -1);
            points.add(new Point(
                    cells[0], Integer.parseInt(cells[1]), Double.parseDouble(cells[2]), Long.parseLong(cells[3])));
        }
        return new Sweep(points);
    }

    List<String> series() {
        return points.stream().map(Point::series).distinct().toList();
    }

    List<Point> of(String series) {
        return points.stream()
                .filter(point -> point.series().equals(series))
                .sorted(Comparator.comparingInt(Point::level))
                .toList();
    }

    String tsv() {
        return points.stream()
                .map(p -> p.series() + "\t" + p.level() + "\t" + Table.number(p.seconds()) + "\t" + p.peakBytes())
                .collect(Collectors.joining("\n", HEADER + "\n", "\n"));
    }

    /** Returns a row for each level, which every series must have. */
    Table table() {
        Table table =
                new Table(Stream.concat(Stream.of("Level"), series().stream().map(name -> name + " (s)"))
                        .toArray(String[]::new));
        for (int level : points.stream().map(Point::level).distinct().toList()) {
            Stream<String> times =
                    points.stream().filter(p -> p.level() == level).map(p -> Table.number(p.seconds()));
            table.add(Stream.concat(Stream.of(level), times).toArray());
        }
        return table;
    }
}
