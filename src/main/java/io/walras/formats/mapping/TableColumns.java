package io.walras.formats.mapping;

import io.walras.formats.time.PeriodCalendar;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Row;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** A table's mapping, checked against its schema, with each column ready to be read from a row. */
final class TableColumns {
    /** A column of names or other text. */
    record Text(String name, boolean identifies, Function<Row, String> of) {}

    /** A column that comes from the row's time. */
    record Time(String name, Function<PeriodCalendar.Slot, String> of) {}

    /** One column of numbers, or one for each name in a column of the source. */
    record Numeric(ColumnMapping mapping, Function<Row, String> name, int from, Function<Row, String> ratioKind) {}

    final TableSchema schema;
    final List<Text> texts = new ArrayList<>();
    final List<Time> times = new ArrayList<>();
    final List<Numeric> numbers = new ArrayList<>();

    TableColumns(TableMapping mapping, Catalog catalog, SourceCells cells, SourceNames names, boolean timed) {
        schema = catalog.table(mapping.table())
                .orElseThrow(() -> ImportMapping.refusal(
                        "tables",
                        Names.quote(mapping.table()) + " is not one of our tables. "
                                + Names.suggest(mapping.table(), catalog.tableNames(), "Choose one that is.")));
        Set<String> taken = new HashSet<>();
        for (ColumnMapping column : mapping.columns()) {
            if (!taken.add(Names.fold(column.column()))) {
                throw refusal(Names.quote(column.column()) + " stands twice. Remove or rename one.");
            }
            add(column, cells, names, timed);
        }
        schema.key().stream()
                .filter(key -> key.required() && !taken.contains(Names.fold(key.name())))
                .findFirst()
                .ifPresent(key -> {
                    throw refusal("Say where the column " + key.name() + " comes from.");
                });
    }

    private void add(ColumnMapping mapping, SourceCells cells, SourceNames names, boolean timed) {
        boolean spread = !ColumnTemplate.columns(mapping.column()).isEmpty();
        Column column = spread
                ? Column.number(mapping.column(), Type.Range.ANY, "", "")
                : schema.column(mapping.column())
                        .orElseThrow(() -> refusal(Names.quote(mapping.column()) + " is not one of its columns. "
                                + Names.suggest(
                                        mapping.column(),
                                        schema.columnNames(),
                                        "They are " + String.join(", ", schema.columnNames()) + ".")));
        boolean identifies = schema.identity().contains(column);
        if (mapping.isTime()) {
            times.add(new Time(column.name(), partOfTime(column.name(), timed)));
        } else if (!mapping.from().isEmpty() && !mapping.value().isEmpty()) {
            throw refusal("Give " + column.name() + " either a column to come from or a value.");
        } else if (spread
                || (column.isNumber() && !identifies && mapping.value().isEmpty())) {
            String kinds = mapping.ratio().column();
            numbers.add(new Numeric(
                    mapping,
                    ColumnTemplate.compile(column.name(), names::in).andThen(TableColumns::withoutUnit),
                    cells.indexOf(mapping.from()),
                    kinds.isEmpty() ? row -> "" : cells.texts(kinds)));
        } else {
            texts.add(new Text(
                    column.name(),
                    identifies,
                    mapping.from().isEmpty()
                            ? ColumnTemplate.compile(mapping.value(), names::in)
                            : names.in(mapping.from())));
        }
    }

    private Function<PeriodCalendar.Slot, String> partOfTime(String column, boolean timed) {
        Map<String, Function<PeriodCalendar.Slot, String>> parts = Map.of(
                CoreTables.PERIOD.name(), PeriodCalendar.Slot::name,
                CoreTables.YEAR.name(), slot -> Integer.toString(slot.year()),
                CoreTables.SEASON.name(), PeriodCalendar.Slot::season);
        Function<PeriodCalendar.Slot, String> part = parts.get(column);
        if (part == null || !timed) {
            throw refusal("Say where the column " + column + " comes from"
                    + (part == null ? "." : ", or choose a column of times."));
        }
        return part;
    }

    /** What ends a heading in brackets is read back as its unit, which would leave two series with one name. */
    private static String withoutUnit(String name) {
        return name.endsWith(")") || name.endsWith("]") ? StringUtils.replaceChars(name, "()[]", "") : name;
    }

    boolean isSeries() {
        return schema.equals(CoreTables.SERIES);
    }

    private BadInputException refusal(String message) {
        return ImportMapping.refusal("table " + schema.name(), message);
    }
}
