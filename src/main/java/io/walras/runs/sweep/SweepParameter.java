package io.walras.runs.sweep;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that a sweep varies: a setting, the factor by which a column is scaled, or a rule.
 *
 * @param setting blank when a column is scaled
 * @param where the cells that a row must have for it to be scaled; empty for all rows
 * @param values those to try or to draw from; empty when draws come from the span
 * @param rule the rule that is switched on and off or, with a column, given these numbers in it; else blank
 */
public record SweepParameter(
        String setting,
        String table,
        String column,
        Map<String, String> where,
        List<String> values,
        @Nullable Span span,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String rule) {
    /** A stored plan has the rule only where there is one. */
    public SweepParameter {
        rule = Objects.requireNonNullElse(rule, "");
    }

    public SweepParameter(
            String setting,
            String table,
            String column,
            Map<String, String> where,
            List<String> values,
            @Nullable Span span) {
        this(setting, table, column, where, values, span, "");
    }

    /** The ends of a uniform distribution. */
    public record Span(double least, double most) {}

    public static SweepParameter ofSetting(String setting, String... values) {
        return new SweepParameter(setting, "", "", Map.of(), List.of(values), null);
    }

    public static SweepParameter ofColumn(String table, String column, Map<String, String> where, String... factors) {
        return new SweepParameter("", table, column, where, List.of(factors), null);
    }

    public static SweepParameter ofRule(String rule, String column, List<String> values) {
        return new SweepParameter("", "", column, Map.of(), values, null, rule);
    }

    public SweepParameter between(double least, double most) {
        return new SweepParameter(setting, table, column, where, List.of(), new Span(least, most), rule);
    }

    public boolean scales() {
        return setting.isEmpty() && rule.isEmpty();
    }

    /** For example "CarbonPrice", "plants.cost (technology gas)", or "rule budget: max". */
    public String name() {
        if (!rule.isEmpty()) {
            return "rule " + rule + (column.isEmpty() ? "" : ": " + column);
        }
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
