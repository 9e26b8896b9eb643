package io.walras.study;

import io.walras.engine.Calibration;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Outcome.Verdict;
import io.walras.engine.SolveOptions;
import io.walras.tables.Layer;
import io.walras.tables.Problems;
import java.util.List;
import java.util.Optional;

/** Calibrating, whose one table is the fit. */
public record CalibrationPlan() implements StudyPlan {

    @Override
    public String title() {
        return "Calibrated";
    }

    @Override
    public StudyPlan fittedTo(List<Layer> layers) {
        Engine.check(layers, new Problems()).throwIfErrors();
        return this;
    }

    @Override
    public List<String> parts() {
        return List.of("calibrating");
    }

    @Override
    public Result solve(List<Layer> layers, int part, SolveOptions options, Listener listener) {
        Calibration calibration = Engine.calibrate(layers, options);
        return new Result(
                new Outcome(
                        Verdict.SOLVED,
                        "The calibrated variant is ready.",
                        calibration.notes(),
                        List.of(calibration.fit())),
                Optional.of(calibration.variant()));
    }
}
