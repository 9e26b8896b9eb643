package io.walras.study;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.tables.Layer;
import java.util.List;
import java.util.Optional;

/** What a study is to do, in parts that can each be done alone, anywhere and again. It is stored as JSON. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = SeekPlan.class, name = "seek"),
    @JsonSubTypes.Type(value = SamplePlan.class, name = "sample"),
    @JsonSubTypes.Type(value = CalibrationPlan.class, name = "calibrate")
})
public sealed interface StudyPlan permits SeekPlan, SamplePlan, CalibrationPlan {

    /** Hears how far a part has come. */
    interface Listener {
        /** After each draw or solve, with a line for the log or else blank. */
        void done(int steps, String note);
    }

    /** What comes of one part. */
    record Result(Outcome outcome, Optional<Layer> variant) {
        public Result(Outcome outcome) {
            this(outcome, Optional.empty());
        }
    }

    /** A name for a study that is given none. */
    String title();

    /**
     * The plan as it will be carried out on these layers.
     *
     * @throws io.walras.tables.BadInputException with every problem that shows without solving, if any is an error
     */
    StudyPlan fittedTo(List<Layer> layers);

    /** A label for each part. */
    List<String> parts();

    /** Carries out one part, counted from 0. */
    Result solve(List<Layer> layers, int part, SolveOptions options, Listener listener);
}
