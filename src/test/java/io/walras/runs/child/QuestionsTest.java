package io.walras.runs.child;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.Outcome;
import io.walras.engine.Progress;
import io.walras.engine.SolveOptions;
import io.walras.runs.Markets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuestionsTest {
    @Test
    void anEndlessSearchStopsAtTheGapOfItsRun() {
        Outcome outcome = new Questions()
                .drivers(
                        List.of(Markets.knapsack()),
                        new Question("summary.cost", "", Set.of(), 0.03),
                        SolveOptions.defaults());

        assertThat(outcome.table("drivers")
                        .where("name", "Town/power")
                        .figures("derivative")
                        .value(0))
                .isCloseTo(8760, within(1e-2));
    }

    @Test
    void aSeriesOutlivesThreeOthersAndNoMore() {
        Questions questions = new Questions();
        int cold = iterations(questions, "mine");

        Stream.of("a", "b", "c").forEach(other -> iterations(questions, other));
        assertThat(iterations(questions, "mine")).isLessThan(cold);

        Stream.of("d", "e", "f", "g").forEach(other -> iterations(questions, other));
        assertThat(iterations(questions, "mine")).isEqualTo(cold);
    }

    private static int iterations(Questions questions, String series) {
        List<Progress> reports = new ArrayList<>();
        questions.whatIf(
                List.of(Markets.ring(3, 4)),
                new Question("", series, Set.of(), 0),
                new SolveOptions(SolveOptions.Method.INTERIOR_POINT, 1, reports::add));
        return (int)
                reports.stream().filter(report -> report.iteration() != null).count();
    }
}
