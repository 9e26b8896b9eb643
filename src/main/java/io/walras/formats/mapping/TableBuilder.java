package io.walras.formats.mapping;

import io.walras.formats.input.Decimals;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.formats.mapping.TimedRows.Placed;
import io.walras.formats.time.PeriodCalendar;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers a source's rows into those of one of our tables. */
final class TableBuilder {
    /** Enough to give back any number that was typed, and to hide the rounding of a change of unit. */
    private static final MathContext DIGITS = new MathContext(14);

    private final TableColumns columns;
    private final SourceCells cells;
    private final MappingLog log;
    private final String table;
    private final Map<List<String>, Draft> drafts = new LinkedHashMap<>();

    /** The columns of numbers, as they appear, and whether a row needs each. */
    private final Map<String, Boolean> numberColumns = new LinkedHashMap<>();

    private final Set<String> partial = new LinkedHashSet<>();

    /** One of our rows, in the making. */
    private static final class Draft {
        final Map<String, String> cells = new HashMap<>();
        final Map<String, Readings> readings = new HashMap<>();
        final Set<PeriodCalendar.Slot> slots = new LinkedHashSet<>(2);
        final List<Row> rows = new ArrayList<>(1);
    }

    TableBuilder(TableColumns columns, SourceCells cells, MappingLog log) {
        this.columns = columns;
        this.cells = cells;
        this.log = log;
        table = columns.schema.name();
    }

    Sheet build(List<Placed> rows, TableMapping.Preference preference) {
        for (Placed placed : preferred(rows.stream().filter(this::isNamed).toList(), preference)) {
            boolean valued = hasValue(placed.row());
            if (!valued) {
                log.leftOut.add(table, "with no value", placed.row());
            }
            if (placed.shares().isEmpty()) {
                add(placed.row(), null, valued);
            }
            placed.shares().forEach(share -> add(placed.row(), share, valued));
        }
        List<Draft> kept = new ArrayList<>();
        for (Draft draft : drafts.values()) {
            if (!draft.rows.isEmpty() && finish(draft)) {
                kept.add(draft);
                log.slots.addAll(columns.times.isEmpty() ? Set.of() : draft.slots);
            }
        }
        if (columns.isSeries() && !columns.times.isEmpty()) {
            kept.sort(
                    Comparator.comparing(draft -> draft.slots.iterator().next().start()));
        }
        return sheet(kept);
    }

    private boolean isNamed(Placed placed) {
        Optional<String> lacking = Stream.concat(
                        columns.texts.stream()
                                .filter(text -> text.of().apply(placed.row()).isEmpty())
                                .map(TableColumns.Text::name)
                                .filter(name -> columns.schema
                                        .column(name)
                                        .orElseThrow()
                                        .required()),
                        columns.numbers.stream()
                                .filter(number ->
                                        number.name().apply(placed.row()).isEmpty())
                                .map(number -> number.mapping().column()))
                .findFirst();
        lacking.ifPresent(column -> log.leftOut.add(table, "with no name for " + column, placed.row()));
        return lacking.isEmpty();
    }

    private boolean hasValue(Row row) {
        return columns.numbers.stream().allMatch(number -> number.mapping().optional())
                || columns.numbers.stream().anyMatch(number -> !Double.isNaN(cells.number(row, number.from())));
    }

    private List<String> key(Row row) {
        return columns.texts.stream()
                .filter(TableColumns.Text::identifies)
                .map(text -> text.of().apply(row))
                .toList();
    }

    private List<Placed> preferred(List<Placed> rows, TableMapping.Preference preference) {
        if (preference.equals(TableMapping.Preference.NONE)) {
            return rows;
        }
        Function<Row, String> texts = cells.texts(preference.column());
        Function<Row, List<String>> thingOf = row -> Stream.concat(
                        key(row).stream(),
                        columns.numbers.stream().map(number -> number.name().apply(row)))
                .toList();
        List<String> order = preference.order().stream().map(Names::fold).toList();
        Comparator<String> rank = Comparator.<String>comparingInt(
                        kind -> Math.floorMod(order.indexOf(Names.fold(kind)), order.size() + 1))
                .thenComparing(String.CASE_INSENSITIVE_ORDER);
        Map<List<String>, String> best = new HashMap<>();
        rows.stream()
                .map(Placed::row)
                .filter(this::hasValue)
                .forEach(row -> best.merge(thingOf.apply(row), texts.apply(row), BinaryOperator.minBy(rank)));
        List<Placed> kept = new ArrayList<>();
        Map<String, Integer> counts = new TreeMap<>(rank);
        for (Placed placed : rows) {
            String kind = texts.apply(placed.row());
            String chosen = best.getOrDefault(thingOf.apply(placed.row()), kind);
            if (chosen.equalsIgnoreCase(kind)) {
                kept.add(placed);
                counts.merge(kind, 1, Integer::sum);
            } else {
                log.leftOut.add(
                        table,
                        "where " + preference.column() + " is " + Names.quote(kind) + " and there is "
                                + Names.quote(chosen) + " too",
                        placed.row());
            }
        }
        counts.forEach((kind, count) -> {
            if (order.indexOf(Names.fold(kind)) != 0) {
                log.notes.add(table + " takes " + ImportContext.count(count, "row") + " where " + preference.column()
                        + " is " + Names.quote(kind) + ", for want of a kind that is preferred.");
            }
        });
        return kept;
    }

