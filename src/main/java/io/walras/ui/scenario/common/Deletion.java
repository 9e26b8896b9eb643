package io.walras.ui.scenario.common;

import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import io.walras.ui.Prompt;
import io.walras.workspace.Dependents;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.Map;

/** Deletes rows: at once, since it can be undone, unless other rows depend on them. */
public final class Deletion {
    private static final int NAMED = 4;

    private Deletion() {}

    public static void ask(OpenScenario scenario, String table, List<RowId> rows) {
        Snapshot snapshot = scenario.snapshot();
        String summary = "Delete " + Phrases.count(rows.size(), "row") + " of " + table;
        Runnable alone = () -> scenario.run(summary, draft -> draft.delete(table, rows));
        Map<String, List<Line>> dependents = Dependents.of(snapshot, table, rows);
        if (dependents.isEmpty()) {
            alone.run();
            return;
        }
        UnorderedList list = new UnorderedList();
        dependents.forEach((name, lines) -> list.add(new ListItem(Phrases.count(lines.size(), "row") + " of " + name
                + ": "
                + Phrases.some(lines.stream().map(snapshot.table(name)::label).toList(), NAMED))));
        String what = rows.size() > 1
                ? Phrases.count(rows.size(), "row")
                : snapshot.table(table)
                        .find(rows.get(0))
                        .map(snapshot.table(table)::label)
                        .orElse("this row");
        new Prompt("Delete " + what + "?", new Paragraph("These depend on it:"), list)
                .other("Delete it alone", alone)
                .ask(
                        "Delete them too",
                        () -> scenario.run(summary + " and what depends on it", draft -> {
                            Map<String, List<Line>> latest = Dependents.of(draft.snapshot(), table, rows);
                            draft.delete(table, rows);
                            latest.forEach((name, lines) -> draft.delete(
                                    name, lines.stream().map(Line::id).toList()));
                        }));
    }
}
