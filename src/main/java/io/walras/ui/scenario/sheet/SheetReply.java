package io.walras.ui.scenario.sheet;

import io.walras.tables.Column;
import io.walras.tables.Problem;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.sheet.SheetCall.Range;
import io.walras.ui.scenario.sheet.SheetCall.View;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The answer to any {@link SheetCall}: the rows in view, as they now are.
 *
 * @param moved the ids of rows that the browser knew by another
 * @param go what to select, if anything
 * @param answer the cells or the options that were asked for
 */
record SheetReply(
        List<Heading> columns,
        int count,
        int from,
        List<Row> rows,
        boolean editable,
        Map<String, String> moved,
        @Nullable Range go,
        @Nullable List<List<String>> answer) {

    private static final int MOST_ROWS = 400;
    private static final int MEASURED_ROWS = 200;
    private static final int WHOLE_ROW = -1;

    record Note(boolean error, String message) {
        static Note of(Problem problem) {
            return new Note(problem.isError(), problem.message());
        }
    }

    record Heading(
            String name,
            String unit,
            String help,
            int width,
            boolean number,
            boolean stored,
            boolean picks,
            int sorted,
            @Nullable Note note) {}

    /** The parent's values, where they differ, and the notes are by the position of their column. */
    record Row(
            String id,
            String label,
            String state,
            List<String> cells,
            Map<Integer, String> was,
            Map<Integer, Note> notes) {}

    static SheetReply of(
            OpenScenario scenario,
            SheetListing listing,
            View view,
            Map<String, String> moved,
            @Nullable Range go,
            @Nullable List<List<String>> answer) {
        Map<RowId, List<Problem>> problems = scenario.problems().stream()
                .filter(problem -> problem.at().table().equals(listing.view().name()))
                .collect(Collectors.groupingBy(problem -> problem.at().row() == 0
                        ? new RowId(0, 0)
                        : new RowId(problem.at().layer(), problem.at().row())));
        int size = Math.min(view.size(), MOST_ROWS);
        int count = listing.lines().size();
        int from = Math.max(0, Math.min(view.from(), count - size));
        return new SheetReply(
                listing.columns().stream()
                        .map(column ->
                                heading(scenario, listing, column, problems.getOrDefault(new RowId(0, 0), List.of())))
                        .toList(),
                count,
                from,
                SheetListing.slice(listing.lines(), from, from + size - 1).stream()
                        .map(line -> row(listing, line, problems))
                        .toList(),
                scenario.editable(),
                moved,
                go,
                answer);
    }

    private static Heading heading(OpenScenario scenario, SheetListing listing, Column column, List<Problem> problems) {
        LayeredTable view = listing.view();
        int index = view.indexOf(column.name());
        String unit = scenario.unit(column);
        int letters = view.lines().stream()
                .limit(MEASURED_ROWS)
                .mapToInt(line -> line.text(index).length())
                .reduce(Math.max(column.name().length() + 2, unit.length() * 5 / 6), Math::max);
        boolean varying = view.schema().filter(TableSchema::varying).isPresent();
        return new Heading(
                column.name(),
                unit,
                OpenScenario.help(column),
                Math.max(column.isNumber() ? 88 : 120, Math.min(320, 8 * letters + 20)),
                column.isNumber(),
                view.stores(column.name()) || column.required(),
                column.isNumber() ? varying : !(column.type() instanceof Type.Text),
                column.name().equals(listing.arrangement().sortedBy())
                        ? listing.arrangement().direction()
                        : 0,
                problems.stream()
                        .filter(problem -> problem.at().column().equals(column.name()))
                        .findFirst()
                        .map(Note::of)
                        .orElse(null));
    }

    private static Row row(SheetListing listing, Line line, Map<RowId, List<Problem>> problems) {
        List<String> cells = new ArrayList<>();
        Map<Integer, String> was = new HashMap<>();
        for (Column column : listing.columns()) {
            int index = listing.view().indexOf(column.name());
            if (line.differs(index)) {
                was.put(cells.size(), line.parentText(index));
            }
            cells.add(line.text(index));
        }
        Map<Integer, Note> notes = new HashMap<>();
        line.parts().stream()
                .flatMap(part -> problems.getOrDefault(part, List.of()).stream())
                .forEach(problem -> notes.merge(
                        Math.max(WHOLE_ROW, listing.indexOf(problem.at().column())),
                        Note.of(problem),
                        (first, second) -> first.error() || !second.error() ? first : second));
        RowId id = line.id();
        return new Row(id.toString(), id.label(), line.state().name().toLowerCase(Locale.ROOT), cells, was, notes);
    }
}
