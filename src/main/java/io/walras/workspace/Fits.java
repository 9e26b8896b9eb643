package io.walras.workspace;

import io.walras.access.Caller;
import io.walras.engine.Calibration;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps what calibrations found: each is an ordinary variant, and its {@link Fit}. */
@Service
public class Fits {
    private final Scenarios scenarios;
    private final JdbcClient jdbc;

    Fits(Scenarios scenarios, JdbcClient jdbc) {
        this.scenarios = scenarios;
        this.jdbc = jdbc;
    }

    /** Gives the new variant of the scenario that was calibrated at this revision. */
    @Transactional
    public UUID store(Caller caller, UUID calibrated, long revision, Calibration calibration) {
        Layer shifts = calibration.variant();
        UUID variant = scenarios.createVariant(caller, calibrated, shifts);
        Fit fit = Fit.of(revision, calibration);
        jdbc.sql("insert into calibrations (scenario_id, revision, fit, notes) values (?, ?, ?::json, ?::json)")
                .params(variant, fit.revision(), Sql.toJson(fit.points()), Sql.toJson(fit.notes()))
                .update();
        return variant;
    }

    /** Empty unless a calibration made this scenario. */
    public Optional<Fit> of(Caller caller, UUID id) {
        return jdbc.sql("select * from calibrations where scenario_id = ?")
                .param(scenarios.info(caller, id).id())
                .query((row, n) -> new Fit(
                        row.getLong("revision"),
                        Sql.json(row, "fit", Fit.Point[].class),
                        Sql.json(row, "notes", Problem[].class)))
                .optional();
    }
}
