package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.analysis.Results;
import io.walras.runs.Run;
import io.walras.runs.RunResults;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.ui.scenario.common.ScenarioLinks;
import java.util.List;
import java.util.UUID;

/** A run as one caller may see it. Every read goes back to the service, which checks the caller's rights again. */
record OpenRun(Runs runs, Caller caller, Run run) {
    static OpenRun of(Runs runs, Caller caller, String id) {
        UUID parsed;
        try {
            parsed = UUID.fromString(id.strip());
        } catch (IllegalArgumentException malformed) {
            throw new NotFoundException();
        }
        return new OpenRun(runs, caller, runs.get(caller, parsed));
    }

    OpenRun refreshed() {
        return new OpenRun(runs, caller, runs.get(caller, run.id()));
    }

    boolean isSolved() {
        return run.status() == RunStatus.SOLVED;
    }

    boolean isVisited() {
        return caller instanceof Caller.Visitor;
    }

    RunResults tables() {
        return runs.results(caller, run.id());
    }

    Results results() {
        RunResults tables = tables();
        return new Results(
                table -> tables.has(table) ? tables.size(table) : 0,
                (table, column) -> tables.table(table, column).columns().get(0));
    }

    List<Layer> inputs() {
        return runs.inputs(caller, run.id()).layers();
    }

    /** Text that opens a cell of the scenario; plain text for a visitor, or where there is no cell. */
    Component linkTo(Cell cell, String text) {
        return isVisited() || cell.table().isEmpty()
                ? new Span(text)
                : new Anchor(ScenarioLinks.to(run.scenario(), cell), text);
    }
}
