package io.walras.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.access.RefusedException;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.RunStatus;
import io.walras.runs.Studies;
import io.walras.runs.Study;
import io.walras.runs.StudyResults;
import io.walras.study.SamplePlan;
import io.walras.study.StudyPlan;
import io.walras.study.sample.Sample;
import io.walras.tables.Names;
import io.walras.tables.ResultTable;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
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
@Tag(name = "Studies")
class StudyController {

    private final Studies studies;

    /**
     * A study as the API shows it.
     *
     * @param steps the draws or solves that are done
     */
    record StudyEntry(
            UUID id,
            String status,
            String url,
            String message,
            UUID scenario,
            StudyRequest request,
            int steps,
            @Nullable UUID variant,
            String author,
            Instant createdAt) {

        static StudyEntry of(Study study) {
            return new StudyEntry(
                    study.id(),
                    study.status().word(),
                    PageLinks.url("studies/" + study.id()),
                    study.message(),
                    study.scenario(),
                    StudyRequest.of(study.name(), study.plan()),
                    study.steps(),
                    study.variant(),
                    study.author().name(),
                    study.createdAt());
        }
    }

    StudyController(Studies studies) {
        this.studies = studies;
    }

    @Operation(summary = "Seek, sample or calibrate a scenario as it stands")
    @PostMapping("/scenarios/{id}/studies")
    @ResponseStatus(HttpStatus.ACCEPTED)
    StudyEntry start(Caller caller, @PathVariable UUID id, @RequestBody StudyRequest request) {
        return StudyEntry.of(studies.start(caller, id, request.name(), request.toPlan()));
    }

    @Operation(summary = "List your teams' studies, newest first")
    @GetMapping("/studies")
    List<StudyEntry> list(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID scenario,
            @RequestParam(defaultValue = "0") int offset,
            @RequestParam(defaultValue = "100") int limit) {
        RunWords.requirePage(offset, limit);
        return studies.list(caller, scenario, offset, limit).stream()
                .map(StudyEntry::of)
                .toList();
    }

    @Operation(summary = "Get a study's status and progress, and the variant that it made")
    @GetMapping("/studies/{id}")
    StudyEntry get(Caller caller, @PathVariable UUID id) {
        return StudyEntry.of(studies.get(caller, id));
    }

    @Operation(
            summary = "Get a study's table as CSV",
            description = "Seeking has seek and steps; a sample draws, outcomes and spread; a calibration fit."
                    + " With minus, a sample's figures are less those of another with the same draws.")
    @GetMapping("/studies/{id}/tables/{name}.csv")
    void table(
            Caller caller,
            @PathVariable UUID id,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable UUID minus,
            HttpServletResponse response)
            throws IOException {
        StudyPlan plan = studies.get(caller, id).plan();
        if (minus != null
                && !(plan instanceof SamplePlan own
                        && own.pairsWith(studies.get(caller, minus).plan()))) {
            throw new RefusedException("Only two samples with the same seed and number of draws have a difference.");
        }
        StudyResults results = results(caller, id);
        ResultTable table = plan instanceof SamplePlan
                ? table(
                        minus == null
                                ? results.sample()
                                : results.sample().minus(results(caller, minus).sample()),
                        name)
                : results.table(name);
        response.setContentType("text/csv;charset=UTF-8");
        ResultWriter.csv(table, response.getOutputStream());
    }

    private StudyResults results(Caller caller, UUID id) {
        RunStatus status = studies.get(caller, id).status();
        return studies.results(caller, id)
                .filter(results -> status == RunStatus.SOLVED || status == RunStatus.INFEASIBLE)
                .orElseThrow(
                        () -> new RefusedException("This study has no results: its status is " + status.word() + "."));
    }

    private static ResultTable table(Sample sample, String name) {
        return Stream.of(sample.draws(), sample.outcomes(), sample.spread())
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "A sample has no table " + Names.quote(name) + ". It has draws, outcomes and spread."));
    }

    @Operation(summary = "Cancel a study", description = "A study that has ended stays as it is.")
    @PostMapping("/studies/{id}/cancel")
    StudyEntry cancel(Caller caller, @PathVariable UUID id) {
        studies.cancel(caller, id);
        return get(caller, id);
    }

    @Operation(summary = "Delete a study for good", description = "A variant that it made stays.")
    @DeleteMapping("/studies/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @PathVariable UUID id) {
        studies.delete(caller, id);
    }
}