    private void add(Row row, PeriodCalendar.@Nullable Share share, boolean valued) {
        List<String> when = share == null
                ? List.of()
                : columns.times.stream()
                        .map(time -> time.of().apply(share.slot()))
                        .toList();
        Draft draft = drafts.computeIfAbsent(
                Stream.concat(key(row).stream(), when.stream()).toList(), unused -> new Draft());
        for (int i = 0; i < when.size(); i++) {
            draft.cells.put(columns.times.get(i).name(), when.get(i));
        }
        if (valued) {
            draft.rows.add(row);
            draft.slots.addAll(share == null ? Set.of() : Set.of(share.slot()));
            columns.texts.forEach(text -> addText(draft, text, row));
        }
        for (TableColumns.Numeric number : columns.numbers) {
            ColumnMapping mapping = number.mapping();
            String name = number.name().apply(row);
            numberColumns.putIfAbsent(name, !mapping.optional() && !columns.isSeries());
            Readings readings = draft.readings.computeIfAbsent(name, unused -> new Readings(mapping));
            String kind = number.ratioKind().apply(row);
            if (kind.equalsIgnoreCase(mapping.ratio().of())) {
                readings.add(cells.number(row, number.from()), row, share);
            } else if (kind.equalsIgnoreCase(mapping.ratio().to())) {
                readings.divisor().add(cells.number(row, number.from()), row, share);
            }
        }
        ImportContext.check(Cell.of(table), numberColumns.size(), Limits.COLUMNS - 1, "columns in a table");
        ImportContext.check(Cell.of(table), drafts.size(), Limits.ROWS, "rows");
        ImportContext.check(Cell.of(table), (long) drafts.size() * numberColumns.size(), Limits.CELLS, "cells");
        log.count(columns.numbers.size());
    }

    private void addText(Draft draft, TableColumns.Text column, Row row) {
        String text = column.of().apply(row);
        String before = text.isEmpty() ? null : draft.cells.putIfAbsent(column.name(), text);
        if (before != null && !before.equals(text)) {
            throw new BadInputException(
                    cells.source().at(row, ""),
                    "In " + table + ", " + ImportContext.list(key(row)) + " would have both " + Names.quote(before)
                            + " and " + Names.quote(text) + " as its " + column.name()
                            + ". Filter one out, or give them different names.");
        }
    }

    /** Works out a row's numbers. A row that lacks one is left out, as a blank cell would stand for the column's default. */
    private boolean finish(Draft draft) {
        List<String> thin = new ArrayList<>();
        draft.readings.forEach((column, readings) -> {
            double value = readings.value(cells.source());
            if (!Double.isNaN(value)) {
                draft.cells.put(column, Decimals.text(new BigDecimal(value, DIGITS)));
                if (!columns.times.isEmpty() && readings.isPartial()) {
                    thin.add(draft.cells.getOrDefault(columns.times.get(0).name(), ""));
                }
            }
        });
        Optional<String> lacking = numberColumns.keySet().stream()
                .filter(column -> numberColumns.getOrDefault(column, false) && !draft.cells.containsKey(column))
                .findFirst();
        lacking.ifPresent(column ->
                draft.rows.forEach(row -> log.leftOut.add(table, "for which " + column + " lacks a value", row)));
        partial.addAll(lacking.isEmpty() ? thin : List.of());
        return lacking.isEmpty();
    }

    private Sheet sheet(List<Draft> kept) {
        List<String> header = new ArrayList<>();
        columns.times.forEach(time -> header.add(time.name()));
        columns.texts.forEach(text -> header.add(text.name()));
        header.sort(Comparator.comparingInt(columns.schema.columnNames()::indexOf));
        List<String> empty = new ArrayList<>();
        List<String> holed = new ArrayList<>();
        long holes = 0;
        for (String column : numberColumns.keySet()) {
            long blank = kept.stream()
                    .filter(draft -> !draft.cells.containsKey(column))
                    .count();
            (blank == kept.size() ? empty : header).add(column);
            if (blank > 0 && blank < kept.size()) {
                holed.add(column);
                holes += blank;
            }
        }
        if (!empty.isEmpty() && !kept.isEmpty()) {
            log.notes.add(table + " leaves out " + ImportContext.count(empty.size(), "column")
                    + " with no value at all: " + ImportContext.list(empty) + ".");
        }
        if (holes > 0) {
            log.problems.warning(
                    Cell.of(table),
                    "There is no value for " + ImportContext.count(holes, "cell") + " of " + ImportContext.list(holed)
                            + ". Such cells are left blank.");
        }
        if (!partial.isEmpty()) {
            log.problems.warning(
                    Cell.of(table),
                    "The file covers only a part of " + ImportContext.list(partial)
                            + ", so a sum or mean there is of that part.");
        }
        return Sheet.of(
                table,
                header,
                kept.stream()
                        .map(draft -> header.stream()
                                .map(column -> draft.cells.getOrDefault(column, ""))
                                .toList())
                        .toList());
    }
}
