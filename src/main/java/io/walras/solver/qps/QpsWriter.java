package io.walras.solver.qps;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.sparse.SparseMatrix;
import java.io.IOException;
import java.io.Writer;

/** Writes one program in free QPS format. Fields start where fixed format has them, as some readers need that. */
final class QpsWriter {
    /** What most solvers take for infinity. */
    private static final double HUGE = 1e30;

    private static final int FIELD_WIDTH = 10;

    private final Program program;
    private final Ranges rows;
    private final Writer out;

    QpsWriter(Program program, Writer out) {
        this.program = program;
        this.rows = program.rows;
        this.out = out;
    }

    void write() throws IOException {
        out.write("NAME          walras FREE\n");
        writeRows();
        writeColumns();
        writeRightHandSides();
        writeBounds();
        writeQuadratic();
        out.write("ENDATA\n");
    }

    private void writeRows() throws IOException {
        out.write("ROWS\n N  cost\n");
        for (int i = 0; i < rows.size(); i++) {
            out.write(" " + type(i) + "  r" + i + "\n");
            if (isCrossed(i)) {
                out.write(" L  u" + i + "\n");
            }
        }
    }

    /** A range is measured from the bound nearer to 0, which so keeps all its digits. */
    private char type(int row) {
        if (rows.isFixed(row)) {
            return 'E';
        }
        return isCrossed(row) || Math.abs(rows.lower[row]) <= Math.abs(rows.upper[row]) ? 'G' : 'L';
    }

    /** No range can say lower > upper, so such a row is written as two. */
    private boolean isCrossed(int row) {
        return rows.lower[row] > rows.upper[row];
    }

    private void writeColumns() throws IOException {
        out.write("COLUMNS\n");
        SparseMatrix a = program.a;
        for (int j = 0; j < a.columns; j++) {
            if (program.cost[j] != 0 || a.length(j) == 0) {
                entry("x" + j, "cost", program.cost[j]);
            }
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                entry("x" + j, "r" + a.index[p], a.value[p]);
                if (isCrossed(a.index[p])) {
                    entry("x" + j, "u" + a.index[p], a.value[p]);
                }
            }
        }
    }

    private void writeRightHandSides() throws IOException {
        out.write("RHS\n");
        if (program.constant != 0) {
            entry("rhs", "cost", -program.constant);
        }
        for (int i = 0; i < rows.size(); i++) {
            double side = type(i) == 'L' ? rows.upper[i] : rows.lower[i];
            if (side != 0) {
                entry("rhs", "r" + i, side);
            }
            if (isCrossed(i)) {
                entry("rhs", "u" + i, rows.upper[i]);
            }
        }
        out.write("RANGES\n");
        for (int i = 0; i < rows.size(); i++) {
            double range = rows.upper[i] - rows.lower[i];
            if (range > 0 && Double.isFinite(range)) {
                entry("range", "r" + i, range);
            }
        }
    }

    private void writeBounds() throws IOException {
        out.write("BOUNDS\n");
        for (int j = 0; j < program.variableCount(); j++) {
            double lower = program.variables.lower[j];
            double upper = program.variables.upper[j];
            if (lower == upper) {
                line("FX", "bound", "x" + j, lower);
                continue;
            }
            if (lower == Double.NEGATIVE_INFINITY) {
                out.write((upper == Double.POSITIVE_INFINITY ? " FR bound     x" : " MI bound     x") + j + "\n");
            } else if (lower != 0 || upper < 0) {
                line("LO", "bound", "x" + j, lower);
            }
            if (upper != Double.POSITIVE_INFINITY) {
                line("UP", "bound", "x" + j, upper);
            }
        }
    }

    private void writeQuadratic() throws IOException {
        SparseMatrix q = program.q;
        if (q.entries() > 0) {
            out.write("QUADOBJ\n");
        }
        for (int j = 0; j < q.columns; j++) {
            for (int p = q.start[j]; p < q.start[j + 1]; p++) {
                if (q.index[p] >= j) {
                    entry("x" + j, "x" + q.index[p], q.value[p]);
                }
            }
        }
    }

    private void entry(String first, String second, double value) throws IOException {
        line("  ", first, second, value);
    }

    private void line(String type, String first, String second, double value) throws IOException {
        double number = Double.isFinite(value) ? value : Math.copySign(HUGE, value);
        out.write(" " + type + " " + field(first) + field(second) + number + "\n");
    }

    private static String field(String name) {
        return name + " ".repeat(Math.max(1, FIELD_WIDTH - name.length()));
    }
}
