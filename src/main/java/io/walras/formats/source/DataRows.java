package io.walras.formats.source;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Problem;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parts the data in a grid from what stands around it: titles, tags, totals and remarks. */
public final class DataRows {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");
    private static final Pattern REMARK = Pattern.compile("(?is)(#|\\*|©|(data )?(sources?|notes?|last updated)\\b).*");

    private final Grid grid;
    private final ImportContext reading;
    private final LeftOut.Tally leftOut = new LeftOut.Tally();

    private DataRows(Grid grid, ImportContext reading) {
        this.grid = grid;
        this.reading = reading;
    }

    /** With the header's line; if that is null, the header is found. */
    public static SourceTable of(Grid grid, @Nullable Integer headerRow, List<String> sheets, ImportContext reading) {
        if (grid.lines().size() < 2) {
            throw new BadInputException(
                    Cell.of(grid.name()), "There are no rows beneath a header. Download the file again.");
        }
        DataRows rows = new DataRows(grid, reading);
        Sheet table =
                rows.table(headerRow == null ? new AnyHeader(grid.name()).findHeader(grid) : rows.lineAt(headerRow));
        List<Problem> warnings = reading.finish(new Layer("", List.of())).warnings();
        return new SourceTable(table, grid.separator(), sheets, rows.leftOut.list(), warnings);
    }

    private int lineAt(int number) {
        return IntStream.range(0, grid.lines().size())
                .filter(index -> grid.lines().get(index).number() == number)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        grid.at(number),
                        "The mapping has the header in this row, which is empty. Give the header's row."));
    }

    private Sheet table(int headerIndex) {
        Grid.Line header = grid.lines().get(headerIndex);
        List<Grid.Line> lines =
                grid.lines().subList(headerIndex + 1, grid.lines().size());
        int width = grid.separator() == Grid.Separator.WORKBOOK
                ? Math.max(
                        header.extent(),
                        lines.stream().mapToInt(Grid.Line::extent).max().orElse(0))
                : header.width();
        List<String> headings = List.of(grid.cells(header, width));
        List<Row> rows = new ArrayList<>();
        for (Grid.Line line : lines) {
            Row row = new Row(line.number(), Arrays.asList(grid.cells(line, width)));
            String reason = whyNoData(row, headings);
            if (!reason.isEmpty()) {
                leftOut.add("", reason, row);
            } else if (line.extent() > width) {
                reading.refuse(
                        grid.at(line.number()),
                        "This row has more cells than the header. Put a cell that holds the separator in quotation marks.");
            } else {
                rows.add(row);
            }
        }
        warnIfCutShort(lines);
        return new Sheet(grid.name(), distinct(headings), rows);
    }

    private static String whyNoData(Row row, List<String> headings) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.size() > 1 && 2 * filled.stream().filter(DataRows::isTag).count() > filled.size()) {
            return "of HXL tags";
        }
        if (row.cells().equals(headings)) {
            return "with the header again";
        }
        if (!filled.isEmpty()
                && TOTAL.matcher(row.cell(0)).matches()
                && !TOTAL.matcher(headings.get(0)).matches()) {
            return "of totals";
        }
        return REMARK.matcher(row.cell(0)).matches() && 2 * filled.size() <= headings.size() ? "of remarks" : "";
    }

    /** As in #geo+lat; a spreadsheet's errors, such as #N/A, are in capitals. */
    private static boolean isTag(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '#' && Character.isLowerCase(cell.charAt(1));
    }

    private void warnIfCutShort(List<Grid.Line> lines) {
        int last = lines.size() - 1;
        if (last > 0
                && grid.separator() != Grid.Separator.WORKBOOK
                && lines.get(last).width() > 1
                && lines.subList(0, last).stream()
                        .allMatch(line -> line.width() > lines.get(last).width())) {
            reading.warn(
                    grid.at(lines.get(last).number()),
                    "The last row has fewer cells than the others. If the file was cut short, download it again.");
        }
    }

    private static List<String> distinct(List<String> headings) {
        Set<String> taken = new HashSet<>();
        List<String> columns = new ArrayList<>();
        for (String heading : headings) {
            String name = heading.isEmpty() ? "column " + Grid.letters(columns.size()) : heading.replaceAll("\\R", " ");
            columns.add(taken.add(Names.fold(name)) ? name : name + " (" + Grid.letters(columns.size()) + ")");
        }
        return columns;
    }
}
