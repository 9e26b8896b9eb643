package io.walras.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.walras.access.Caller;
import io.walras.engine.Formulas;
import io.walras.engine.SolveOptions.Method;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.RunFilter;
import io.walras.runs.RunProgress;
import io.walras.runs.RunResults;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.solver.SearchProgress;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Runs")
class RunController {
    private final Runs runs;

    record RunRequest(
            @Nullable Map<String, String> settings,
            @Nullable String engine) {}

    record Finding(String severity, String table, int row, String column, String message) {}

    record SearchEntry(int programs, int open, @Nullable Double gap, boolean stopped) {}

    record IndicatorEntry(
            String indicator,
            String year,
            String period,
            @Nullable Double value,
            String unit) {}

    record TableEntry(String name, int rows, List<String> columns) {}

    RunController(Runs runs) {
        this.runs = runs;
    }

    @Operation(summary = "Run a scenario as it stands, with any settings laid over its own")
    @PostMapping("/scenarios/{id}/runs")
    @ResponseStatus(HttpStatus.ACCEPTED)
    RunEntry submit(Caller caller, @PathVariable UUID id, @RequestBody(required = false) @Nullable RunRequest body) {
        RunRequest request = body == null ? new RunRequest(null, null) : body;
        Method method = RunWords.parse("engine", request.engine(), Method.class).orElse(Method.INTERIOR_POINT);
        return RunEntry.of(runs.submit(caller, id, RunWords.orEmpty(request.settings()), method));
    }

    @Operation(summary = "List your teams' runs, newest first")
    @GetMapping("/runs")
    List<RunEntry> list(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID scenario,
            @RequestParam(required = false) @Nullable UUID sweep,
            @RequestParam(required = false) @Nullable String status,
            @RequestParam(defaultValue = "0") int offset,
            @RequestParam(defaultValue = "100") int limit) {
        RunWords.requirePage(offset, limit);
        RunFilter filter = new RunFilter(
                scenario,
                sweep,
                RunWords.parse("status", status, RunStatus.class).orElse(null),
                true);
        return runs.list(caller, filter, offset, limit).stream()
                .map(RunEntry::of)
                .toList();
    }

    @Operation(summary = "Get a run's status, and its summary once it has one")
    @GetMapping("/runs/{id}")
    RunEntry get(Caller caller, @PathVariable UUID id) {
        return RunEntry.of(runs.get(caller, id));
    }

    @Operation(summary = "List a run's warnings, and the cells at fault if it was not solved")
    @GetMapping("/runs/{id}/findings")
    List<Finding> findings(Caller caller, @PathVariable UUID id) {
        return runs.findings(caller, id).stream()
                .map(problem -> new Finding(
                        RunWords.of(problem.severity()),
                        problem.at().table(),
                        problem.at().row(),
                        problem.at().column(),
                        problem.message()))
                .toList();
    }

    @Operation(
            summary = "List the values of a run's indicators",
            description = "The year and the period are blank where the window is wider. A division by 0 gives null.")
    @GetMapping("/runs/{id}/indicators")
    List<IndicatorEntry> indicators(Caller caller, @PathVariable UUID id) {
        RunResults results = runs.results(caller, id);
        if (!results.has(Formulas.INDICATORS.name())) {
            return List.of();
        }
        ResultTable table = results.table(Formulas.INDICATORS.name());
        ResultColumn.Figures values = table.figures("value");
        return IntStream.range(0, table.size())
                .mapToObj(row -> new IndicatorEntry(
                        table.labels("indicator").text(row),
                        table.labels("year").text(row),
                        table.labels("period").text(row),
                        Double.isFinite(values.value(row)) ? values.value(row) : null,
                        table.labels("unit").text(row)))
                .toList();
    }

    @Operation(summary = "List a run's result tables")
    @GetMapping("/runs/{id}/tables")
    List<TableEntry> tables(Caller caller, @PathVariable UUID id) {
        RunResults results = runs.results(caller, id);
        return results.tables().stream()
                .map(name -> new TableEntry(name, results.size(name), results.columns(name)))
                .toList();
    }

    @Operation(summary = "Get a result table as CSV", description = "A query such as ?node=A keeps only those rows.")
    @GetMapping("/runs/{id}/tables/{name}.csv")
    void table(
            Caller caller,
            @PathVariable UUID id,
            @PathVariable String name,
            @RequestParam Map<String, String> where,
            HttpServletResponse response)
            throws IOException {
        ResultTable table = runs.results(caller, id).slice(name, where);
        response.setContentType("text/csv;charset=UTF-8");
        ResultWriter.csv(table, response.getOutputStream());
    }

    @Operation(summary = "Cancel a run", description = "A run that has finished stays as it is.")
    @PostMapping("/runs/{id}/cancel")
    RunEntry cancel(Caller caller, @PathVariable UUID id) {
        runs.cancel(caller, id);
        return get(caller, id);
    }

    @Operation(
            summary = "Get how far a run's search over whole units has come",
            description = "The gap is null until there is a plan.")
    @GetMapping("/runs/{id}/search")
    SearchEntry search(Caller caller, @PathVariable UUID id) {
        RunProgress progress = runs.progress(caller, id);
        SearchProgress search =
                Objects.requireNonNullElse(progress.search(), new SearchProgress(0, 0, Double.POSITIVE_INFINITY));
        return new SearchEntry(
                search.programs(),
                search.open(),
                Double.isFinite(search.gap()) ? search.gap() : null,
                progress.stopped());
    }

    @Operation(
            summary = "Stop a run's search over whole units, and keep its best plan",
            description = "The run goes on to price that plan. A run that has finished stays as it is.")
    @PostMapping("/runs/{id}/stop")
    RunEntry stop(Caller caller, @PathVariable UUID id) {
        runs.stopSearch(caller, id);
        return get(caller, id);
    }

    @Operation(summary = "Delete a run for good")
    @DeleteMapping("/runs/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @PathVariable UUID id) {
        runs.delete(caller, id);
    }
}
