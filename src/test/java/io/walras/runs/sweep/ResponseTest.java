package io.walras.runs.sweep;

import static io.walras.runs.sweep.SweepParameter.ofSetting;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.runs.sweep.Response.Level;
import io.walras.runs.sweep.Response.Observation;
import io.walras.runs.sweep.Response.Swing;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResponseTest {
    private static final SweepParameter A = ofSetting("A", "1", "2");
    private static final SweepParameter B = ofSetting("B", "x", "y");

    @Test
    void aGridSwingsBetweenTheMeansOfEachValue() {
        Response response = new Response(
                SweepPlan.grid(A, B),
                List.of(run(10, "1", "x"), run(2, "1", "y"), run(12, "2", "x"), run(4, "2", "y")));

        assertThat(response.centre()).isEqualTo(7);
        assertThat(response.swings())
                .containsExactly(
                        new Swing(B, new Level("y", 3), new Level("x", 11)),
                        new Swing(A, new Level("1", 6), new Level("2", 8)));
    }

    @Test
    void aListSwingsFromTheUnchangedRunAndPassesOverMissingOnes() {
        Response response = new Response(
                SweepPlan.list(A, B), List.of(run(5, "", ""), run(6, "1", ""), run(9, "2", ""), run(4, "", "y")));

        assertThat(response.centre()).isEqualTo(5);
        assertThat(response.swings())
                .containsExactly(
                        new Swing(A, new Level("unchanged", 5), new Level("2", 9)),
                        new Swing(B, new Level("y", 4), new Level("unchanged", 5)));
    }

    @Test
    void drawsSwingBetweenTheirOuterThirds() {
        SweepParameter drawn = A.between(0, 100);
        Response response = new Response(
                SweepPlan.random(6, 1, drawn),
                List.of(run(1, "90"), run(9, "9"), run(5, "50"), run(7, "10"), run(3, "80"), run(5, "40")));

        assertThat(response.swings()).containsExactly(new Swing(drawn, new Level("high", 2), new Level("low", 8)));
        assertThat(new Response(response.plan(), List.of()).swings()).isEmpty();
    }

    private static Observation run(double outcome, String... point) {
        return new Observation(List.of(point), outcome);
    }
}
