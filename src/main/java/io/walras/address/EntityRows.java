package io.walras.address;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.MergedRow;
import io.walras.tables.MergedSheet;
import io.walras.tables.Moment;
import io.walras.tables.Narrowing;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rows of a table that share a key, as they were typed. */
final class EntityRows {
    private final List<String> headers;
    private final List<String> key;
    private final Map<Narrowing, MergedRow> rows = new LinkedHashMap<>();

    private EntityRows(List<String> headers, List<String> key) {
        this.headers = headers;
        this.key = key;
    }

    static List<EntityRows> of(TableSchema schema, MergedSheet sheet) {
        Map<List<String>, EntityRows> entities = new LinkedHashMap<>();
        List<Column> identity = schema.identity();
        int size = schema.key().size();
        for (MergedRow row : sheet.rows()) {
            List<String> texts = identity.stream()
                    .map(column -> column.canonical(row.text(sheet.columns().indexOf(column.name()))))
                    .toList();
            entities.computeIfAbsent(texts.subList(0, size), key -> new EntityRows(sheet.columns(), key))
                    .rows
                    .putIfAbsent(
                            schema.varying()
                                    ? new Narrowing(texts.get(size), texts.get(size + 1), texts.get(size + 2))
                                    : Narrowing.NONE,
                            row);
        }
        return List.copyOf(entities.values());
    }

    /** What some rows hold for a moment, the row that wins first. */
    static <T> List<Map.Entry<Narrowing, T>> matching(Map<Narrowing, T> rows, Moment moment) {
        List<Map.Entry<Narrowing, T>> matches = new ArrayList<>(2);
        for (int parts = Narrowing.PERIOD | Narrowing.YEAR | Narrowing.SEASON; parts >= 0; parts--) {
            Narrowing narrowing = Narrowing.of(moment, parts);
            T held = narrowing.parts() == parts ? rows.get(narrowing) : null;
            if (held != null) {
                matches.add(Map.entry(narrowing, held));
            }
        }
        return matches;
    }

    List<String> key() {
        return key;
    }

    /** The parts of time by which its rows differ. */
    int parts() {
        return rows.keySet().stream().mapToInt(Narrowing::parts).reduce(0, (one, other) -> one | other);
    }

    /** The broadest row that matches; none where the entity does not exist. */
    Optional<Narrowing> broadest(Moment moment) {
        return matching(rows, moment).stream().map(Map.Entry::getKey).reduce((narrower, broader) -> broader);
    }

    /** The cells of a column that are not blank, by their row. */
    <T> Map<Narrowing, T> filled(Column column, Function<String, T> reader) {
        Map<Narrowing, T> cells = new HashMap<>();
        int position = headers.indexOf(column.name());
        rows.forEach((narrowing, row) -> {
            if (!row.text(position).isEmpty()) {
                cells.put(narrowing, reader.apply(column.canonical(row.text(position))));
            }
        });
        return cells;
    }

    /** Every text that a column has, or else its default. */
    Stream<String> texts(Column column) {
        Map<Narrowing, String> cells = filled(column, text -> text);
        return cells.isEmpty() ? Stream.of(column.fallback()) : cells.values().stream();
    }

    String text(Column column, Moment moment) {
        int position = headers.indexOf(column.name());
        return source(position, moment)
                .map(row -> column.canonical(row.text(position)))
                .filter(text -> !text.isEmpty())
                .orElse(column.fallback());
    }

    /** Where a moment's value was typed, or else where it could be. */
    Cell cell(Column column, Moment moment) {
        int position = headers.indexOf(column.name());
        return source(position, moment).orElseThrow().origin(position).in(column.name());
    }

    private Optional<MergedRow> source(int position, Moment moment) {
        return matching(rows, moment).stream()
                .map(Map.Entry::getValue)
                .reduce((narrower, broader) -> narrower.text(position).isEmpty() ? broader : narrower);
    }
}
