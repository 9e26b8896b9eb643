package io.walras.market.model;

import io.walras.market.world.Period;
import io.walras.market.world.TimeWeight;
import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.sparse.SparseMatrix;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An economy in numbers: minimise weighted spending on the columns, within their bounds and those of the rows. */
public record Model(Economy economy, Columns columns, Rows rows, Matrix matrix, Payments payments) {
    /** The columns come last, as a past choice gets one only when a row or a term refers to it. */
    static Model of(Economy economy, boolean withZeros) {
        Rows rows = new Rows(economy.constraints);
        Matrix.Builder matrix = new Matrix.Builder(rows.size(), economy.columnCount(), withZeros);
        for (int row = 0; row < rows.size(); row++) {
            rows.constraint(row).fill(rows.period(row), matrix);
            matrix.endRow();
        }
        Payments.Builder payments = new Payments.Builder(economy.columnCount(), withZeros);
        economy.terms.forEach(payments::add);
        Columns columns = new Columns(economy.variables, economy.columnCount());
        economy.held.forEach((column, value) -> columns.lower[column] = columns.upper[column] = value);
        return new Model(economy, columns, rows, matrix.build(columns.size()), payments.build(columns.size()));
    }

    /** Each period in view is a stage of the program; −1 for one out of view, or for what spans a year or a path. */
    public int stage(Period period, TimeWeight weight) {
        return weight == TimeWeight.PATH || weight == TimeWeight.ONCE
                ? Program.NO_STAGE
                : economy.periods().indexOf(period);
    }

    public int stageOfColumn(int column) {
        Variable variable = columns.variable(column);
        Period period = columns.period(column);
        boolean ahead = variable.is(Variable.Trait.AHEAD)
                && economy.world().timeline().siblings(period).size() > 1;
        return ahead ? stageBefore(period) : stage(period, variable.agent().weight());
    }

    public int stageOfRow(int row) {
        return stage(rows.period(row), rows.constraint(row).weight());
    }

    public int stageBefore(Period period) {
        Period parent = period.parent().orElse(null);
        return parent == null ? Program.NO_STAGE : economy.periods().indexOf(parent);
    }

    /** False where beliefs have run beyond all numbers. */
    public boolean isFinite() {
        double[] costs = new double[columns.size()];
        return Double.isFinite(payments.addUp(costs, costs)
                + DoubleStream.of(costs).sum()
                + IntStream.range(0, matrix.size())
                        .mapToDouble(matrix::coefficient)
                        .sum());
    }

    /** With the model's own numbers for columns and rows. */
    public Program toProgram() {
        int[] columnStages = new int[columns.size()];
        double[] columnWeights = new double[columns.size()];
        double[] costs = new double[columns.size()];
        double[] slopes = new double[columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            columnStages[column] = stageOfColumn(column);
            columnWeights[column] = columns.weight(column);
        }
        double constant = payments.addUp(costs, slopes);
        int[] rowStages = new int[rows.size()];
        double[] rowWeights = new double[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            rowStages[row] = stageOfRow(row);
            rowWeights[row] = rows.weight(row);
        }
        return Program.of(
                new Ranges(columns.lower, columns.upper, columnStages, columnWeights),
                new Ranges(rows.lower, rows.upper, rowStages, rowWeights),
                costs,
                matrix.compressed(),
                SparseMatrix.diagonal(slopes),
                constant,
                economy.periods().stream().mapToInt(this::stageBefore).toArray());
    }
}
