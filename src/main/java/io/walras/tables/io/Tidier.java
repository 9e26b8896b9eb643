package io.walras.tables.io;

import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes plain sheets of the grids of one import. They go through together, since each helps to read the others. */
final class Tidier {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|totalt|summa):?");

    private final Catalog catalog;
    private final Mapping mapping;
    private final Reading reading;

    Tidier(ReadSettings settings, Reading reading) {
        this.catalog = settings.catalog();
        this.mapping = settings.mapping();
        this.reading = reading;
    }

    Headings headings(String table) {
        TableSchema schema = catalog.table(table).orElse(null);
        return new Headings(schema == null ? table : schema.name(), schema, mapping);
    }

    List<Sheet> tidy(List<Grid> grids) {
        List<Draft> drafts = new ArrayList<>();
        grids.stream().filter(Tidier::isPeriods).forEach(grid -> drafts.add(find(grid, Times.UNKNOWN)));
        Times times = drafts.stream().findFirst().map(Tidier::times).orElse(Times.UNKNOWN);
        grids.stream().filter(grid -> !isPeriods(grid)).forEach(grid -> drafts.add(find(grid, times)));
        return finish(drafts, times);
    }

    List<Sheet> finish(List<Draft> drafts, Times times) {
        drafts.forEach(
                draft -> catalog.table(draft.name()).ifPresent(schema -> Spread.nameColumns(draft, schema, reading)));
        drafts.replaceAll(draft -> draft.name().equals(CoreTables.SERIES.name())
                ? SeriesLayout.arrange(draft, times, namesInNumberCells(drafts), reading)
                : draft);
        drafts.forEach(this::refuseUncalculated);
        reading.stopIfRefused();
        DecimalMarks.resolve(drafts, catalog, reading);
        Set<String> commodityUnits = commodityUnits(drafts);
        drafts.forEach(this::dropTotals);
        drafts.forEach(draft -> UnitConversion.apply(draft, commodityUnits, reading));
        return drafts.stream()
                .map(draft -> Spread.gather(draft, reading).toSheet())
                .toList();
    }

    private static boolean isPeriods(Grid grid) {
        return grid.name().equals(CoreTables.PERIODS.name());
    }

    private Draft find(Grid grid, Times times) {
        Draft draft = new TableFinder(grid, headings(grid.name()), times, reading).find();
        if (isPeriods(grid)) {
            Reading.check(Cell.of(grid.name()), draft.rows().size(), Limits.PERIODS, "periods");
        }
        return draft;
    }

    private static Times times(Draft periods) {
        return Times.of(
                periods.cells(CoreTables.YEAR), periods.cells(CoreTables.SEASON), periods.cells(CoreTables.PERIOD));
    }

    private static Set<String> namesInNumberCells(List<Draft> drafts) {
        Set<String> names = new HashSet<>();
        for (Draft draft : drafts) {
            for (int column : draft.numberColumns()) {
                draft.rows().stream()
                        .map(row -> row.cell(column))
                        .filter(text -> !text.isEmpty() && Character.isLetter(text.charAt(0)))
                        .forEach(text -> names.add(Names.fold(text)));
            }
        }
        return names;
    }

    private static Set<String> commodityUnits(List<Draft> drafts) {
        Set<String> units = new HashSet<>();
        drafts.stream().filter(draft -> draft.name().equals("commodities")).forEach(commodities -> {
            int kind = commodities.indexOf("kind");
            int unit = commodities.indexOf("unit");
            commodities.rows().stream()
                    .filter(row -> !row.cell(unit).isEmpty() && !Names.same(row.cell(kind), NetworkTables.ELECTRICITY))
                    .forEach(row -> units.add(row.cell(unit)));
        });
        return units;
    }

    /** A last row that is called "Total" and does add up those above it is no thing of its own. */
    private void dropTotals(Draft draft) {
        List<Row> rows = draft.rows();
        if (rows.size() < 3 || rows.get(rows.size() - 1).cells().stream().noneMatch(TOTAL.asMatchPredicate())) {
            return;
        }
        Row last = rows.get(rows.size() - 1);
        IntPredicate addsUp = column -> {
            double sum = rows.stream()
                    .limit(rows.size() - 1L)
                    .mapToDouble(row -> Numbers.parse(row.cell(column)))
                    .filter(Double::isFinite)
                    .sum();
            return Math.abs(sum / Numbers.parse(last.cell(column)) - 1) < 1e-3;
        };
        if (IntStream.of(draft.numberColumns()).anyMatch(addsUp)) {
            rows.remove(rows.size() - 1);
            reading.warn(
                    new Cell(0, draft.name(), last.number(), ""),
                    "This row adds up those above it, and was left out. Rename it if it holds data of its own.");
        }
    }

    private void refuseUncalculated(Draft draft) {
        for (Row row : draft.separator() == Grid.Separator.WORKBOOK ? draft.rows() : List.<Row>of()) {
            for (int column = 0; column < draft.headings().size(); column++) {
                if (row.cell(column).equals(WorksheetInput.UNCALCULATED)
                        && draft.headings().get(column).column() != null) {
                    reading.refuse(
                            draft.at(row.number(), column),
                            "This formula has no saved value. Open the workbook in a spreadsheet and save it again.");
                }
            }
        }
    }
}
