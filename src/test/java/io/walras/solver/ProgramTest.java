package io.walras.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.solver.sparse.SparseMatrix;
import org.junit.jupiter.api.Test;

class ProgramTest {
    private final Program.Builder builder = new Program.Builder();
    private final int x = builder.variable(0, 9, 1, Program.NO_STAGE, 1);
    private final int y = builder.variable(0, 9, 0, Program.NO_STAGE, 1);
    private final int row = builder.row(0, 1, Program.NO_STAGE, 1);

    @Test
    void termsAddUp() {
        builder.coefficient(row, x, 2);
        builder.coefficient(row, y, 1);
        builder.coefficient(row, x, 3);
        builder.coefficient(row, y, -1);
        builder.quadratic(x, x, 10);
        builder.quadratic(x, y, 100);
        builder.constant(0.5);

        Program program = builder.build();

        assertThat(program.a.entries()).isEqualTo(1);
        assertThat(program.a.get(row, x)).isEqualTo(5);
        assertThat(program.objective(new double[] {2, 3})).isEqualTo(2 + 40 + 600 + 0.5);
    }

    @Test
    void takesCompressedColumnsAndDropsTheirZeros() {
        var variables = new Ranges(new double[2], new double[] {9, 9}, new int[2], new double[] {1, 1});
        var rows = new Ranges(new double[] {4}, new double[] {4}, new int[1], new double[] {1});
        var a = new SparseMatrix(1, new int[] {0, 1, 2}, new int[2], new double[] {0, 2});
        SparseMatrix q = SparseMatrix.diagonal(new double[] {1, 0});

        Program program = Program.of(variables, rows, new double[] {-3, 5}, a, q, 0, new int[] {Program.NO_STAGE});

        assertThat(program.a.entries()).isEqualTo(1);
        assertThat(Solver.interiorPoint(SolverSettings.defaults())
                        .solve(program)
                        .values())
                .containsExactly(3, 2);
    }

    @Test
    void refusesNonsenseAtOnce() {
        assertThatThrownBy(() -> builder.coefficient(row, x, Double.NaN)).hasMessageContaining("must be finite");
        assertThatThrownBy(() -> builder.coefficient(1, x, 1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> builder.row(0, 1, 0, 1)).hasMessageContaining("Stage 0 has not been added");
        assertThatThrownBy(() -> builder.row(0, 1, Program.NO_STAGE, 0)).hasMessageContaining("weight");
    }
}
