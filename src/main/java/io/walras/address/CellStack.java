package io.walras.address;

import io.walras.tables.Column;
import io.walras.tables.Moment;
import io.walras.tables.Narrowing;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One entity's cells in one column, from its general row to its narrowest, as adjustments change them. */
final class CellStack {
    private final EntityRows entity;
    private final CellContent blank;
    private final Map<Narrowing, CellContent> filled;
    private final Map<Narrowing, CellContent> changed = new LinkedHashMap<>();
    private int parts;

    CellStack(EntityRows entity, Column column) {
        this.entity = entity;
        blank = CellContent.parse(column.fallback());
        filled = entity.filled(column, CellContent::parse);
        parts = entity.parts();
    }

    /**
     * Changes each row that gives a kept period its value, or narrows a new one from it by the filtered parts of time.
     * Where such rows would reach other periods too, each period gets its own.
     */
    void adjust(Adjustment adjustment, RowSelection selection, TypedTables tables) {
        parts |= selection.parts();
        Map<Moment, CellContent> wanted = wanted(adjustment, selection, tables.moments(parts));
        Map<Narrowing, CellContent> rows = rows(wanted, selection.parts());
        if (!gives(rows, wanted, tables.moments(parts))) {
            parts |= Narrowing.PERIOD;
            rows = rows(wanted(adjustment, selection, tables.moments()), Narrowing.PERIOD);
        }
        filled.putAll(rows);
        changed.putAll(rows);
    }

    Map<Narrowing, CellContent> changed() {
        return changed;
    }

    private Map<Moment, CellContent> wanted(Adjustment adjustment, RowSelection selection, List<Moment> moments) {
        Map<Moment, CellContent> wanted = new LinkedHashMap<>();
        moments.stream()
                .filter(moment -> selection.keeps(entity, moment))
                .forEach(moment ->
                        adjustment.applyTo(content(filled, moment)).ifPresent(content -> wanted.put(moment, content)));
        return wanted;
    }

    private Map<Narrowing, CellContent> rows(Map<Moment, CellContent> wanted, int narrowedBy) {
        Map<Narrowing, CellContent> rows = new LinkedHashMap<>();
        wanted.forEach((moment, content) -> {
            Narrowing source = winner(filled, moment)
                    .map(Map.Entry::getKey)
                    .or(() -> entity.broadest(moment))
                    .orElseThrow();
            rows.put(Narrowing.of(moment, source.parts() | narrowedBy), content);
        });
        return rows;
    }

    private boolean gives(Map<Narrowing, CellContent> rows, Map<Moment, CellContent> wanted, List<Moment> moments) {
        Map<Narrowing, CellContent> after = new HashMap<>(filled);
        after.putAll(rows);
        return moments.stream()
                .allMatch(
                        moment -> content(after, moment).equals(wanted.getOrDefault(moment, content(filled, moment))));
    }

    private CellContent content(Map<Narrowing, CellContent> cells, Moment moment) {
        return winner(cells, moment).map(Map.Entry::getValue).orElse(blank);
    }

    private static Optional<Map.Entry<Narrowing, CellContent>> winner(
            Map<Narrowing, CellContent> cells, Moment moment) {
        return EntityRows.matching(cells, moment).stream().findFirst();
    }
}
