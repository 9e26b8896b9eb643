package io.walras.solver;

import static io.walras.solver.Optimality.assertOptimal;
import static io.walras.solver.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InteriorPointTest {
    private static final int SEEDS = 300;

    private final Solver solver = Solver.interiorPoint(SolverSettings.defaults());

    private static Planted planted(int seed) {
        return new Planted(seed, new int[] {12, 60, 300}[seed % 3], seed % 4);
    }

    @Test
    void findsPlantedSolutions() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Planted planted = planted(seed);
            Program program = planted.builder.build();

            Solution solution = solver.solve(program);

            assertOptimal(program, solution);
            double optimum = planted.optimum();
            assertThat(solution.objective())
                    .as("seed %d", seed)
                    .isCloseTo(optimum, within(1e-6 * (1 + Math.abs(optimum))));
        }
    }

    @Test
    void recognisesProgramsWithoutASolutionEarly() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Solution infeasible = solver.solve(planted(seed).infeasible());
            Solution unbounded = solver.solve(planted(seed).unbounded());

            assertThat(infeasible.status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
            assertThat(unbounded.status()).as("seed %d", seed).isEqualTo(Status.UNBOUNDED);
            assertThat(Math.max(infeasible.iterations(), unbounded.iterations()))
                    .as("seed %d", seed)
                    .isLessThan(60);
        }
    }

    @Test
    void givesTheSameDigitsOnAnyNumberOfThreads() {
        Program program = Markets.plain().hydroThermal(6, 400);
        Solution alone =
                Solver.interiorPoint(new SolverSettings(1, iteration -> {})).solve(program);
        assertOptimal(program, alone);

        for (int threads : new int[] {2, 5}) {
            Solution shared = Solver.interiorPoint(new SolverSettings(threads, iteration -> {}))
                    .solve(program);

            assertThat(shared.values()).isEqualTo(alone.values());
            assertThat(shared.duals()).isEqualTo(alone.duals());
        }
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1", "1e-6, 1", "1, 1e6", "1, 1e-6", "1e6, 1e-6"})
    void unitsChangeNothingElse(double money, double quantity) {
        Solution plain = solver.solve(Markets.plain().hydroThermal(3, 24));

        Solution scaled = solver.solve(new Markets(money, quantity, 0).hydroThermal(3, 24));

        assertThat(scaled.iterations()).isCloseTo(plain.iterations(), within(3));
        for (int market = 0; market < 3 * 24; market++) {
            assertThat(scaled.dual(market) * quantity / money).isCloseTo(plain.dual(market), withinPercentage(1e-6));
        }
    }

    /** After nine dry years the dam is empty, so the price is what demand pays for the inflow: 5 − 0.02 × 50. */
    @Test
    void aPriceInTheRarestStateIsSharp() {
        Program program = Markets.plain().damOnATree(10, 0.1);
        int driest = 2 * 9;

        Solution solution = solver.solve(program);

        assertOptimal(program, solution);
        assertThat(program.rows.weight[driest]).isCloseTo(1e-9, withinPercentage(1));
        assertThat(solution.dual(driest) / program.rows.weight[driest]).isCloseTo(4, within(1e-9));
    }

    @Test
    void aTinyMarketBesideAHugeOneIsSharp() {
        Solution solution = new Sketch()
                .variable(0, INF, -10, 1e-6)
                .variable(0, 1e8, 2)
                .variable(0, INF, -10, 1e4)
                .variable(0, 1e8, 1)
                .row(0, INF, -1, 1, 0, -1)
                .row(0, INF, 0, 0, -1, 1)
                .solve();

        assertThat(solution.value(2)).isCloseTo(7e-4, withinPercentage(1e-6));
        assertThat(solution.duals()).containsExactly(new double[] {2, 3}, within(1e-9));
    }

    /** The dear plant breaks even at the price 4, so both its output and its reduced cost are 0. */
    @Test
    void polishingLeavesExactZeros() {
        Solution solution = new Sketch()
                .variable(0, INF, -10, 1)
                .variable(0, 6, 1)
                .variable(0, 6, 4)
                .variable(0, 6, 9)
                .row(0, INF, -1, 1, 1, 1)
                .row(-INF, 7, 0, 1, 1, 1)
                .solve();

        assertThat(solution.value(1)).isEqualTo(6);
        assertThat(solution.value(2)).isCloseTo(0, within(1e-12));
        assertThat(solution.value(3)).isZero();
        assertThat(solution.dual(1)).isZero();
    }

    /** The best convex fit to points on a concave curve is their regression line. The duals reach 1e5. */
    @Test
    void solvesAnIllConditionedChain() {
        int n = 2001;
        var builder = new Program.Builder();
        double mean = 0;
        for (int k = 0; k < n; k++) {
            double point = Math.sin(Math.PI * k / (n - 1));
            mean += point / n;
            builder.quadratic(builder.variable(-INF, INF, -point, Program.NO_STAGE, 1), k, 0.5);
            if (k >= 2) {
                int row = builder.row(0, INF, Program.NO_STAGE, 1);
                builder.coefficient(row, k - 2, 1);
                builder.coefficient(row, k - 1, -2);
                builder.coefficient(row, k, 1);
            }
        }

        assertThat(solver.solve(builder.build()).objective()).isCloseTo(-n * mean * mean / 2, withinPercentage(1e-6));
    }

    /** The stock starts at many hours' release, and all of it must still be there at the end. */
    @ParameterizedTest
    @CsvSource({"2e7", "Infinity"})
    void aHugeStockCostsFewIterations(double brim) {
        Program program = Markets.plain().withReservoirs(1e7, brim).hydroThermal(2, 1000);
        Solution solution = solver.solve(program);
        assertOptimal(program, solution);
        assertThat(solution.iterations()).isLessThan(30);
    }

    @Test
    void reportsEachIteration() {
        List<Iteration> heard = new ArrayList<>();

        Solution solution = Solver.interiorPoint(new SolverSettings(2, heard::add))
                .solve(Markets.plain().hydroThermal(2, 12));

        assertThat(heard).hasSize(solution.iterations() + 1);
        assertThat(heard.get(heard.size() - 1).gap()).isLessThan(1e-4);
    }

    @Test
    void aListenerCanEndTheSolve() {
        Solver cancelled = Solver.interiorPoint(new SolverSettings(2, iteration -> {
            throw new CancellationException();
        }));

        assertThatThrownBy(() -> cancelled.solve(Markets.plain().hydroThermal(2, 12)))
                .isInstanceOf(CancellationException.class);
    }
}
