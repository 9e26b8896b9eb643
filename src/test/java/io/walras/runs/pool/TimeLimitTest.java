package io.walras.runs.pool;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.runs.pool.TimeLimit.Action;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeLimitTest {
    @ParameterizedTest
    @CsvSource({"6, 66", "3600, 3960"})
    void aSearchIsStoppedOnceAndKilledOnlyAfterItsGrace(int seconds, int last) {
        TimeLimit limit = new TimeLimit(ofSeconds(seconds));
        assertThat(limit.after(ofSeconds(seconds), true)).isEqualTo(Action.NONE);
        assertThat(limit.after(ofSeconds(seconds + 1), true)).isEqualTo(Action.STOP_SEARCH);
        assertThat(limit.after(ofSeconds(last), true)).isEqualTo(Action.NONE);
        assertThat(limit.after(ofSeconds(last + 1), true)).isEqualTo(Action.KILL);
    }

    @Test
    void anyOtherSolveIsKilledAtTheLimitIfThereIsOne() {
        assertThat(new TimeLimit(ofSeconds(6)).after(ofSeconds(7), false)).isEqualTo(Action.KILL);
        assertThat(new TimeLimit(ofSeconds(0)).after(ofSeconds(7), false)).isEqualTo(Action.NONE);
    }
}
