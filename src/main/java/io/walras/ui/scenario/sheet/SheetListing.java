package io.walras.ui.scenario.sheet;

import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import io.walras.tables.TableSchema;
import io.walras.ui.scenario.sheet.SheetCall.Range;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's rows and columns in the order in which one page shows them. Sorting and filtering change nothing stored.
 * As in a spreadsheet they happen when asked for, so a row does not jump or vanish while it is being edited.
 */
record SheetListing(LayeredTable view, List<Column> columns, List<Line> lines, Arrangement arrangement) {
    /** A direction of 1 sorts upwards, -1 downwards and 0 not at all. */
    record Arrangement(String sortedBy, int direction, String filter, boolean onlyDifferences) {
        static final Arrangement NONE = new Arrangement("", 0, "", false);

        /** Upwards, then downwards, then as stored. */
        Arrangement sortedAgainBy(String column) {
            int next = !column.equals(sortedBy) || direction == 0 ? 1 : direction == 1 ? -1 : 0;
            return new Arrangement(next == 0 ? "" : column, next, filter, onlyDifferences);
        }

        Arrangement filtered(String text, boolean differences) {
            return new Arrangement(sortedBy, direction, text.strip(), differences);
        }
    }

    /** Year, season and period go last while they are unused. */
    static SheetListing of(LayeredTable view) {
        boolean varying = view.schema().filter(TableSchema::varying).isPresent();
        List<Column> columns = view.columns().stream()
                .sorted(Comparator.comparing(
                        column -> varying && CoreTables.NARROWING.contains(column) && !view.stores(column.name())))
                .toList();
        return new SheetListing(view, columns, view.lines(), Arrangement.NONE);
    }

    SheetListing arranged(Arrangement wanted) {
        Predicate<Line> differs = line -> !wanted.onlyDifferences() || line.state() != Line.State.SAME;
        List<Line> shown = view.lines().stream()
                .filter(differs.and(RowFilter.parse(view, wanted.filter())))
                .toList();
        return new SheetListing(view, columns, wanted.direction() == 0 ? shown : sorted(shown, wanted), wanted);
    }

    /** The same arrangement of a later state of the table. New rows come last, and are never filtered out. */
    SheetListing following(LayeredTable next) {
        if (next.equals(view)) {
            return this;
        }
        List<Column> order = Stream.concat(columns.stream().filter(next.columns()::contains), next.columns().stream())
                .distinct()
                .toList();
        if (arrangement.equals(Arrangement.NONE)) {
            return new SheetListing(next, order, next.lines(), arrangement);
        }
        Map<RowId, Line> fresh = new LinkedHashMap<>();
        next.lines().forEach(line -> fresh.put(line.id(), line));
        List<Line> shown = new ArrayList<>();
        lines.stream().map(Line::id).filter(fresh::containsKey).forEach(id -> shown.add(fresh.get(id)));
        view.lines().forEach(line -> fresh.remove(line.id()));
        shown.addAll(fresh.values());
        return new SheetListing(next, order, shown, arrangement);
    }

    List<Line> linesIn(Range range) {
        return slice(lines, range.top(), range.bottom());
    }

    List<Column> columnsIn(Range range) {
        return slice(columns, range.left(), range.right());
    }

    /** -1 if it is not shown. */
    int indexOf(RowId row) {
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).id().equals(row))
                .findFirst()
                .orElse(-1);
    }

    /** -1 if there is none. */
    int indexOf(String column) {
        int index = view.indexOf(column);
        return index < 0 ? -1 : columns.indexOf(view.columns().get(index));
    }

    static <T> List<T> slice(List<T> list, int first, int last) {
        int from = Math.max(0, Math.min(first, list.size()));
        return list.subList(from, (int) Math.max(from, Math.min(last + 1L, list.size())));
    }

    /** Numbers by value, then names as a dictionary has them, and blanks last either way. */
    private List<Line> sorted(List<Line> shown, Arrangement wanted) {
        record Keyed(Line line, boolean blank, double number, CollationKey name) {}
        int column = view.indexOf(wanted.sortedBy());
        Collator collator = Collator.getInstance(Locale.ROOT);
        Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::name);
        return shown.stream()
                .map(line -> {
                    String text = line.text(column);
                    double number = Numbers.parse(text);
                    return new Keyed(
                            line, text.isEmpty(), number, collator.getCollationKey(Double.isNaN(number) ? text : ""));
                })
                .sorted(Comparator.comparing(Keyed::blank)
                        .thenComparing(wanted.direction() > 0 ? order : order.reversed()))
                .map(Keyed::line)
                .toList();
    }
}
