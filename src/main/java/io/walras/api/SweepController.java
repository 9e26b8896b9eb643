package io.walras.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.walras.access.Caller;
import io.walras.engine.SolveOptions.Method;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.RunStatus;
import io.walras.runs.Sweep;
import io.walras.runs.Sweeps;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepParameter.Span;
import io.walras.runs.sweep.SweepPlan;
import io.walras.runs.sweep.SweepPlan.Design;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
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
@Tag(name = "Sweeps")
class SweepController {
    private final Sweeps sweeps;

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record ParameterEntry(
            @Nullable String setting,
            @Nullable String rule,
            @Nullable String table,
            @Nullable String column,
            @Nullable Map<String, String> where,
            @Nullable List<String> values,
            @Nullable Double min,
            @Nullable Double max) {

        static ParameterEntry of(SweepParameter parameter) {
            Span span = parameter.span();
            return new ParameterEntry(
                    parameter.setting(),
                    parameter.rule(),
                    parameter.table(),
                    parameter.column(),
                    parameter.where(),
                    parameter.values(),
                    span == null ? null : span.least(),
                    span == null ? null : span.most());
        }

        SweepParameter toParameter() {
            return new SweepParameter(
                    requireNonNullElse(setting, ""),
                    requireNonNullElse(table, ""),
                    requireNonNullElse(column, ""),
                    RunWords.orEmpty(where),
                    values == null
                            ? List.of()
                            : values.stream()
                                    .map(value -> requireNonNullElse(value, ""))
                                    .toList(),
                    min == null && max == null
                            ? null
                            : new Span(requireNonNullElse(min, Double.NaN), requireNonNullElse(max, Double.NaN)),
                    requireNonNullElse(rule, ""));
        }
    }

    record SweepRequest(
            @Nullable String name,
            @Nullable String design,
            @Nullable List<ParameterEntry> parameters,
            @Nullable Map<String, String> settings,
            int draws,
            long seed,
            @Nullable String engine) {

        SweepPlan toPlan() {
            ParameterEntry blank = new ParameterEntry(null, null, null, null, null, null, null, null);
            List<ParameterEntry> entries = requireNonNullElse(parameters, List.of());
            return new SweepPlan(
                    RunWords.parse("design", design, Design.class).orElse(draws == 0 ? Design.GRID : Design.RANDOM),
                    entries.stream()
                            .map(entry -> requireNonNullElse(entry, blank).toParameter())
                            .toList(),
                    RunWords.orEmpty(settings),
                    draws,
                    seed);
        }
    }

    record SweepEntry(
            UUID id,
            String status,
            String url,
            String name,
            UUID scenario,
            String design,
            List<ParameterEntry> parameters,
            Map<String, String> settings,
            long seed,
            String author,
            Instant createdAt,
            Map<String, Integer> counts) {

        static SweepEntry of(Sweep sweep) {
            Map<String, Integer> counts = new LinkedHashMap<>();
            for (RunStatus status : RunStatus.values()) {
                counts.put(status.word(), sweep.count(status));
            }
            return new SweepEntry(
                    sweep.id(),
                    sweep.unfinished() > 0 ? "running" : "finished",
                    PageLinks.url("sweeps/" + sweep.id()),
                    sweep.name(),
                    sweep.scenario(),
                    RunWords.of(sweep.plan().design()),
                    sweep.plan().parameters().stream().map(ParameterEntry::of).toList(),
                    sweep.plan().settings(),
                    sweep.plan().seed(),
                    sweep.author(),
                    sweep.createdAt(),
                    counts);
        }
    }

    record MemberEntry(List<String> values, RunEntry run) {}

    SweepController(Sweeps sweeps) {
        this.sweeps = sweeps;
    }

    @Operation(
            summary =
                    "Start a sweep: vary settings or rules, or scale a column of chosen rows, over a list, a grid or random draws")
    @PostMapping("/scenarios/{id}/sweeps")
    @ResponseStatus(HttpStatus.ACCEPTED)
    SweepEntry start(Caller caller, @PathVariable UUID id, @RequestBody SweepRequest body) {
        Method method = RunWords.parse("engine", body.engine(), Method.class).orElse(Method.INTERIOR_POINT);
        return SweepEntry.of(sweeps.start(caller, id, requireNonNullElse(body.name(), ""), body.toPlan(), method));
    }

    @Operation(summary = "List your teams' sweeps, newest first")
    @GetMapping("/sweeps")
    List<SweepEntry> list(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID scenario,
            @RequestParam(defaultValue = "0") int offset,
            @RequestParam(defaultValue = "100") int limit) {
        RunWords.requirePage(offset, limit);
        return sweeps.list(caller, scenario, offset, limit).stream()
                .map(SweepEntry::of)
                .toList();
    }

    @Operation(summary = "Get a sweep's plan, and how many of its runs have each status")
    @GetMapping("/sweeps/{id}")
    SweepEntry get(Caller caller, @PathVariable UUID id) {
        return SweepEntry.of(sweeps.get(caller, id));
    }

    @Operation(summary = "List a sweep's runs, each with its values of the parameters")
    @GetMapping("/sweeps/{id}/runs")
    List<MemberEntry> members(Caller caller, @PathVariable UUID id) {
        return sweeps.members(caller, id).stream()
                .map(member -> new MemberEntry(member.point(), RunEntry.of(member.run())))
                .toList();
    }

    @Operation(
            summary = "Get a sweep's runs as CSV: the parameters, the status, the summary and the indicators of each")
    @GetMapping("/sweeps/{id}/runs.csv")
    void table(Caller caller, @PathVariable UUID id, HttpServletResponse response) throws IOException {
        var table = sweeps.table(caller, id);
        response.setContentType("text/csv;charset=UTF-8");
        ResultWriter.csv(table, response.getOutputStream());
    }

    @Operation(summary = "Cancel a sweep's runs that have not finished")
    @PostMapping("/sweeps/{id}/cancel")
    SweepEntry cancel(Caller caller, @PathVariable UUID id) {
        sweeps.cancel(caller, id);
        return get(caller, id);
    }

    @Operation(summary = "Delete a sweep and its runs for good")
    @DeleteMapping("/sweeps/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @PathVariable UUID id) {
        sweeps.delete(caller, id);
    }
}
