package io.walras.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.solver.qps.Qps;
import io.walras.solver.sparse.SparseMatrix;
import io.walras.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Maros and Mészáros's convex quadratic programs reach their published optima with the default settings. */
class MarosMeszarosTest {
    @TestFactory
    Stream<DynamicTest> reachesThePublishedOptimum() throws IOException {
        Path folder = Shared.path("outside/maros-meszaros");
        return Files.readAllLines(folder.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> DynamicTest.dynamicTest(
                        cells[0], () -> solves(folder.resolve(cells[0] + ".QPS"), Double.parseDouble(cells[1]))));
    }

    /** Also in other units, and with an arbitrage added, which must be recognised. */
    private static void solves(Path file, double optimum) throws IOException {
        Solver solver = Solver.interiorPoint(SolverSettings.defaults());
        Program program = Qps.read(file);
        for (Program same : List.of(program, inOtherUnits(program).build())) {
            Solution solution = solver.solve(same);
            assertThat(solution.status()).isEqualTo(Status.SOLVED);
            assertThat(solution.objective()).isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
        }
        Program.Builder endless = inOtherUnits(program);
        endless.coefficient(0, endless.variable(0, Sketch.INF, 1, Program.NO_STAGE, 1), 1);
        endless.coefficient(0, endless.variable(0, Sketch.INF, -1.1, Program.NO_STAGE, 1), -1);
        assertThat(solver.solve(endless.build()).status()).isEqualTo(Status.UNBOUNDED);
    }

    /** Each variable and row gets a unit from a hundredth to a hundred times its own. */
    private static Program.Builder inOtherUnits(Program program) {
        var random = new Random(1);
        double[] unit = units(random, program.variableCount());
        double[] factor = units(random, program.rowCount());
        var copy = new Program.Builder();
        copy.constant(program.constant);
        for (int i = 0; i < factor.length; i++) {
            copy.row(program.rows.lower[i] * factor[i], program.rows.upper[i] * factor[i], Program.NO_STAGE, 1);
        }
        Ranges bounds = program.variables;
        SparseMatrix a = program.a;
        SparseMatrix q = program.q;
        for (int j = 0; j < unit.length; j++) {
            copy.variable(
                    bounds.lower[j] / unit[j],
                    bounds.upper[j] / unit[j],
                    program.cost[j] * unit[j],
                    Program.NO_STAGE,
                    1);
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                copy.coefficient(a.index[p], j, a.value[p] * unit[j] * factor[a.index[p]]);
            }
            for (int p = q.start[j]; p < q.start[j + 1]; p++) {
                int i = q.index[p];
                if (i <= j) {
                    copy.quadratic(i, j, q.value[p] * unit[i] * unit[j] / (i == j ? 2 : 1));
                }
            }
        }
        return copy;
    }

    private static double[] units(Random random, int count) {
        return random.doubles(count, -2, 2).map(power -> Math.pow(10, power)).toArray();
    }
}
