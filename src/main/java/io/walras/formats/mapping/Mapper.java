package io.walras.formats.mapping;

import io.walras.formats.mapping.TimedRows.Placed;
import io.walras.formats.source.LeftOut;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.PeriodCalendar;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Applies a mapping. What cannot be read, or could be read in two ways, throws {@link BadInputException}. */
public final class Mapper {
    private final ImportMapping mapping;
    private final Catalog catalog;
    private final SourceCells cells;
    private final MappingLog log = new MappingLog();

    private Mapper(SourceTable source, ImportMapping mapping, Catalog catalog) {
        this.mapping = mapping;
        this.catalog = catalog;
        cells = new SourceCells(mapping.unpivot().unpivot(source), mapping);
    }

    public static MappedTables apply(SourceTable source, ImportMapping mapping, Catalog catalog) {
        if (mapping.tables().isEmpty()) {
            throw ImportMapping.refusal("tables", "The mapping makes no table. Add one.");
        }
        if (mapping.tables().stream()
                        .map(table -> Names.fold(table.table()))
                        .distinct()
                        .count()
                < mapping.tables().size()) {
            throw ImportMapping.refusal("tables", "A table stands twice. Join its columns in one.");
        }
        return new Mapper(source, mapping, catalog).apply();
    }

    private MappedTables apply() {
        SourceTable source = cells.source();
        source.leftOut().forEach(log.leftOut::add);
        source.warnings().forEach(log.problems::add);
        List<Placed> rows = TimedRows.place(filtered(source.rows()), cells, mapping, log.leftOut);
        SourceNames names =
                new SourceNames(cells, rows.stream().map(Placed::row).toList(), mapping, log.notes);
        boolean timed = !mapping.time().from().isEmpty();
        List<TableMapping> tables = mapping.tables().stream()
                .filter(table -> !(timed && isCalendar(table)))
                .toList();

        List<Sheet> sheets = new ArrayList<>();
        Map<TableMapping, List<Placed>> shares = shareOut(rows, tables);
        shares.forEach((table, own) ->
                sheets.add(new TableBuilder(new TableColumns(table, catalog, cells, names, timed), cells, log)
                        .build(own, table.prefer())));
        names.warnOfLookalikes(log.problems);
        if (tables.isEmpty()) {
            rows.forEach(row -> row.shares().forEach(share -> log.slots.add(share.slot())));
        }
        boolean withPeriods = tables.size() < mapping.tables().size();
        List<PeriodCalendar.Slot> slots =
                PeriodCalendar.inOrder(log.slots, withPeriods ? log.problems : new Problems());
        if (withPeriods) {
            sheets.add(0, PeriodCalendar.periods(slots));
        }
        return new MappedTables(
                new Layer(source.sheet().name(), withRows(sheets)),
                source.rows().size()
                        + source.leftOut().stream().mapToInt(LeftOut::rows).sum(),
                log.leftOut.list(),
                log.notes,
                log.problems.list(),
                names.seen(),
                slots.stream().map(PeriodCalendar.Slot::label).toList());
    }

    private static boolean isCalendar(TableMapping table) {
        return Names.same(table.table(), CoreTables.PERIODS.name())
                && table.columns().isEmpty();
    }

    private List<Row> filtered(List<Row> rows) {
        Function<Row, Optional<String>> test = cells.test(mapping.keep());
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            test.apply(row).ifPresentOrElse(reason -> log.leftOut.add("", reason, row), () -> kept.add(row));
        }
        return kept;
    }

    /** Where tables' own filters share the rows among them, only a row that none of them takes counts as left out. */
    private Map<TableMapping, List<Placed>> shareOut(List<Placed> rows, List<TableMapping> tables) {
        Map<TableMapping, List<Placed>> shares = new LinkedHashMap<>();
        Set<Placed> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        for (TableMapping table : tables) {
            Function<Row, Optional<String>> test = cells.test(table.keep());
            List<Placed> own = rows.stream()
                    .filter(placed -> test.apply(placed.row()).isEmpty())
                    .toList();
            shares.put(table, own);
            taken.addAll(table.keep().isEmpty() ? List.of() : own);
        }
        for (TableMapping table : tables) {
            Function<Row, Optional<String>> test = cells.test(table.keep());
            rows.stream()
                    .filter(placed -> !taken.contains(placed))
                    .map(Placed::row)
                    .forEach(row -> test.apply(row).ifPresent(reason -> log.leftOut.add(table.table(), reason, row)));
        }
        return shares;
    }

    private List<Sheet> withRows(List<Sheet> sheets) {
        List<Sheet> filled =
                sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw new BadInputException(
                    Cell.of(cells.source().sheet().name()),
                    "No row is left to import. "
                            + log.leftOut.list().stream()
                                    .map(rows -> rows.sentence() + " ")
                                    .collect(Collectors.joining())
                            + "Check the file and the mapping's filters.");
        }
        sheets.stream()
                .filter(sheet -> sheet.rows().isEmpty())
                .forEach(sheet -> log.problems.warning(
                        Cell.of(sheet.name()), "No row of the file goes into this table, so it is not made."));
        return filled;
    }
}
