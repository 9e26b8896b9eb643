package io.walras.market.equilibrium;

import io.walras.market.model.Bound;
import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import io.walras.solver.Program;
import java.util.function.DoubleUnaryOperator;

/** A program that asks a question about a model. It tells the solver the period and weight of each variable and row. */
final class AuxiliaryProgram {
    final Program.Builder program = new Program.Builder();
    private final Model model;

    AuxiliaryProgram(Model model) {
        this.model = model;
        model.economy().periods().forEach(period -> program.stage(model.stageBefore(period)));
    }

    /** A variable that belongs where a column of the model does. */
    int variable(int column, double lower, double upper, double cost) {
        return program.variable(
                lower, upper, cost, model.stageOfColumn(column), model.columns().weight(column));
    }

    /** One that belongs where a bound does. */
    int variable(Bound at, double upper, double cost) {
        return program.variable(
                0, upper, cost, model.stage(at.period(), at.owner().weight()), at.weight());
    }

    /** An empty row that belongs where a row of the model does. */
    int emptyRow(int row, double lower, double upper) {
        return program.row(lower, upper, model.stageOfRow(row), model.rows().weight(row));
    }

    int emptyRow(Bound at, double lower, double upper) {
        return program.row(lower, upper, model.stage(at.period(), at.owner().weight()), at.weight());
    }

    /** Adds all of the model's rows, with other bounds. Its first variables must be the model's columns. */
    void copyRows(DoubleUnaryOperator bound) {
        Matrix matrix = model.matrix();
        for (int row = 0; row < model.rows().size(); row++) {
            emptyRow(
                    row,
                    bound.applyAsDouble(model.rows().lower(row)),
                    bound.applyAsDouble(model.rows().upper(row)));
            for (int entry : matrix.row(row)) {
                program.coefficient(row, matrix.columnOf(entry), matrix.coefficient(entry));
            }
        }
    }
}
