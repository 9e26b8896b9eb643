package io.walras.formats.mapping;

import io.walras.formats.source.SourceNumbers;
import io.walras.formats.source.SourceTable;
import io.walras.formats.source.StandardUnit;
import io.walras.tables.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A source's cells as a mapping has them read: in our units, and with what is missing as NaN. */
final class SourceCells {
    private final SourceTable source;
    private final SourceNumbers numbers;
    private final Map<String, StandardUnit> units = new HashMap<>();
    private final int unitColumn;

    /** By column: 1 for an amount in the unit, −1 for a price per unit, and else 0. */
    private final int[] powers;

    SourceCells(SourceTable source, ImportMapping mapping) {
        if (!List.of("", ".", ",").contains(mapping.decimal())) {
            throw ImportMapping.refusal("decimal", "Give \".\" or \",\" as the decimal mark.");
        }
        this.source = source;
        numbers = new SourceNumbers(source, mapping.decimal(), mapping.missing());
        ImportMapping.Units given = mapping.units();
        unitColumn = given.equals(ImportMapping.Units.NONE) ? -1 : indexOf(given.column());
        powers = new int[source.columns().size()];
        given.amounts().forEach(column -> powers[indexOf(column)] = 1);
        given.prices().forEach(column -> powers[indexOf(column)] = -1);
    }

    SourceTable source() {
        return source;
    }

    int indexOf(String column) {
        return source.indexOf(column);
    }

    String text(Row row, int column) {
        return column == unitColumn ? unit(row).name() : row.cell(column);
    }

    Function<Row, String> texts(String column) {
        int index = indexOf(column);
        return row -> text(row, index);
    }

    double number(Row row, int column) {
        double number = numbers.read(row, column);
        return powers[column] == 0 ? number : number * Math.pow(unit(row).size(), powers[column]);
    }

    /** The first reason that any of these conditions has to leave a row out. */
    Function<Row, Optional<String>> test(List<RowCondition> conditions) {
        List<Function<Row, Optional<String>>> tests =
                conditions.stream().map(condition -> condition.test(this)).toList();
        return row -> tests.stream()
                .map(test -> test.apply(row))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    private StandardUnit unit(Row row) {
        return units.computeIfAbsent(row.cell(unitColumn), StandardUnit::of);
    }
}
