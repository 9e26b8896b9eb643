package io.walras.ui.scenario.sheet;

import io.walras.access.RefusedException;
import io.walras.engine.Engine;
import io.walras.formats.ScenarioReader;
import io.walras.formats.input.Imported;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import io.walras.ui.Prompt;
import io.walras.ui.Toasts;
import io.walras.ui.scenario.common.ConflictDialog;
import io.walras.ui.scenario.common.Deletion;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.sheet.SheetCall.Range;
import io.walras.workspace.CellEdit;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.WriteResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One command on the selection of a sheet. Each is one edit, and so one undo. */
final class SheetCommands {
    private final OpenScenario scenario;
    private final SheetListing listing;
    private final SheetCall call;
    private final LayeredTable view;
    private final String table;
    private final List<Line> lines;
    private final List<Column> columns;
    private @Nullable Function<SheetListing, Range> destination;

    SheetCommands(OpenScenario scenario, SheetListing listing, SheetCall call) {
        this.scenario = scenario;
        this.listing = listing;
        this.call = call;
        this.view = listing.view();
        this.table = view.name();
        this.lines = listing.linesIn(call.selection());
        this.columns = listing.columnsIn(call.selection());
    }

    /** Gives what to select afterwards, unless the selection stays. */
    @Nullable
    Function<SheetListing, Range> carryOut() {
        switch (call.kind()) {
            case PASTE -> paste();
            case CLEAR -> write("Clear cells of " + table, (line, column) -> "");
            case FILL -> write("Fill down in " + table, (line, column) -> view.text(lines.get(0), column.name()));
            case SCALE -> scale(Numbers.parse(call.typed()));
            case INSERT -> add("Add a row to ", List.of(Map.of()), Map.of());
            case DUPLICATE -> duplicate();
            case DELETE -> delete();
            case REVERT ->
                scenario.run(
                        "Revert to the parent in " + table, draft -> draft.revert(table, ids(selected()), names()));
            case RENAME -> rename();
            case RENAME_COLUMN -> renameColumn(columns.get(0).name());
            case REMOVE_COLUMN ->
                scenario.run(
                        "Remove the column " + String.join(", ", names()) + " from " + table,
                        draft -> names().forEach(column -> draft.removeColumn(table, column)));
            default -> throw new IllegalArgumentException(call.kind() + " is no command on a selection");
        }
        return destination;
    }

    private void write(String summary, BiFunction<Line, Column, String> text) {
        List<CellEdit> edits = new ArrayList<>();
        lines.forEach(line -> columns.forEach(column -> edit(edits, line, column.name(), text.apply(line, column))));
        WriteResult written = scenario.call(summary, draft -> draft.set(table, edits));
        ConflictDialog.resolve(scenario, view, written.conflicts());
    }

    private void edit(List<CellEdit> edits, Line line, String column, String text) {
        String seen = view.text(line, column);
        if (!line.isRemoved() && !seen.equals(text)) {
            edits.add(new CellEdit(line.id(), column, seen, text));
        }
    }

    private void scale(double percent) {
        List<Column> identity = view.schema().map(TableSchema::identity).orElse(List.of());
        List<String> left = new ArrayList<>();
        write("Scale cells of " + table + " by " + Numbers.format(percent) + "%", (line, column) -> {
            String text = view.text(line, column.name());
            double scaled = Numbers.parse(text) * (1 + percent / 100);
            if (column.isNumber() && !identity.contains(column) && Double.isFinite(scaled)) {
                return Numbers.format(scaled);
            }
            left.add(text);
            return text;
        });
        if (!left.isEmpty()) {
            Toasts.done(
                    "Left as they were: " + Phrases.count(left.size(), "cell") + " with a blank, a name or a series.");
        }
    }

    /** Cell for cell from the cursor on; by column if the block has a header, and by key if that has the key too. */
    private void paste() {
        Range at = call.selection();
        List<String> targets = SheetListing.slice(listing.columns(), at.left(), Integer.MAX_VALUE).stream()
                .map(Column::name)
                .toList();
        Imported pasted = new ScenarioReader(Engine.catalog()).paste(table, targets, call.typed());
        Sheet block = pasted.layer().sheets().get(0);
        if (block.rows().isEmpty()) {
            throw new RefusedException("The clipboard holds no cells to paste.");
        }
        boolean headed = block.rows().get(0).number() > 1;
        if (headed && hasKey(block)) {
            scenario.run("Paste into " + table, draft -> draft.merge(table, cells(block)));
            Toasts.done("Matched " + Phrases.count(block.rows().size(), "row") + " by key, as the block has a header.");
        } else if (!headed && block.rows().size() == 1 && block.columns().size() == 1 && !lines.isEmpty()) {
            write("Paste into " + table, (line, column) -> block.rows().get(0).cell(0));
        } else {
            pasteInPlace(block, at);
        }
        if (!pasted.conversions().isEmpty()) {
            Toasts.done(String.join(" ", pasted.conversions()));
        }
        pasted.warnings().stream().findFirst().ifPresent(warning -> Toasts.problem(warning.describe()));
    }

