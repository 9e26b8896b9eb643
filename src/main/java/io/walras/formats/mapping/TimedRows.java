package io.walras.formats.mapping;

import io.walras.formats.source.LeftOut;
import io.walras.formats.source.SourceNumbers;
import io.walras.formats.time.PeriodCalendar;
import io.walras.formats.time.TimeColumn;
import io.walras.formats.time.TimeMapping;
import io.walras.tables.Cell;
import io.walras.tables.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Places a source's rows in periods. */
final class TimedRows implements TimeColumn.Rows {
    /** A row with the periods that it falls in; with none if the mapping has no time. */
    record Placed(Row row, List<PeriodCalendar.Share> shares) {}

    private final SourceCells cells;
    private final TimeMapping mapping;
    private final Function<Row, String> timeOf;
    private final Set<Integer> namingColumns;
    private final List<Row> rows = new ArrayList<>();

    private TimedRows(SourceCells cells, ImportMapping mapping) {
        this.cells = cells;
        this.mapping = mapping.time();
        String from = mapping.time().from();
        timeOf =
                ColumnTemplate.columns(from).isEmpty() ? cells.texts(from) : ColumnTemplate.compile(from, cells::texts);
        namingColumns = mapping.tables().stream()
                .flatMap(table -> table.columns().stream())
                .flatMap(column -> ColumnTemplate.columns(column.column()).stream())
                .map(cells::indexOf)
                .collect(Collectors.toSet());
    }

    static List<Placed> place(List<Row> rows, SourceCells cells, ImportMapping mapping, LeftOut.Tally leftOut) {
        return mapping.time().from().isEmpty()
                ? rows.stream().map(row -> new Placed(row, List.of())).toList()
                : new TimedRows(cells, mapping).place(rows, leftOut);
    }

    private List<Placed> place(List<Row> all, LeftOut.Tally leftOut) {
        for (Row row : all) {
            if (SourceNumbers.isMissing(timeOf.apply(row))) {
                leftOut.add("", "with no time", row);
            } else {
                rows.add(row);
            }
        }
        TimeColumn times = new TimeColumn(this, mapping);
        PeriodCalendar calendar = new PeriodCalendar(mapping, times.isZoned());
        List<Placed> placed = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Optional<List<PeriodCalendar.Share>> shares = times.interval(i).map(calendar::shares);
            if (shares.isEmpty()) {
                leftOut.add("", "in the hour that the clocks skip", rows.get(i));
            } else if (shares.get().isEmpty()) {
                leftOut.add("", "outside the times asked for", rows.get(i));
            } else {
                placed.add(new Placed(rows.get(i), shares.get()));
            }
        }
        return placed;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public String time(int row) {
        return timeOf.apply(rows.get(row));
    }

    /** Its words, and any code that names a column. Other times are left out, as a row's end differs between the two hours. */
    @Override
    public List<String> subject(int row) {
        List<String> texts = rows.get(row).cells();
        return IntStream.range(0, texts.size())
                .filter(column -> namingColumns.contains(column)
                        || !(SourceNumbers.isValue(texts.get(column)) || TimeColumn.isTime(texts.get(column))))
                .mapToObj(texts::get)
                .toList();
    }

    @Override
    public Cell cell(int row) {
        return cells.source().at(rows.get(row), mapping.from());
    }
}
