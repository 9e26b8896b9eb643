package io.walras.analysis;

import io.walras.engine.Engine;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultCatalog;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.Type.Range;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Result tables typed out by hand: a name, a header in which # marks the columns of numbers, and rows. */
public final class Typed {
    /** A long cheap night, then a short day that stands for three. */
    public static final String NIGHT_AND_DAY = """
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

    public static SolvedRun results(String... tables) {
        return results(Engine.resultCatalog(), tables);
    }

    public static SolvedRun results(ResultCatalog catalog, String... tables) {
        return SolvedRun.of(catalog, Stream.of(tables).map(Typed::table).toList());
    }

    /** The engine's declarations, and one more agent's. */
    public static ResultCatalog catalogWith(ResultSchema table, Measure figure) {
        ResultCatalog known = Engine.resultCatalog();
        return new ResultCatalog(
                Stream.concat(known.tables().stream(), Stream.of(table)).toList(),
                Stream.concat(known.summary().stream(), Stream.of(figure)).toList(),
                known.rateKinds());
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
    public static List<String> lines(ResultTable table) {
        return IntStream.range(-1, table.size())
                .mapToObj(row -> table.columns().stream()
                        .map(column -> row < 0 ? column.name() : column.text(row))
                        .collect(Collectors.joining(",")))
                .toList();
    }
}