    private boolean hasKey(Sheet block) {
        return view.schema()
                .filter(schema -> schema.key().stream().allMatch(column -> block.indexOf(column.name()) >= 0))
                .isPresent();
    }

    private void pasteInPlace(Sheet block, Range at) {
        List<Map<String, String>> rows = cells(block);
        List<Line> over = SheetListing.slice(listing.lines(), at.top(), Integer.MAX_VALUE).stream()
                .filter(line -> !line.isRemoved())
                .limit(rows.size())
                .toList();
        List<CellEdit> edits = new ArrayList<>();
        for (int i = 0; i < over.size(); i++) {
            Line line = over.get(i);
            rows.get(i).forEach((column, text) -> edit(edits, line, column, text));
        }
        WriteResult written = scenario.call("Paste into " + table, draft -> {
            WriteResult set = draft.set(table, edits);
            draft.insert(table, null, rows.subList(over.size(), rows.size()));
            return set;
        });
        ConflictDialog.resolve(scenario, view, written.conflicts());
        destination = shown -> {
            var spread = block.columns().stream().mapToInt(shown::indexOf).summaryStatistics();
            return new Range(at.top(), at.top() + rows.size() - 1, spread.getMin(), spread.getMax());
        };
    }

    private static List<Map<String, String>> cells(Sheet block) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (Row row : block.rows()) {
            Map<String, String> cells = new LinkedHashMap<>();
            block.columns().forEach(column -> cells.put(column, row.cell(cells.size())));
            rows.add(cells);
        }
        return rows;
    }

    /** A copy of an entity that has a name of its own gets another, so that it is a new one. */
    private void duplicate() {
        String key = view.columns().get(0).name();
        Set<String> taken = new HashSet<>(view.values(key));
        Map<String, String> names = new LinkedHashMap<>();
        List<Map<String, String>> copies = new ArrayList<>();
        for (Line line : selected()) {
            Map<String, String> cells = view.cells(line);
            if (view.givesNames() && !line.text(0).isEmpty()) {
                cells.put(key, names.computeIfAbsent(line.text(0), name -> Phrases.unused(name + " copy", taken)));
                taken.add(cells.get(key));
            }
            copies.add(cells);
        }
        add("Duplicate rows of ", copies, names);
    }

    private void add(String summary, List<Map<String, String>> rows, Map<String, String> copied) {
        RowId after = lines.isEmpty() ? null : lines.get(lines.size() - 1).id();
        RowId first = scenario.call(summary + table, draft -> {
                    draft.copyParts(table, copied);
                    return draft.insert(table, after, rows);
                })
                .get(0);
        destination = shown -> new Range(shown.indexOf(first), shown.indexOf(first) + rows.size() - 1, 0, 0);
    }

    private void delete() {
        Deletion.ask(scenario, table, ids(selected()));
        destination = shown -> Range.at(call.selection().top(), call.selection().left());
    }

    private void rename() {
        String from = selected().get(0).text(0);
        Prompt.text(
                "Rename " + Names.quote(from) + " everywhere",
                "New name",
                from,
                "Rename",
                to -> scenario.run("Rename " + from + " to " + to, draft -> draft.rename(table, from, to)));
    }

    private void renameColumn(String from) {
        Prompt.text(
                "Rename the column " + Names.quote(from),
                "New name",
                from,
                "Rename",
                to -> scenario.run(
                        "Rename the column " + from + " to " + to, draft -> draft.renameColumn(table, from, to)));
    }

    private List<Line> selected() {
        if (lines.isEmpty()) {
            throw new RefusedException("Select the rows first.");
        }
        return lines;
    }

    private static List<RowId> ids(List<Line> lines) {
        return lines.stream().map(Line::id).toList();
    }

    private List<String> names() {
        return columns.stream().map(Column::name).toList();
    }
}
