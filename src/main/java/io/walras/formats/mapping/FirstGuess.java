package io.walras.formats.mapping;

import io.walras.formats.source.SourceNumbers;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.TimeColumn;
import io.walras.formats.time.TimeMapping;
import io.walras.formats.time.TimeStep;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Mappings for a person to start from. */
public final class FirstGuess {
    private static final int ROWS_TRIED = 200;
    private static final int MOST_SERIES = 30;

    private FirstGuess() {}

    /** Series over periods, if the table has times and numbers; else no table yet. */
    public static ImportMapping of(SourceTable source) {
        Optional<WideColumns> wide = Stream.of("*", "Y*")
                .filter(pattern -> source.columns().stream()
                                .filter(heading ->
                                        WideColumns.timeIn(heading, pattern).isPresent())
                                .count()
                        > 1)
                .findFirst()
                .map(pattern -> new WideColumns("time", Map.of("value", pattern)));
        SourceTable table = wide.map(columns -> columns.unpivot(source)).orElse(source);
        String time = table.columns().stream()
                .filter(column -> holds(table, column, TimeColumn::isTime))
                .findFirst()
                .orElse("");
        List<String> numbers = table.columns().stream()
                .filter(column -> !column.equals(time) && holds(table, column, SourceNumbers::isValue))
                .limit(wide.isPresent() ? 1 : MOST_SERIES)
                .toList();
        String subject = table.columns().stream()
                .filter(column -> !column.equals(time) && holds(table, column, text -> !SourceNumbers.isValue(text)))
                .filter(column -> table.values(column).size() > 1)
                .findFirst()
                .map(column -> " " + ColumnTemplate.of(column))
                .orElse("");
        ColumnMapping[] series = Stream.concat(
                        Stream.of(ColumnMapping.fromTime(CoreTables.PERIOD.name())),
                        numbers.stream().map(column -> ColumnMapping.of(column + subject, column)))
                .toArray(ColumnMapping[]::new);
        List<TableMapping> tables = time.isEmpty() || numbers.isEmpty()
                ? List.of()
                : List.of(
                        TableMapping.of(CoreTables.PERIODS.name()), TableMapping.of(CoreTables.SERIES.name(), series));
        return ImportMapping.of(TimeMapping.of(time, TimeStep.AS_GIVEN, TimeMapping.DateOrder.AS_SHOWN), tables)
                .withRows(wide.orElse(WideColumns.NONE), ImportMapping.Units.NONE, List.of());
    }

    /** A table with the columns that it needs, and any others that the source has by name. */
    public static TableMapping of(TableSchema schema, SourceTable source, boolean timed) {
        if (timed && schema.equals(CoreTables.PERIODS)) {
            return TableMapping.of(schema.name());
        }
        List<ColumnMapping> columns = new ArrayList<>();
        for (Column column : schema.columns()) {
            String from = timed && column.name().equals(CoreTables.PERIOD.name())
                    ? ""
                    : source.find(column.name()).orElse("");
            if (column.required() || !from.isEmpty() || column.equals(soleValue(schema))) {
                columns.add(ColumnMapping.of(column.name(), from));
            }
        }
        return TableMapping.of(schema.name(), columns.toArray(ColumnMapping[]::new));
    }

    private static @Nullable Column soleValue(TableSchema schema) {
        return schema.values().size() == 1 ? schema.values().get(0) : null;
    }

    private static boolean holds(SourceTable source, String column, Predicate<String> kind) {
        int index = source.indexOf(column);
        List<String> texts = source.rows().stream()
                .map(row -> row.cell(index))
                .filter(text -> !SourceNumbers.isMissing(text))
                .limit(ROWS_TRIED)
                .toList();
        return !texts.isEmpty() && texts.stream().allMatch(kind);
    }
}
