package io.walras.formats.mapping;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.TimeColumn;
import io.walras.tables.Cell;
import io.walras.tables.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a column for each year, or other time, into a row for each.
 *
 * @param key the new column of the times
 * @param columns each new column of values, with the pattern of its headings, in which * is the time: {@code Y*F}
 */
public record WideColumns(String key, Map<String, String> columns) {
    public static final WideColumns NONE = new WideColumns("", Map.of());

    /** The time in a heading, if it fits a pattern. */
    public static Optional<String> timeIn(String heading, String pattern) {
        String regex = Stream.of(pattern.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining("(.+?)"));
        Matcher parts = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(heading);
        return parts.groupCount() > 0 && parts.groupCount() <= 2 && parts.matches()
                ? Optional.of(parts.group(1)).filter(TimeColumn::isTime)
                : Optional.empty();
    }

    /** The long table. Its rows keep the numbers of their lines. */
    public SourceTable unpivot(SourceTable wide) {
        if (columns.isEmpty()) {
            return wide;
        }
        List<String> patterns = List.copyOf(columns.values());
        Map<String, int[]> positions = new LinkedHashMap<>();
        List<Integer> shared = new ArrayList<>();
        for (int column = 0; column < wide.columns().size(); column++) {
            String heading = wide.columns().get(column);
            int part = 0;
            while (part < patterns.size() && timeIn(heading, patterns.get(part)).isEmpty()) {
                part++;
            }
            if (part == patterns.size()) {
                shared.add(column);
            } else {
                String time = timeIn(heading, patterns.get(part)).orElseThrow();
                positions
                        .computeIfAbsent(
                                time,
                                unused ->
                                        patterns.stream().mapToInt(absent -> -1).toArray())[part] = column;
            }
        }
        if (positions.isEmpty()) {
            throw ImportMapping.refusal(
                    "unpivot",
                    "No heading is like " + ImportContext.list(patterns)
                            + ", with a time for the *. Correct the pattern.");
        }
        ImportContext.check(
                Cell.of(wide.sheet().name()),
                (long) wide.rows().size() * positions.size(),
                Limits.ROWS,
                "rows, at one for each time");
        List<Row> rows = new ArrayList<>();
        for (Row row : wide.rows()) {
            positions.forEach((time, parts) -> rows.add(new Row(
                    row.number(),
                    joined(
                            time,
                            IntStream.of(parts).mapToObj(row::cell),
                            shared.stream().map(row::cell)))));
        }
        return wide.with(joined(key, columns.keySet().stream(), shared.stream().map(wide.columns()::get)), rows);
    }

    private static List<String> joined(String time, Stream<String> values, Stream<String> others) {
        return Stream.concat(Stream.of(time), Stream.concat(values, others)).toList();
    }
}
