package io.walras.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LuTest {
    /** Sparse, of round numbers, with one full row and column, and with some rows that are sums of others. */
    private static double[][] matrix(Random random, int size, int dependent) {
        double[][] dense = new double[size][size];
        for (int row = 0; row < size; row++) {
            dense[row][(row + 1) % size] = 5 + row % 3;
            dense[row][random.nextInt(size)] += random.nextInt(3) - 1;
            dense[row][0] += 0.5;
            dense[0][row] += 0.25;
        }
        for (int row = 0; row < dependent; row++) {
            double[] one = dense[size - 1 - row];
            double[] other = dense[size / 2];
            Arrays.setAll(dense[row + 1], column -> 0.1 * one[column] - 3 * other[column]);
        }
        return dense;
    }

    private static Lu factorise(double[][] dense) {
        LinkedMatrix matrix = new LinkedMatrix(dense.length);
        for (int row = 0; row < dense.length; row++) {
            for (int column = 0; column < dense.length; column++) {
                matrix.add(row, column, dense[row][column] / 2);
                matrix.add(row, column, dense[row][column] / 2);
            }
        }
        return new Lu(matrix);
    }

    private static double[] times(double[][] dense, double[] x, boolean transposed) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> IntStream.range(0, x.length)
                        .mapToDouble(j -> (transposed ? dense[j][i] : dense[i][j]) * x[j])
                        .sum())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void solvesWhatCanBeSolvedAndShowsTheRank(boolean transposed) {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int size = 10 + random.nextInt(60);
            double[][] dense = matrix(random, size, trial % 4);
            Lu factors = factorise(dense);

            double[] wanted = times(dense, random.doubles(size).toArray(), transposed);
            double[] unmet = wanted.clone();
            assertThat(times(dense, factors.solve(unmet, transposed), transposed))
                    .containsExactly(wanted, within(1e-8));
            assertThat(unmet).containsOnly(new double[] {0}, within(1e-8));

            int[] free = {0};
            double[] idle = factors.nullVector(unknown -> ++free[0], transposed);
            assertThat(free[0]).isEqualTo(trial % 4);
            assertThat(times(dense, idle, transposed)).containsOnly(new double[] {0}, within(1e-7));
        }
    }

    @Test
    void leavesWhatCannotBeMet() {
        double[] unmet = {1, 3};
        factorise(new double[][] {{1, 1}, {2, 2}}).solve(unmet, false);
        assertThat(Math.abs(unmet[0] + unmet[1])).isIn(0.5, 1.0);
    }
}
