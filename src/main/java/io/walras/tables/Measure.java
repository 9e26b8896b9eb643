package io.walras.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A number column of a result table, or a figure of the summary, declared once for the files, the reference, the
 * charts, the pivot, comparisons and sweeps. Within its table it is known by its name.
 *
 * @param unit in which {@code money} stands for the currency, {@code unit} for the unit of the row's commodity,
 *     {@code amount unit} for the same except that a rate is summed over hours, and {@code stock unit} for the unit in
 *     which it is stored
 * @param unitsByKind other units, for the rows of some {@code kind}
 * @param explanations for a price that {@code price_terms} explains, its sort there, by the row's {@code kind}; under
 *     the blank kind, for all others
 * @param isHeadline whether a figure of the summary is on a run's overview and among the accounts of a comparison
 * @param isLinear whether it is a sum of decisions times parameters, so that a rule can limit it
 */
public record Measure(
        String name,
        Aggregation aggregation,
        String unit,
        Map<String, String> unitsByKind,
        String help,
        String title,
        List<ChartSpec> charts,
        Map<String, String> explanations,
        boolean isHeadline,
        boolean isLinear) {

    /** Its title is its name in words. */
    public static Measure of(String name, Aggregation aggregation, String unit, String help) {
        String title = name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1).replace('_', ' ');
        return new Measure(name, aggregation, unit, Map.of(), help, title, List.of(), Map.of(), false, false);
    }

    public Measure titled(String words) {
        return new Measure(
                name, aggregation, unit, unitsByKind, help, words, charts, explanations, isHeadline, isLinear);
    }

    public Measure charted(ChartSpec... specs) {
        return new Measure(
                name, aggregation, unit, unitsByKind, help, title, List.of(specs), explanations, isHeadline, isLinear);
    }

    public Measure explainedAs(String sort) {
        return explainedAs(sort, "");
    }

    /** In the rows of one kind. */
    public Measure explainedAs(String sort, String kind) {
        Map<String, String> sorts = new HashMap<>(explanations);
        sorts.put(kind, sort);
        return new Measure(
                name, aggregation, unit, unitsByKind, help, title, charts, Map.copyOf(sorts), isHeadline, isLinear);
    }

    /** In the rows of one kind. */
    public Measure countedIn(String otherUnit, String kind) {
        Map<String, String> units = new HashMap<>(unitsByKind);
        units.put(kind, otherUnit);
        return new Measure(
                name, aggregation, unit, Map.copyOf(units), help, title, charts, explanations, isHeadline, isLinear);
    }

    public String unit(String kind) {
        return unitsByKind.getOrDefault(kind, unit);
    }

    public Measure headline() {
        return new Measure(name, aggregation, unit, unitsByKind, help, title, charts, explanations, true, isLinear);
    }

    public Measure linear() {
        return new Measure(name, aggregation, unit, unitsByKind, help, title, charts, explanations, isHeadline, true);
    }

    public Column column() {
        return Column.number(name, Type.Range.ANY, unit, help);
    }
}
