package io.walras.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    private static void solves(Path file, double optimum) throws IOException {
        Solution solution = Solver.interiorPoint(Options.defaults()).solve(Qps.read(file));

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.objective()).isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    }
}
