package io.walras.formats.normalise;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.formats.input.Mapping;
import io.walras.formats.input.NetworkTables;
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
public final class Normaliser {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|totalt|summa):?");

    private final Catalog catalog;
    private final Mapping mapping;
    private final ImportContext reading;

    public Normaliser(Catalog catalog, Mapping mapping, ImportContext reading) {
        this.catalog = catalog;
        this.mapping = mapping;
        this.reading = reading;
    }

    public Headings headings(String table) {
        TableSchema schema = catalog.table(table).orElse(null);
        return new Headings(schema == null ? table : schema.name(), schema, mapping);
    }

    public List<Sheet> normalise(List<Grid> grids) {
        List<RawTable> drafts = new ArrayList<>();
        grids.stream().filter(Normaliser::isPeriods).forEach(grid -> drafts.add(find(grid, KnownTimes.UNKNOWN)));
        KnownTimes times = drafts.stream().findFirst().map(Normaliser::times).orElse(KnownTimes.UNKNOWN);
        grids.stream().filter(grid -> !isPeriods(grid)).forEach(grid -> drafts.add(find(grid, times)));
        return finish(drafts, times);
    }

    List<Sheet> finish(List<RawTable> drafts, KnownTimes times) {
        drafts.forEach(
                draft -> catalog.table(draft.name()).ifPresent(schema -> Unpivot.nameColumns(draft, schema, reading)));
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
                .map(draft -> Unpivot.gather(draft, reading).toSheet())
                .toList();
    }

    private static boolean isPeriods(Grid grid) {
        return grid.name().equals(CoreTables.PERIODS.name());
    }

    private RawTable find(Grid grid, KnownTimes times) {
        RawTable draft = new TableFinder(grid, headings(grid.name()), times, reading).find();
        if (isPeriods(grid)) {
            ImportContext.check(Cell.of(grid.name()), draft.rows().size(), Limits.PERIODS, "periods");
        }
        return draft;
    }

    private static KnownTimes times(RawTable periods) {
        return KnownTimes.of(
                periods.cells(CoreTables.YEAR), periods.cells(CoreTables.SEASON), periods.cells(CoreTables.PERIOD));
    }

    private static Set<String> namesInNumberCells(List<RawTable> drafts) {
        Set<String> names = new HashSet<>();
        for (RawTable draft : drafts) {
            for (int column : draft.numberColumns()) {
                draft.rows().stream()
                        .map(row -> row.cell(column))
                        .filter(text -> !text.isEmpty() && Character.isLetter(text.charAt(0)))
                        .forEach(text -> names.add(Names.fold(text)));
            }
        }
        return names;
    }

    private static Set<String> commodityUnits(List<RawTable> drafts) {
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

    /** A last row that is called "Total" and does add up those above it is no entity of its own. */
    private void dropTotals(RawTable draft) {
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

    private void refuseUncalculated(RawTable draft) {
        for (Row row : draft.separator() == Grid.Separator.WORKBOOK ? draft.rows() : List.<Row>of()) {
            for (int column = 0; column < draft.headings().size(); column++) {
                if (row.cell(column).equals(Grid.UNCALCULATED)
                        && draft.headings().get(column).column() != null) {
                    reading.refuse(
                            draft.at(row.number(), column),
                            "This formula has no saved value, or only a script's stand-in for one. Recalculate the workbook in a spreadsheet and save it again.");
                }
            }
        }
    }
}
