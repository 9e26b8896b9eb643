package io.walras.address;

import io.walras.tables.Column;
import io.walras.tables.Moment;
import io.walras.tables.Narrowing;
import io.walras.tables.TableSchema;
import io.walras.tables.formula.FormulaException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The cells of one column in the rows that some filters keep. */
final class ColumnCells extends InputCells {
    private final TypedTables tables;
    private final TableSchema table;
    private final RowSelection selection;
    private final Set<EntityRows> entities = new LinkedHashSet<>();

    ColumnCells(String address, TypedTables tables, TableSchema table, Column column, RowSelection selection) {
        super(address, column, doubts(tables, table, column, selection));
        this.tables = tables;
        this.table = table;
        this.selection = selection;
        for (EntityRows entity : tables.entities(table)) {
            int parts = entity.parts() | selection.parts();
            for (Moment moment : tables.moments(parts)) {
                if (selection.keeps(entity, moment)) {
                    entities.add(entity);
                    add(entity.cell(column, moment), numbers(entity.text(column, moment), moment, parts));
                }
            }
        }
    }

    private static List<String> doubts(TypedTables tables, TableSchema table, Column column, RowSelection selection) {
        return Stream.concat(
                        selection.doubts().stream().map(FormulaException::describe),
                        Stream.of(table.condition(), column.condition())
                                .filter(Objects::nonNull)
                                .filter(needed -> !tables.settings().holds(needed))
                                .map(needed -> table.name() + "." + column.name() + " is used only when "
                                        + needed.describe() + ", so changing it changes nothing."))
                .toList();
    }

    /** What a cell stands for in the periods that agree with a moment in some parts. */
    private DoubleStream numbers(String text, Moment moment, int parts) {
        CellContent content = CellContent.parse(text);
        if (!content.namesSeries()) {
            return DoubleStream.of(content.number());
        }
        Map<String, Double> series = tables.series(content.series());
        Narrowing alike = Narrowing.of(moment, parts);
        return ((parts & Narrowing.PERIOD) == 0 ? tables.moments() : List.of(moment))
                .stream()
                        .filter(each -> Narrowing.of(each, parts).equals(alike))
                        .mapToDouble(each -> series.getOrDefault(each.name(), Double.NaN));
    }

    TableSchema table() {
        return table;
    }

    RowSelection selection() {
        return selection;
    }

    Set<EntityRows> entities() {
        return Collections.unmodifiableSet(entities);
    }

    @Override
    public boolean overlaps(InputCells cells) {
        return cells instanceof ColumnCells other
                && other.column().equals(column())
                && entities.stream()
                        .filter(other.entities::contains)
                        .anyMatch(entity ->
                                tables.moments(entity.parts() | selection.parts() | other.selection.parts()).stream()
                                        .anyMatch(moment -> selection.keeps(entity, moment)
                                                && other.selection.keeps(entity, moment)));
    }
}
