package io.walras.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.access.RefusedException;
import io.walras.api.ScenarioProblems.ProblemEntry;
import io.walras.engine.Engine;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problem;
import io.walras.tables.TableSchema;
import io.walras.workspace.Checks;
import io.walras.workspace.Edits;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1/scenarios/{id}/tables/{table}")
@Tag(name = "Scenarios")
class ScenarioTableController {
    private static final int MOST_ROWS = 100_000;

    private final Scenarios scenarios;
    private final Edits edits;
    private final Checks checks;

    record TableRows(long revision, long count, List<Map<String, String>> rows) {}

    /** With a revision, the rows are written only if nobody has edited since. */
    record RowEdits(
            @Nullable List<@Nullable Map<String, @Nullable String>> rows,
            @Nullable Long revision) {}

    record RowsSaved(long revision, List<ProblemEntry> problems, List<ProblemEntry> warnings) {}

    ScenarioTableController(Scenarios scenarios, Edits edits, Checks checks) {
        this.scenarios = scenarios;
        this.edits = edits;
        this.checks = checks;
    }

    @Operation(summary = "Read a table's rows, with its parents' laid under them")
    @GetMapping
    TableRows read(
            Caller caller,
            @PathVariable UUID id,
            @PathVariable String table,
            @RequestParam(defaultValue = "0") int offset,
            @RequestParam(defaultValue = "10000") int limit) {
        Snapshot scenario = scenarios.open(caller, id);
        LayeredTable view = view(scenario, table);
        if (offset < 0 || limit < 0 || limit > MOST_ROWS) {
            throw new RefusedException("Give an offset of 0 or more, and a limit from 0 to " + MOST_ROWS + ".");
        }
        List<String> unused = view.columns().stream()
                .map(Column::name)
                .filter(column -> !view.stores(column))
                .toList();
        List<Map<String, String>> rows =
                view.live().skip(offset).limit(limit).map(view::cells).toList();
        rows.forEach(row -> unused.forEach(row::remove));
        return new TableRows(scenario.revision(), view.live().count(), rows);
    }

    @Operation(summary = "Change, add and remove rows by their keys, as one edit")
    @PatchMapping
    RowsSaved edit(Caller caller, @PathVariable UUID id, @PathVariable String table, @RequestBody RowEdits body) {
        String name = view(scenarios.open(caller, id), table).name();
        long revision = edits.call(caller, id, "Edit " + name + " through the API", draft -> {
            Snapshot before = draft.snapshot();
            if (body.revision() != null && body.revision() != before.revision()) {
                throw new ResponseStatusException(
                        HttpStatus.CONFLICT,
                        "The scenario is at revision " + before.revision() + " by now. Read it again.");
            }
            if (body.rows() == null) {
                throw new RefusedException("Give rows: a list of objects, each with a key and the cells to write.");
            }
            TableSchema schema = before.table(name)
                    .schema()
                    .orElseThrow(() -> new RefusedException(name + " is not a known table, so its rows have no key."));
            draft.merge(
                    name,
                    body.rows().stream()
                            .map(row -> cells(schema, requireNonNullElse(row, Map.of())))
                            .toList());
            return draft.revision();
        });
        List<Problem> problems = checks.of(scenarios.open(caller, id)).join().problems();
        return new RowsSaved(revision, ScenarioProblems.errors(problems), ScenarioProblems.warnings(problems));
    }

    /** A script's slip in a name is refused, since nobody is looking at a grid to notice it. */
    private static Map<String, String> cells(TableSchema schema, Map<String, @Nullable String> row) {
        Map<String, String> cells = new LinkedHashMap<>();
        row.forEach((header, text) -> cells.put(
                schema.column(header)
                        .orElseThrow(() ->
                                new RefusedException(schema.name() + " has no column " + Names.quote(header) + ". "
                                        + Names.suggest(
                                                header,
                                                schema.columnNames(),
                                                "Its columns are " + String.join(", ", schema.columnNames()) + ".")))
                        .name(),
                requireNonNullElse(text, "")));
        for (Column column : schema.key()) {
            if (column.required() && cells.getOrDefault(column.name(), "").isBlank()) {
                throw new RefusedException(
                        "Give " + column.name() + " in every row: it is part of the key of " + schema.name() + ".");
            }
        }
        return cells;
    }

    private static LayeredTable view(Snapshot scenario, String table) {
        if (!scenario.knows(table)) {
            throw new NotFoundException("There is no table " + Names.quote(table) + ". "
                    + Names.suggest(
                            table, Engine.catalog().tableNames(), "The scenario's own are listed in its description."));
        }
        return scenario.table(table);
    }
}
