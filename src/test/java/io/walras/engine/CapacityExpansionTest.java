package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.testing.Shared;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A linear program in which every capacity is a column through all hours. */
class CapacityExpansionTest {
    private static final int HOURS = 336;

    @Test
    void twoWeeksCostWhatTheyDoInPypsaAndNeedOneAttempt() {
        List<Sheet> sheets = Shared.layers("expansion-8760").get(0).sheets().stream()
                .map(sheet -> Set.of("periods", "series").contains(sheet.name())
                        ? new Sheet(sheet.name(), sheet.columns(), sheet.rows().subList(0, HOURS))
                        : sheet)
                .toList();
        Layer cap = Layer.ofSettings("cap", Map.of("CarbonCap", String.valueOf(4e6 * HOURS / 8760)));

        Solution solution = Solver.interiorPoint(SolverSettings.defaults())
                .solve(Engine.program(List.of(new Layer("two weeks", sheets), cap)));

        assertThat(solution.objective()).isCloseTo(210_640_745, withinPercentage(1e-6));
        assertThat(solution.iterations()).isLessThan(50);
    }
}
