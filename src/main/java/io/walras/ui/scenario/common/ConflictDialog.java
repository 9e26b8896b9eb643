package io.walras.ui.scenario.common;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Paragraph;
import io.walras.ui.Prompt;
import io.walras.workspace.CellEdit;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.WriteResult;
import io.walras.workspace.WriteResult.Conflict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows the later of two writers of a cell both values, to choose between. */
public final class ConflictDialog {
    private static final int WITHOUT_SCROLLING = 10;

    private ConflictDialog() {}

    /** The table is as this writer last saw it. Nothing shows when there is no conflict. */
    public static void resolve(OpenScenario scenario, LayeredTable seen, List<Conflict> conflicts) {
        if (conflicts.isEmpty()) {
            return;
        }
        Map<RowId, Line> lines = seen.findAll(
                conflicts.stream().map(conflict -> conflict.mine().row()).toList());
        Grid<Conflict> grid = new Grid<>();
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addColumn(conflict -> Optional.ofNullable(lines.get(conflict.mine().row()))
                        .map(seen::label)
                        .orElse("row " + conflict.mine().row().label()))
                .setHeader("Row");
        grid.addColumn(conflict -> conflict.mine().column()).setHeader("Column");
        grid.addColumn(conflict -> conflict.theirs() == null ? "(row deleted)" : shown(conflict.theirs()))
                .setHeader("Theirs");
        grid.addColumn(conflict -> shown(conflict.mine().text())).setHeader("Yours");
        grid.setItems(conflicts);
        grid.setAllRowsVisible(conflicts.size() <= WITHOUT_SCROLLING);
        Prompt prompt = new Prompt(
                "Someone else wrote here first",
                new Paragraph("While you were editing " + seen.name() + ", someone changed "
                        + (conflicts.size() == 1 ? "the same cell" : conflicts.size() + " of the same cells")
                        + ". Theirs is saved. Which should stay?"),
                grid);
        prompt.setWidth("38rem");
        prompt.setCloseOnEsc(false);
        prompt.dismissedBy("Keep theirs").ask("Use mine", () -> overrule(scenario, seen, lines, conflicts));
    }

    /** A row that was deleted comes back as this writer saw it. */
    private static void overrule(
            OpenScenario scenario, LayeredTable seen, Map<RowId, Line> lines, List<Conflict> conflicts) {
        List<CellEdit> edits = new ArrayList<>();
        Map<RowId, Map<String, String>> deleted = new LinkedHashMap<>();
        for (Conflict conflict : conflicts) {
            CellEdit mine = conflict.mine();
            if (conflict.theirs() == null) {
                deleted.computeIfAbsent(
                                mine.row(),
                                row -> Optional.ofNullable(lines.get(row))
                                        .map(seen::cells)
                                        .orElseGet(LinkedHashMap::new))
                        .put(mine.column(), mine.text());
            } else {
                edits.add(new CellEdit(mine.row(), mine.column(), conflict.theirs(), mine.text()));
            }
        }
        WriteResult written = scenario.call("Edit " + seen.name(), draft -> {
            draft.insert(seen.name(), null, List.copyOf(deleted.values()));
            return edits.size() == 1 ? draft.type(seen.name(), edits.get(0)) : draft.set(seen.name(), edits);
        });
        resolve(scenario, seen, written.conflicts());
    }

    private static String shown(String text) {
        return text.isEmpty() ? "(blank)" : text;
    }
}
