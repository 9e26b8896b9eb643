package io.walras.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.api.ScenarioProblems.ProblemEntry;
import io.walras.engine.Engine;
import io.walras.formats.ScenarioReader;
import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.matpower.Susceptance;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.workspace.Checks;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/api/v1/scenarios")
@Tag(name = "Scenarios")
class ScenarioController {
    private final Scenarios scenarios;
    private final Checks checks;
    private final Teams teams;
    private final Rights rights;

    record ScenarioEntry(
            UUID id,
            String url,
            String name,
            UUID team,
            @Nullable UUID parent,
            Instant edited) {
        static ScenarioEntry of(ScenarioInfo info) {
            return new ScenarioEntry(
                    info.id(), page(info.id()), info.name(), info.team(), info.parent(), info.editedAt());
        }
    }

    /** {@code tables} gives each table's number of rows. */
    record ScenarioDetail(
            @JsonUnwrapped ScenarioEntry scenario,
            Map<String, Long> tables,
            List<ProblemEntry> problems,
            List<ProblemEntry> warnings) {}

    record ScenarioCreated(UUID id, String url, List<String> conversions, List<ProblemEntry> warnings) {}

    record ScenarioChange(@Nullable String name, @Nullable String team) {}

    ScenarioController(Scenarios scenarios, Checks checks, Teams teams, Rights rights) {
        this.scenarios = scenarios;
        this.checks = checks;
        this.teams = teams;
        this.rights = rights;
    }

    static String page(UUID scenario) {
        return PageLinks.url("scenarios/" + scenario);
    }

    @Operation(summary = "List the scenarios of your teams, or those in the bin")
    @GetMapping
    List<ScenarioEntry> list(
            Caller caller,
            @RequestParam(required = false) @Nullable String team,
            @RequestParam(defaultValue = "false") boolean bin) {
        UUID only = team == null ? null : teams.find(caller, team);
        return (bin ? scenarios.bin(caller) : scenarios.list(caller))
                .stream()
                        .filter(info -> only == null || info.team().equals(only))
                        .map(ScenarioEntry::of)
                        .toList();
    }

    @Operation(summary = "Upload a scenario, or with a parent a variant")
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    ResponseEntity<ScenarioCreated> upload(
            Caller caller,
            @RequestPart List<MultipartFile> file,
            @RequestParam(required = false) @Nullable String name,
            @RequestParam(required = false) @Nullable String team,
            @RequestParam(required = false) @Nullable UUID parent,
            @RequestParam(defaultValue = "pglib") String susceptance)
            throws IOException {
        Snapshot beneath = parent == null ? null : scenarios.open(caller, parent);
        UUID owner = beneath == null || team != null ? teams.find(caller, team) : beneath.team();
        if (beneath != null && !owner.equals(beneath.team())) {
            throw new RefusedException("A variant belongs to its parent's team. Leave team out.");
        }
        rights.require(caller, owner, TeamRole.EDITOR);
        Imported imported = read(file, susceptance);
        Layer layer = new Layer(
                name == null || name.isBlank() ? Scenarios.nameOf(imported.layer()) : name,
                imported.layer().sheets());
        List<Layer> layers = new ArrayList<>(beneath == null ? List.of() : beneath.layers());
        layers.add(layer);
        List<Problem> problems = Stream.concat(Engine.check(layers).stream(), imported.warnings().stream())
                .toList();
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new BadInputException(problems);
        }
        UUID id = beneath == null
                ? scenarios.create(caller, owner, layer)
                : scenarios.createVariant(caller, beneath.id(), layer);
        return ResponseEntity.created(URI.create(PageLinks.url("api/v1/scenarios/" + id)))
                .body(new ScenarioCreated(id, page(id), imported.conversions(), ScenarioProblems.warnings(problems)));
    }

    @Operation(summary = "Describe a scenario, with its tables' sizes and its problems")
    @GetMapping("/{id}")
    ScenarioDetail describe(Caller caller, @PathVariable UUID id) {
        Snapshot scenario = scenarios.open(caller, id);
        Map<String, Long> tables = new LinkedHashMap<>();
        scenario.tableNames()
                .forEach(table -> tables.put(table, scenario.table(table).live().count()));
        List<Problem> problems = checks.of(scenario).join().problems();
        return new ScenarioDetail(
                ScenarioEntry.of(scenario.info()),
                tables,
                ScenarioProblems.errors(problems),
                ScenarioProblems.warnings(problems));
    }

    @Operation(
            summary = "Rename a scenario, or move it to another team",
            description = "A move takes its variants, history, runs, sweeps, comments and links along.")
    @PatchMapping("/{id}")
    ScenarioEntry change(Caller caller, @PathVariable UUID id, @RequestBody ScenarioChange body) {
        String team = StringUtils.stripToNull(body.team());
        String name = body.name();
        if (team != null) {
            if (name != null) {
                Scenarios.checkedName(name); // Nothing moves if the name is refused.
            }
            scenarios.move(caller, id, teams.find(caller, team));
        }
        if (name != null || team == null) {
            scenarios.rename(caller, id, requireNonNullElse(name, ""));
        }
        return ScenarioEntry.of(scenarios.info(caller, id));
    }

    @Operation(summary = "Move a scenario to the bin, with its variants")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @PathVariable UUID id) {
        scenarios.delete(caller, id);
    }

    @Operation(summary = "Take a scenario out of the bin")
    @PostMapping("/{id}/restore")
    ScenarioEntry restore(Caller caller, @PathVariable UUID id) {
        scenarios.restore(caller, id);
        return ScenarioEntry.of(scenarios.info(caller, id));
    }

    @Operation(summary = "Download its tables, with its parents' laid under them, as a zip of CSV files")
    @GetMapping("/{id}/export.zip")
    void zip(Caller caller, @PathVariable UUID id, HttpServletResponse response) throws IOException {
        Layer tables = scenarios.open(caller, id).flattened();
        attach(response, "application/zip", "scenario.zip");
        new ScenarioWriter(Engine.catalog()).zip(tables, response.getOutputStream());
    }

    @Operation(summary = "Download the same as a workbook")
    @GetMapping("/{id}/export.xlsx")
    void workbook(Caller caller, @PathVariable UUID id, HttpServletResponse response) throws IOException {
        Layer tables = scenarios.open(caller, id).flattened();
        attach(response, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "scenario.xlsx");
        new ScenarioWriter(Engine.catalog()).workbook(tables, response.getOutputStream());
    }

    private static void attach(HttpServletResponse response, String type, String file) {
        response.setContentType(type);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + file);
    }

    private static Imported read(List<MultipartFile> uploads, String susceptance) throws IOException {
        Susceptance convention = Stream.of(Susceptance.values())
                .filter(known -> known.name().equalsIgnoreCase(susceptance))
                .findFirst()
                .orElseThrow(() -> new RefusedException("Give pglib or matpower as the susceptance."));
        List<InputFile> files = new ArrayList<>();
        long room = Limits.UPLOAD_BYTES;
        for (MultipartFile upload : uploads) {
            room -= upload.getSize();
            if (room < 0) {
                throw new BadInputException(
                        Cell.NOWHERE,
                        "The files are larger than " + Limits.UPLOAD_BYTES / 1_000_000
                                + " MB together. Zip them, or split the scenario.");
            }
            files.add(InputFile.of(requireNonNullElse(upload.getOriginalFilename(), ""), upload.getBytes()));
        }
        String name = files.size() == 1 ? files.get(0).name().replaceFirst("(?<=.)\\.[^.]*$", "") : "";
        return new ScenarioReader(Engine.catalog()).with(convention).read(name, files);
    }
}
