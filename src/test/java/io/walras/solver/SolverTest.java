package io.walras.solver;

import static io.walras.solver.Optimality.assertOptimal;
import static io.walras.solver.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What both engines promise. */
class SolverTest {
    static Stream<Named<Solver>> engines() {
        return Stream.of(
                Named.of("interior point", Solver.interiorPoint(SolverSettings.defaults())),
                Named.of("ojAlgo", Solver.ojAlgo(SolverSettings.defaults())));
    }

    /** Demand 10 − q meets supply 1 + q / 2 at q = 6 and the price 4. */
    @ParameterizedTest
    @MethodSource("engines")
    void theDualOfAMarketIsItsPrice(Solver solver) {
        Program program = new Sketch()
                .variable(0, INF, -10, 1)
                .variable(0, INF, 1, 0.5)
                .row(0, INF, -1, 1)
                .build();

        Solution solution = solver.solve(program);

        assertThat(solution.values()).containsExactly(new double[] {6, 6}, within(1e-7));
        assertThat(solution.dual(0)).isCloseTo(4, within(1e-7));
        assertThat(solution.objective()).isCloseTo(-27, within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aBindingUpperLimitHasANegativeDual(Solver solver) {
        Program program = new Sketch()
                .variable(0, INF, -3)
                .variable(0, INF, -5)
                .row(1, 4, 1, 1)
                .row(-INF, 6, 1, 3)
                .build();

        Solution solution = solver.solve(program);

        assertThat(solution.values()).containsExactly(new double[] {3, 1}, within(1e-7));
        assertThat(solution.duals()).containsExactly(new double[] {-2, -1}, within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void solvesWithFreeVariablesAndARepeatedRow(Solver solver) {
        Program program = new Sketch()
                .variable(-INF, INF, 0, 2)
                .variable(-INF, INF, 0, 2)
                .product(0, 1, 1)
                .row(2, 2, 1, 1)
                .row(4, 4, 2, 2)
                .build();

        Solution solution = solver.solve(program);

        assertOptimal(program, solution);
        assertThat(solution.objective()).isCloseTo(3, within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void anEmptyProgramIsItsConstant(Solver solver) {
        var builder = new Program.Builder();
        builder.constant(7);

        assertThat(solver.solve(builder.build()).objective()).isEqualTo(7);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void recognisesRowsThatContradictEachOther(Solver solver) {
        Program program = new Sketch()
                .variable(0, INF, 1, 1)
                .variable(0, INF, 1)
                .row(3, INF, 1, 1)
                .row(-INF, 2, 1, 1)
                .build();

        assertThat(solver.solve(program).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void recognisesEndlessProfit(Solver solver) {
        Program program = new Sketch()
                .variable(0, INF, 1)
                .variable(0, INF, -2)
                .row(0, INF, 1, -1)
                .build();

        assertThat(solver.solve(program).status()).isEqualTo(Status.UNBOUNDED);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void infeasibleOutranksUnbounded(Solver solver) {
        Program program = new Sketch()
                .variable(0, INF, 0)
                .variable(0, INF, 0)
                .variable(0, INF, -1)
                .row(3, INF, 1, 1)
                .row(-INF, 2, 1, 1)
                .build();

        assertThat(solver.solve(program).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void refusesASaddle(Solver solver) {
        Program program = new Sketch()
                .variable(-1, 1, 0, 1)
                .variable(-1, 1, 0, 1)
                .product(0, 1, 2)
                .build();

        Solution solution = solver.solve(program);

        assertThat(solution.status()).isEqualTo(Status.GAVE_UP);
        assertThat(solution.message()).contains("not convex");
    }

    @Test
    void theEnginesAgreeOnPrices() {
        for (Program program : new Program[] {
            Markets.plain().hydroThermal(2, 3), Markets.plain().damOnATree(3, 0.3)
        }) {
            Solution ours = Solver.interiorPoint(SolverSettings.defaults()).solve(program);
            Solution theirs = Solver.ojAlgo(SolverSettings.defaults()).solve(program);

            assertOptimal(program, theirs);
            assertThat(theirs.objective()).isCloseTo(ours.objective(), within(1e-8 * Math.abs(ours.objective())));
            assertThat(theirs.dual(0)).isCloseTo(ours.dual(0), within(1e-5));
        }
    }

    @Test
    void ojAlgoSaysWhenAProgramIsTooLarge() {
        Solution solution =
                Solver.ojAlgo(SolverSettings.defaults()).solve(Markets.plain().hydroThermal(4, 200));

        assertThat(solution.status()).isEqualTo(Status.GAVE_UP);
        assertThat(solution.message()).contains("too large for ojAlgo", "interior-point");
    }
}
