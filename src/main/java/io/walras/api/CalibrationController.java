package io.walras.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.api.ScenarioProblems.ProblemEntry;
import io.walras.runs.pool.Calibrations;
import io.walras.workspace.Fit;
import io.walras.workspace.Fits;
import io.walras.workspace.Scenarios;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/scenarios/{id}")
@Tag(name = "Scenarios")
class CalibrationController {
    private final Calibrations calibrations;
    private final Fits fits;
    private final Scenarios scenarios;

    record VariantName(@Nullable String name) {}

    /** Of the calibrated variant. It is {@code stale} once that variant or a parent has been edited. */
    record FitEntry(UUID id, String url, boolean stale, List<Fit.Point> fit, List<ProblemEntry> warnings) {}

    CalibrationController(Calibrations calibrations, Fits fits, Scenarios scenarios) {
        this.calibrations = calibrations;
        this.fits = fits;
        this.scenarios = scenarios;
    }

    @Operation(summary = "Make the variant that reproduces the observed_ tables, and answer when it is there")
    @PostMapping("/calibrate")
    ResponseEntity<FitEntry> calibrate(
            Caller caller, @PathVariable UUID id, @RequestBody(required = false) @Nullable VariantName body)
            throws InterruptedException {
        UUID variant = calibrations.calibrate(caller, id, body == null ? null : body.name());
        return ResponseEntity.created(URI.create(PageLinks.url("api/v1/scenarios/" + variant)))
                .body(fit(caller, variant));
    }

    @Operation(summary = "Read observed against modelled, for a variant that a calibration made")
    @GetMapping("/fit")
    FitEntry fit(Caller caller, @PathVariable UUID id) {
        Fit fit = fits.of(caller, id).orElseThrow(() -> new NotFoundException("No calibration made this scenario."));
        return new FitEntry(
                id,
                ScenarioController.page(id) + "?tab=calibration",
                fit.revision() != scenarios.open(caller, id).revision(),
                fit.points(),
                ScenarioProblems.warnings(fit.notes()));
    }
}
