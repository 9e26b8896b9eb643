package io.walras.solver.presolve;

import static io.walras.solver.Optimality.assertOptimal;
import static io.walras.solver.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.solver.Program;
import io.walras.solver.Sketch;
import io.walras.solver.Solution;
import io.walras.solver.Status;
import org.junit.jupiter.api.Test;

class PresolveTest {
    @Test
    void demandWithoutSupplyIsPricedAtItsHighestIntercept() {
        Solution solution = new Sketch()
                .variable(0, INF, -10, 1)
                .variable(0, INF, -12, 1)
                .row(0, 0, -1, -1)
                .solve();

        assertThat(solution.iterations()).isZero();
        assertThat(solution.values()).containsExactly(0, 0);
        assertThat(solution.dual(0)).isEqualTo(12);
    }

    /** No land, so no crop, so nothing eaten. The rent is what the first hectare would earn: 2 × 10 − 3. */
    @Test
    void dualsAreRestoredAlongAChainOfReductions() {
        Solution solution = new Sketch()
                .variable(0, INF, 3)
                .variable(0, INF, -10, 1)
                .row(0, INF, 2, -1)
                .row(-INF, 0, 1)
                .solve();

        assertThat(solution.duals()).containsExactly(10, -17);
    }

    @Test
    void onlyTheTighterOfTwoLimitsHasADual() {
        Solution solution = new Sketch()
                .variable(0, INF, -6)
                .row(-INF, 5, 1)
                .row(-INF, 8, 2)
                .row(1, INF, 1)
                .solve();

        assertThat(solution.value(0)).isEqualTo(4);
        assertThat(solution.duals()).containsExactly(0, -3, 0);
    }

    @Test
    void dropsARowThatCannotBind() {
        Program program = new Sketch()
                .variable(0, 1, -1)
                .variable(0, 1, -1)
                .row(-INF, 2, 1, 1)
                .row(-INF, 1.5, 1, 1)
                .build();

        assertThat(new Presolve(program).rowRemoved).containsExactly(true, false);
    }

    @Test
    void roundingIsNoConflict() {
        Sketch sketch = new Sketch()
                .variable(0.1, 0.1, 0)
                .variable(0.2, 0.2, 0)
                .variable(-INF, INF, 1)
                .row(0.3, 0.3, 1, 1, 1)
                .row(0, 0, 0, 0, 1);

        assertOptimal(sketch.build(), sketch.solve());
    }

    @Test
    void findsPlainConflicts() {
        assertThat(new Sketch().variable(2, 1, 0).solve().message()).contains("variable 0", "leave no value");
        assertThat(new Sketch().row(1, 2).solve().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(new Sketch()
                        .variable(0, 1, 0)
                        .variable(0, 1, 0)
                        .row(2.001, INF, 1, 1)
                        .solve()
                        .message())
                .contains("Row 0 cannot be met");
    }

    @Test
    void aFixedVariableJoinsNoParts() {
        Program program = new Sketch()
                .variable(0, 9, 1)
                .variable(0, 9, 1)
                .variable(1, 1, 1)
                .variable(0, 9, 1)
                .variable(0, 9, 1)
                .row(3, 3, 1, 1, 1)
                .row(4, 4, 0, 0, 1, 1, 1)
                .build();

        var parts = new Subproblems(program, new Presolve(program));

        assertThat(parts.count()).isEqualTo(2);
        assertThat(parts.part(1, null).program().rows.lower).containsExactly(3);
    }
}
