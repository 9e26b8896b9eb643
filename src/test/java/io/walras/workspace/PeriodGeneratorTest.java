package io.walras.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.access.RefusedException;
import io.walras.engine.Engine;
import io.walras.tables.Problem;
import io.walras.tables.Sheet;
import io.walras.workspace.PeriodGenerator.State;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeriodGeneratorTest {
    private static final List<State> WEATHER = List.of(new State("dry", 0.25), new State("wet", 0.75));

    private static List<String> lines(Sheet sheet) {
        assertThat(Engine.check(List.of(Samples.market("Base"), Samples.variant("Time", sheet))))
                .noneMatch(Problem::isError);
        return sheet.rows().stream().map(row -> String.join(",", row.cells())).toList();
    }

    @Test
    void seasonsShareTheYear() {
        assertThat(lines(PeriodGenerator.years(2030, 2, List.of("wet", "dry"))))
                .containsExactly(
                        "2030-wet,2030,wet,4380",
                        "2030-dry,2030,dry,4380",
                        "2031-wet,2031,wet,4380",
                        "2031-dry,2031,dry,4380");
    }

    @Test
    void hoursFormAChain() {
        assertThat(lines(PeriodGenerator.hours(2, 3))).containsExactly("h1,3", "h2,3");
    }

    @Test
    void everyStateFollowsEveryState() {
        assertThat(lines(PeriodGenerator.tree(2030, 2, WEATHER)))
                .containsExactly(
                        "2030-dry,2030,dry,8760,,0.25",
                        "2030-wet,2030,wet,8760,,0.75",
                        "2031-dry-1,2031,dry,8760,2030-dry,0.25",
                        "2031-wet-1,2031,wet,8760,2030-dry,0.75",
                        "2031-dry-2,2031,dry,8760,2030-wet,0.25",
                        "2031-wet-2,2031,wet,8760,2030-wet,0.75");
    }

    @Test
    void whatCannotBeBuiltIsRefusedBeforeItIs() {
        assertThatThrownBy(() -> PeriodGenerator.tree(2030, 60, WEATHER))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("200,000");
        assertThatThrownBy(() -> PeriodGenerator.tree(2030, 2, WEATHER.subList(0, 1)))
                .hasMessageContaining("sum to 1");
        assertThatThrownBy(() -> PeriodGenerator.years(2030, 1, List.of("a", "a")))
                .hasMessageContaining("of its own");
    }
}
