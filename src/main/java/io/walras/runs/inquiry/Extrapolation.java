package io.walras.runs.inquiry;

import io.walras.tables.Numbers;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Result tables, moved along the differences that small steps made to them. With no steps they stay as they are. */
public final class Extrapolation {
    private static final String SUMMARY = "summary";

    /** So many times the change from one set of tables to another. */
    record Shift(double times, List<ResultTable> before, List<ResultTable> after) {}

    private final List<ResultTable> tables;
    private final List<Shift> shifts;

    Extrapolation(List<ResultTable> tables, List<Shift> shifts) {
        this.tables = tables;
        this.shifts = shifts;
    }

    /** 0 for a table that is not there. */
    public int size(String table) {
        return find(tables, table).map(ResultTable::size).orElse(0);
    }

    /** It is worked out at each call, so a page pays only for the columns that it draws. */
    public Optional<ResultColumn> column(String table, String name) {
        return find(tables, table)
                .flatMap(found -> found.column(name)
                        .map(column ->
                                shifts.isEmpty() || !holdsNumbers(found, column) ? column : shifted(found, column)));
    }

    private ResultColumn shifted(ResultTable table, ResultColumn column) {
        double[] values = IntStream.range(0, column.size())
                .mapToDouble(row -> number(column, row))
                .toArray();
        for (Shift shift : shifts) {
            ResultColumn before = twin(shift.before(), table, column);
            ResultColumn after = twin(shift.after(), table, column);
            for (int row = 0; before != null && after != null && row < values.length; row++) {
                double change = number(after, row) - number(before, row);
                values[row] += Double.isFinite(change) ? shift.times() * change : 0;
            }
        }
        if (column instanceof Figures) {
            return new Figures(column.name(), values);
        }
        List<String> texts = IntStream.range(0, values.length)
                .mapToObj(row -> Double.isNaN(values[row]) ? column.text(row) : Numbers.format(values[row]))
                .toList();
        return new Labels(
                column.name(), texts, IntStream.range(0, values.length).toArray());
    }

    /** The same column among other tables, if its rows there are about the same things. */
    private static @Nullable ResultColumn twin(List<ResultTable> others, ResultTable table, ResultColumn column) {
        return find(others, table.name())
                .filter(other -> other.size() == table.size()
                        && table.columns().stream()
                                .filter(label -> !holdsNumbers(table, label))
                                .allMatch(label -> other.column(label.name())
                                        .filter(same -> IntStream.range(0, table.size())
                                                .allMatch(row -> same.text(row).equals(label.text(row))))
                                        .isPresent()))
                .flatMap(other -> other.column(column.name()))
                .orElse(null);
    }

    /** The summary has its numbers as text, beside the word for its status. */
    private static boolean holdsNumbers(ResultTable table, ResultColumn column) {
        return column instanceof Figures
                || (table.name().equals(SUMMARY) && column.name().equals("value"));
    }

    private static double number(ResultColumn column, int row) {
        return column instanceof Figures figures ? figures.value(row) : Numbers.parse(column.text(row));
    }

    private static Optional<ResultTable> find(List<ResultTable> tables, String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }
}
