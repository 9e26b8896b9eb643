package io.walras.study;

import io.walras.engine.Outcome;
import io.walras.engine.Outcome.Verdict;
import io.walras.engine.SolveOptions;
import io.walras.study.seek.Goal;
import io.walras.study.seek.Lever;
import io.walras.study.seek.Seeker;
import io.walras.tables.Layer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Seeking, whose answer becomes a variant. A target out of reach is infeasible, and gives none. */
public record SeekPlan(List<Lever> levers, Goal goal) implements StudyPlan {

    @Override
    public String title() {
        return "Seek " + goal.describe();
    }

    @Override
    public StudyPlan fittedTo(List<Layer> layers) {
        var unused = new Seeker(layers, levers, goal);
        return this;
    }

    @Override
    public List<String> parts() {
        return List.of("seeking");
    }

    @Override
    public Result solve(List<Layer> layers, int part, SolveOptions options, Listener listener) {
        Seeker seeker = new Seeker(layers, levers, goal);
        Seeker.Found found =
                seeker.seek(options.withTables(Set.of()), step -> listener.done(step.number(), step.describe()));
        return new Result(
                new Outcome(
                        found.met() ? Verdict.SOLVED : Verdict.INFEASIBLE,
                        found.message(),
                        Stream.concat(seeker.warnings().stream(), seeker.newFindings(found).stream())
                                .toList(),
                        List.of(found.answer(), found.steps())),
                found.variant().filter(variant -> found.met()));
    }
}
