package io.walras.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.walras.access.RefusedException;
import io.walras.study.CalibrationPlan;
import io.walras.study.SamplePlan;
import io.walras.study.SeekPlan;
import io.walras.study.StudyPlan;
import io.walras.study.seek.Goal;
import io.walras.study.seek.Lever;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A study's plan as the API spells it. Seeking takes vary, aim, formula and target; a sample takes draws and seed. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StudyRequest(
        @Nullable String kind,
        @Nullable String name,
        @Nullable List<VariedAddress> vary,
        @Nullable String aim,
        @Nullable String formula,
        @Nullable Double target,
        @Nullable Integer draws,
        @Nullable Long seed) {

    private enum Kind {
        SEEK,
        SAMPLE,
        CALIBRATE
    }

    record VariedAddress(
            @Nullable String address,
            @Nullable Double low,
            @Nullable Double high) {}

    static StudyRequest of(String name, StudyPlan plan) {
        if (plan instanceof SeekPlan seek) {
            Goal goal = seek.goal();
            return new StudyRequest(
                    RunWords.of(Kind.SEEK),
                    name,
                    seek.levers().stream()
                            .map(lever -> new VariedAddress(lever.address(), lever.low(), lever.high()))
                            .toList(),
                    RunWords.of(goal.aim()),
                    goal.formula(),
                    goal.aim() == Goal.Aim.TARGET ? goal.target() : null,
                    null,
                    null);
        }
        return plan instanceof SamplePlan sample
                ? new StudyRequest(
                        RunWords.of(Kind.SAMPLE), name, null, null, null, null, sample.draws(), sample.seed())
                : new StudyRequest(RunWords.of(Kind.CALIBRATE), name, null, null, null, null, null, null);
    }

    StudyPlan toPlan() {
        return switch (RunWords.parse("kind", Objects.requireNonNullElse(kind, ""), Kind.class)
                .orElseThrow()) {
            case SEEK ->
                new SeekPlan(
                        given(vary, "vary").stream().map(StudyRequest::lever).toList(), goal());
            case SAMPLE -> SamplePlan.of(given(draws, "draws"), Objects.requireNonNullElse(seed, 1L));
            case CALIBRATE -> new CalibrationPlan();
        };
    }

    private Goal goal() {
        Goal.Aim wanted = RunWords.parse("aim", aim, Goal.Aim.class).orElse(Goal.Aim.TARGET);
        return new Goal(wanted, given(formula, "formula"), wanted == Goal.Aim.TARGET ? given(target, "target") : 0);
    }

    private static Lever lever(@Nullable VariedAddress typed) {
        VariedAddress varied = given(typed, "address");
        return new Lever(given(varied.address(), "address"), given(varied.low(), "low"), given(varied.high(), "high"));
    }

    private static <T> T given(@Nullable T value, String field) {
        if (value == null) {
            throw new RefusedException("The field " + field + " is missing. Add it.");
        }
        return value;
    }
}
