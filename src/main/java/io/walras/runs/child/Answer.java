package io.walras.runs.child;

import io.walras.engine.Outcome.Verdict;
import io.walras.runs.format.Frames;
import io.walras.runs.format.TableOutline;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * How a job ended. The tables' columns follow it down the pipe one at a time, so the worker never holds a whole result.
 *
 * @param version that of the engine in the child
 */
public record Answer(
        String version, Verdict verdict, String message, List<Problem> findings, List<TableOutline> tables) {

    void write(DataOutput out) throws IOException {
        out.writeUTF(version);
        out.writeUTF(verdict.name());
        Frames.writeText(out, message);
        Frames.writeList(out, findings, Answer::writeProblem);
        Frames.writeList(out, tables, (to, table) -> {
            Frames.writeText(to, table.name());
            to.writeInt(table.rows());
            Frames.writeList(to, table.columns(), Frames::writeText);
        });
    }

    static Answer read(DataInput in) throws IOException {
        return new Answer(
                in.readUTF(),
                Verdict.valueOf(in.readUTF()),
                Frames.readText(in),
                Frames.readList(in, Answer::readProblem),
                Frames.readList(
                        in,
                        from -> new TableOutline(
                                Frames.readText(from), from.readInt(), Frames.readList(from, Frames::readText))));
    }

    private static void writeProblem(DataOutput out, Problem problem) throws IOException {
        out.writeUTF(problem.severity().name());
        out.writeInt(problem.at().layer());
        Frames.writeText(out, problem.at().table());
        out.writeInt(problem.at().row());
        Frames.writeText(out, problem.at().column());
        Frames.writeText(out, problem.message());
    }

    private static Problem readProblem(DataInput in) throws IOException {
        return new Problem(
                Problem.Severity.valueOf(in.readUTF()),
                new Cell(in.readInt(), Frames.readText(in), in.readInt(), Frames.readText(in)),
                Frames.readText(in));
    }
}
