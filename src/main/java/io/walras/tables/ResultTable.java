package io.walras.tables;

import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One table of results, column by column. */
public record ResultTable(String name, List<ResultColumn> columns) {
    /** The rows of tables that have the same columns, one after another. There is at least one table. */
    public static ResultTable concat(List<ResultTable> tables) {
        ResultTable first = tables.get(0);
        ResultBuilder all = new ResultBuilder(ResultSchema.of(first.name, "")
                .keyedBy(first.columns.stream()
                        .map(column -> column instanceof Figures
                                ? Column.number(column.name(), Type.Range.ANY, "", "")
                                : Column.text(column.name(), ""))
                        .toArray(Column[]::new)));
        for (ResultTable table : tables) {
            IntStream.range(0, table.size())
                    .forEach(row -> all.add(table.columns.stream()
                            .map(column ->
                                    column instanceof Figures figures ? (Object) figures.value(row) : column.text(row))
                            .toArray()));
        }
        return all.build();
    }

    public int size() {
        return columns.get(0).size();
    }

    public Optional<ResultColumn> column(String column) {
        return columns.stream()
                .filter(candidate -> candidate.name().equals(column))
                .findFirst();
    }

    public Labels labels(String column) {
        return column(column, Labels.class);
    }

    public Figures figures(String column) {
        return column(column, Figures.class);
    }

    /** These rows alone, in this order. */
    public ResultTable select(int[] rows) {
        return new ResultTable(
                name, columns.stream().map(column -> column.select(rows)).toList());
    }

    /** The rows that have this label in this column. */
    public ResultTable where(String column, String label) {
        Labels labels = labels(column);
        int code = labels.dictionary().indexOf(label);
        return select(IntStream.range(0, size())
                .filter(row -> labels.code(row) == code)
                .toArray());
    }

    private <T extends ResultColumn> T column(String column, Class<T> type) {
        return column(column)
                .filter(type::isInstance)
                .map(type::cast)
                .orElseThrow(() ->
                        new IllegalArgumentException(name + " has no " + type.getSimpleName() + " named " + column));
    }
}
