package io.walras.analysis;

import io.walras.tables.Column;
import io.walras.tables.Numbers;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.Type.Range;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Result tables typed out by hand: a name, a header in which # marks the columns of numbers, and rows. */
final class Typed {
    /** A long cheap night, then a short day that stands for three. */
    static final String NIGHT_AND_DAY = """
            periods
            period,year,season,parent,#hours,#weight,#probability
            night,2030,winter,,9,1,1
            day,2030,summer,night,1,3,1
            """;

    static final String TEFF_AND_POWER = """
            commodities
            commodity,kind,unit
            teff,crop,t
            power,electricity,MWh
            """;

    private Typed() {}

    static Results results(String... tables) {
        return Results.of(Stream.of(tables).map(Typed::table).toList());
    }

    static ResultTable table(String text) {
        List<String> lines = text.lines().toList();
        List<Column> columns = Stream.of(lines.get(1).split(","))
                .map(name -> name.startsWith("#")
                        ? Column.number(name.substring(1), Range.ANY, "", "")
                        : Column.text(name, ""))
                .toList();
        ResultBuilder table =
                new ResultBuilder(ResultSchema.of(lines.get(0), "").labelled(columns.toArray(Column[]::new)));
        for (String line : lines.subList(2, lines.size())) {
            String[] cells = line.split(",", -1);
            table.add(IntStream.range(0, cells.length)
                    .mapToObj(i -> columns.get(i).isNumber() ? (Object) Numbers.parse(cells[i]) : cells[i])
                    .toArray());
        }
        return table.build();
    }

    /** The header and the rows, as they are typed. */
    static List<String> lines(ResultTable table) {
        return IntStream.range(-1, table.size())
                .mapToObj(row -> table.columns().stream()
                        .map(column -> row < 0 ? column.name() : column.text(row))
                        .collect(Collectors.joining(",")))
                .toList();
    }
}
