package io.walras.formats.normalise;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Row;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns years, seasons or periods that are spread across columns into a row for each. */
final class Unpivot {
    private final RawTable wide;
    private final ImportContext reading;
    private final Map<Map<String, String>, List<Integer>> columnsByTime = new LinkedHashMap<>();
    private final List<Integer> plain = new ArrayList<>();
    private final List<Heading> headings = new ArrayList<>();
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private Unpivot(RawTable wide, ImportContext reading) {
        this.wide = wide;
        this.reading = reading;
    }

    /** Headings that give only a time stand for the one column of numbers that the table still needs, if there is one. */
    static void nameColumns(RawTable draft, TableSchema schema, ImportContext reading) {
        List<String> bare = draft.headings().stream()
                .filter(Unpivot::isBare)
                .map(Heading::text)
                .toList();
        if (bare.isEmpty()) {
            return;
        }
        List<Column> absent = schema.values().stream()
                .filter(column -> column.isNumber() && draft.indexOf(column) < 0)
                .toList();
        List<Column> needed = absent.size() == 1
                ? absent
                : absent.stream().filter(Column::required).toList();
        if (needed.size() == 1) {
            draft.headings()
                    .replaceAll(
                            old -> isBare(old) ? new Heading(old.text(), needed.get(0), old.unit(), old.when()) : old);
        } else {
            String example = (absent.isEmpty() ? "cost" : absent.get(0).name()) + " " + bare.get(0);
            reading.refuse(
                    new Cell(0, draft.name(), 0, bare.get(0)),
                    "The columns " + ImportContext.list(bare) + " give a time, but not what their numbers are. Add the"
                            + " column's name to each, as in \"" + example + "\", or put it in the row above them.");
        }
    }

    private static boolean isBare(Heading heading) {
        return heading.isSpread() && heading.column() == null;
    }

    static RawTable gather(RawTable draft, ImportContext reading) {
        return draft.headings().stream().anyMatch(Heading::isSpread) ? new Unpivot(draft, reading).gather() : draft;
    }

    private RawTable gather() {
        sortColumns();
        boolean overrides = plain.stream().map(wide.headings()::get).anyMatch(this::isAlsoSpread);
        Cell at = Cell.of(wide.name());
        long added = (long) wide.rows().size() * columnsByTime.size();
        reading.spendRows(at, added - wide.rows().size());
        reading.spendCells(at, added * headings.size(), 0);
        reading.spendMemory(added * (Grid.BYTES_PER_ROW + 4L * headings.size()));
        for (Row row : wide.rows()) {
            if (overrides) {
                rows.add(narrowed(row, Map.of(), List.of()));
            }
            columnsByTime.forEach((when, columns) -> {
                if (isWorthARow(row, columns, overrides)) {
                    rows.add(narrowed(row, when, columns));
                }
            });
            if (rows.isEmpty() || rows.get(rows.size() - 1).number() != row.number()) {
                rows.add(narrowed(row, Map.of(), List.of()));
            }
        }
        List<String> spread = wide.headings().stream()
                .filter(Heading::isSpread)
                .map(Heading::text)
                .toList();
        List<String> titles = wide.headings().stream()
                .filter(Heading::isSpread)
                .map(Heading::title)
                .distinct()
                .toList();
        reading.converted(wide.name() + ": the columns " + ImportContext.list(spread) + " became a row each, of "
                + String.join(" and ", titles) + ".");
        return new RawTable(wide.name(), wide.separator(), headings, rows);
    }

    private void sortColumns() {
        Set<List<Object>> seen = new HashSet<>();
        for (int i = 0; i < wide.headings().size(); i++) {
            Heading heading = wide.headings().get(i);
            if (!heading.isSpread()) {
                plain.add(i);
                positions.put(heading.title(), headings.size());
                headings.add(heading);
            } else if (seen.add(List.of(heading.title(), heading.when()))) {
                columnsByTime
                        .computeIfAbsent(heading.when(), unused -> new ArrayList<>())
                        .add(i);
            } else {
                reading.refuse(wide.at(0, i).in(heading.text()), "There are two such columns. Remove or rename one.");
            }
        }
        for (Column time : CoreTables.NARROWING) {
            if (columnsByTime.keySet().stream().anyMatch(when -> when.containsKey(time.name()))) {
                if (positions.containsKey(time.name()) && wide.cells(time).anyMatch(text -> !text.isEmpty())) {
                    reading.refuse(
                            new Cell(0, wide.name(), 0, time.name()),
                            "The " + time.name() + " is given both here and in the header. Keep one of the two.");
                }
                addColumn(Heading.of(time.name(), time));
            }
        }
        wide.headings().stream().filter(Heading::isSpread).forEach(this::addColumn);
    }

    private void addColumn(Heading heading) {
        if (positions.putIfAbsent(heading.title(), headings.size()) == null) {
            headings.add(Heading.of(heading.title(), heading.column()));
        }
    }

    private boolean isAlsoSpread(Heading heading) {
        return heading.column() != null
                && wide.headings().stream()
                        .anyMatch(other -> other.isSpread() && other.title().equals(heading.title()));
    }

    /** Blank cells stand for their defaults, as anywhere; but without a value that it needs, the entity is absent then. */
    private boolean isWorthARow(Row row, List<Integer> columns, boolean overrides) {
        boolean blank = columns.stream().allMatch(column -> row.cell(column).isEmpty());
        boolean needed = columns.stream()
                .map(column -> wide.headings().get(column).column())
                .anyMatch(column -> column != null && column.required());
        return !blank || !(overrides || needed);
    }

    private Row narrowed(Row row, Map<String, String> when, List<Integer> columns) {
        String[] cells = new String[headings.size()];
        Arrays.fill(cells, "");
        IntStream.range(0, plain.size()).forEach(i -> cells[i] = row.cell(plain.get(i)));
        when.forEach((column, value) -> cells[positions.getOrDefault(column, -1)] = value);
        for (int column : columns) {
            if (!row.cell(column).isEmpty()) {
                cells[positions.getOrDefault(wide.headings().get(column).title(), -1)] = row.cell(column);
            }
        }
        return new Row(row.number(), Arrays.asList(cells));
    }
}
