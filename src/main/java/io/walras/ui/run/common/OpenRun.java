package io.walras.ui.run.common;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.analysis.SolvedRun;
import io.walras.engine.Engine;
import io.walras.runs.Run;
import io.walras.runs.RunResults;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.ui.Download;
import io.walras.ui.scenario.common.ScenarioLinks;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A run as one caller may see it. Every read goes back to the service, which checks the caller's rights again. */
public record OpenRun(Runs runs, Caller caller, Run run) {
    public static OpenRun of(Runs runs, Caller caller, String id) {
        UUID parsed;
        try {
            parsed = UUID.fromString(id.strip());
        } catch (IllegalArgumentException malformed) {
            throw new NotFoundException();
        }
        return new OpenRun(runs, caller, runs.get(caller, parsed));
    }

    public OpenRun refreshed() {
        return new OpenRun(runs, caller, runs.get(caller, run.id()));
    }

    /** A part of a study has no tables of a run. */
    public boolean isSolved() {
        return run.status() == RunStatus.SOLVED && run.study() == null;
    }

    public boolean isVisited() {
        return caller instanceof Caller.Visitor;
    }

    /** How the names of the files that are saved from it begin. */
    public String fileStem() {
        return Download.stem(run.family(), run.title(), run.id());
    }

    public RunResults tables() {
        return runs.results(caller, run.id());
    }

    public SolvedRun results() {
        return read(tables());
    }

    /** Stored tables, under this version's declarations. */
    public static SolvedRun read(RunResults tables) {
        return new SolvedRun(
                Engine.resultCatalog(),
                table -> tables.has(table) ? tables.size(table) : 0,
                (table, column) -> tables.has(table) && tables.columns(table).contains(column)
                        ? tables.table(table, column).column(column)
                        : Optional.empty());
    }

    public List<Layer> inputs() {
        return runs.inputs(caller, run.id()).layers();
    }

    /** Text that opens a cell of the scenario; plain text for a visitor, or where there is no cell. */
    public Component linkTo(Cell cell, String text) {
        return isVisited() || cell.table().isEmpty()
                ? new Span(text)
                : new Anchor(ScenarioLinks.to(run.scenario(), cell), text);
    }
}
