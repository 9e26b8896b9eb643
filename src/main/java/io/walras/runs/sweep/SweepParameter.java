package io.walras.runs.sweep;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that a sweep varies: a setting, or the factor by which a column is scaled.
 *
 * @param setting blank when a column is scaled
 * @param where the cells that a row must have for it to be scaled; empty for all rows
 * @param values those to try or to draw from; empty when draws come from the span
 */
public record SweepParameter(
        String setting,
        String table,
        String column,
        Map<String, String> where,
        List<String> values,
        @Nullable Span span) {

    /** The ends of a uniform distribution. */
    public record Span(double least, double most) {}

    public static SweepParameter ofSetting(String setting, String... values) {
        return new SweepParameter(setting, "", "", Map.of(), List.of(values), null);
    }

    public static SweepParameter ofColumn(String table, String column, Map<String, String> where, String... factors) {
        return new SweepParameter("", table, column, where, List.of(factors), null);
    }

    public SweepParameter between(double least, double most) {
        return new SweepParameter(setting, table, column, where, List.of(), new Span(least, most));
    }

    public boolean scales() {
        return setting.isEmpty();
    }

    /** For example "CarbonPrice", or "plants.cost (technology gas)". */
    public String name() {
        String rows = where.entrySet().stream()
                .map(cell -> cell.getKey() + " " + cell.getValue())
                .collect(joining(", ", " (", ")"));
        return scales() ? table + "." + column + (where.isEmpty() ? "" : rows) : setting;
    }

    /** For example "CarbonPrice = 50", or "plants.cost × 1.2". */
    public String describe(String value) {
        return name() + (scales() ? " × " : " = ") + value;
    }
}
