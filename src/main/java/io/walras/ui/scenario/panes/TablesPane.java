package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.html.Div;
import io.walras.engine.Engine;
import io.walras.engine.Formulas;
import io.walras.tables.CoreTables;
import io.walras.ui.ActionMenu;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.ProblemList;
import io.walras.ui.scenario.sheet.Presence;
import io.walras.ui.scenario.sheet.TablePanel;
import io.walras.workspace.RowId;
import io.walras.workspace.Snapshot;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The list of tables, the one that is open, and the scenario's problems beneath it. */
public final class TablesPane extends Div {
    private final OpenScenario scenario;
    private final Presence presence;
    private final TableNav nav;
    private final Div main = new Div();
    private final ProblemList problems;
    private @Nullable TablePanel panel;

    public TablesPane(OpenScenario scenario, Presence presence) {
        this.scenario = scenario;
        this.presence = presence;
        this.nav = new TableNav(scenario);
        this.problems = new ProblemList(scenario);
        addClassName("w-tables");
        main.add(problems);
        add(nav, main);
        scenario.watch(this, () -> problems.showCauses(scenario.causes()));
    }

    /** Without a table that is known, it stays at the one it has or opens the first. */
    public void open(Optional<String> wanted, Optional<RowId> row, String column) {
        Snapshot snapshot = scenario.snapshot();
        String table = wanted.filter(snapshot::knows)
                .map(name -> snapshot.table(name).name())
                .orElseGet(() -> panel == null ? first() : panel.table());
        if (panel == null || !panel.table().equals(table)) {
            if (panel != null) {
                main.remove(panel);
            }
            panel = new TablePanel(scenario, presence, table);
            if (table.equals(Formulas.RULES.name()) && scenario.editable()) {
                panel.addTool(ActionMenu.quiet("Common policies…", () -> RowForm.addRule(scenario)));
            }
            main.addComponentAsFirst(panel);
            nav.mark(table);
        }
        if (row.isPresent() || !column.isEmpty()) {
            panel.sheet().goTo(row, column);
        }
    }

    /** The first table of entities: time and settings have other places to be seen in. */
    private static String first() {
        return Engine.catalog().tables().stream()
                .filter(table -> !table.equals(CoreTables.PERIODS)
                        && !table.equals(CoreTables.SERIES)
                        && !table.equals(CoreTables.SETTINGS))
                .findFirst()
                .orElseThrow()
                .name();
    }
}
