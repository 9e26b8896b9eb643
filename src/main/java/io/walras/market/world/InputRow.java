package io.walras.market.world;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Entity;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * An entity over the periods in which its names and switches stay the same, and the same cells without a default are
 * blank. Most entities have one such row; one that moves or changes hands has several. Its numbers may differ in every
 * period.
 */
public final class InputRow {
    private final Values sample;
    private final PeriodSet periods;

    private InputRow(Values sample, PeriodSet periods) {
        this.sample = sample;
        this.periods = periods;
    }

    static List<InputRow> of(Entity entity, Timeline timeline) {
        if (!entity.isNarrowed()) {
            return entity.samples()
                    .map(only -> new InputRow(only, timeline.periods()))
                    .toList();
        }
        Map<List<String>, Values> samples = new LinkedHashMap<>();
        Map<List<String>, List<Period>> periods = new HashMap<>();
        entity.variations().forEach((values, moments) -> {
            List<String> form = form(values);
            samples.putIfAbsent(form, values);
            List<Period> alike = periods.computeIfAbsent(form, unused -> new ArrayList<>());
            moments.forEach(moment -> alike.add(timeline.at(moment)));
        });
        List<InputRow> rows = new ArrayList<>();
        samples.forEach((form, sample) ->
                rows.add(new InputRow(sample, PeriodSet.of(periods.getOrDefault(form, List.of())))));
        return rows;
    }

    private static List<String> form(Values values) {
        return values.entity().schema().values().stream()
                .map(column -> !column.isNumber()
                        ? values.text(column)
                        : column.fallback().isEmpty() && !values.has(column) ? "" : "a number")
                .toList();
    }

    public Entity entity() {
        return sample.entity();
    }

    public PeriodSet periods() {
        return periods;
    }

    public InputRow during(PeriodSet some) {
        PeriodSet both = periods.and(some);
        return both.equals(periods) ? this : new InputRow(sample, both);
    }

    /** A column of numbers, which holds in every period in which the entity exists. */
    public Parameter get(Column column) {
        return Input.of(entity(), column);
    }

    /** A number that a cell stands for without holding it, as a closure stands for a limit of 0. */
    public Parameter setBy(Column column, double value) {
        return Input.namedBy(entity(), column, value);
    }

    /** Its periods in which a column of numbers passes a test. */
    public PeriodSet where(Column column, DoublePredicate test) {
        return periods.where(get(column), test);
    }

    /** Whether a column without a default is filled. */
    public boolean has(Column column) {
        return sample.has(column);
    }

    public String text(Column column) {
        return sample.text(column);
    }

    public boolean flag(Column column) {
        return sample.flag(column);
    }

    /** Where the value of its first period was typed, or could be. */
    public Cell cell(Column column) {
        return (periods.isEmpty()
                        ? sample
                        : entity().in(periods.get(0).moment()).orElse(sample))
                .cell(column);
    }

    /** The first of these periods in which the entity exists, if that is one of this row's. */
    public Optional<Period> firstOf(List<Period> candidates) {
        return candidates.stream()
                .filter(period -> entity().existsIn(period.moment()))
                .findFirst()
                .filter(periods::contains);
    }
}
