package io.walras.runs.child;

import io.walras.engine.Progress;
import io.walras.runs.format.Frames;
import io.walras.solver.Iteration;
import io.walras.solver.SearchProgress;
import io.walras.study.StudyPlan;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;

/** What the child says about a job: any number of progress reports, then the answer. A tag comes before each. */
final class Reports {
    private static final byte PHASE = 'P';
    private static final byte ITERATION = 'I';
    private static final byte SEARCH = 'S';
    private static final byte STEP = 'D';
    private static final byte ANSWER = 'A';

    private Reports() {}

    static void write(DataOutput out, Progress progress) throws IOException {
        Iteration iteration = progress.iteration();
        SearchProgress search = progress.search();
        if (iteration != null) {
            out.writeByte(ITERATION);
            out.writeInt(iteration.number());
            out.writeDouble(iteration.primalResidual());
            out.writeDouble(iteration.dualResidual());
            out.writeDouble(iteration.gap());
        } else if (search != null) {
            out.writeByte(SEARCH);
            out.writeInt(search.programs());
            out.writeInt(search.open());
            out.writeDouble(search.gap());
        } else {
            out.writeByte(PHASE);
            out.writeUTF(progress.phase().name());
        }
    }

    static void writeStep(DataOutput out, int done, String note) throws IOException {
        out.writeByte(STEP);
        out.writeInt(done);
        Frames.writeText(out, note);
    }

    static void write(DataOutput out, Answer answer) throws IOException {
        out.writeByte(ANSWER);
        answer.write(out);
    }

    static Answer read(DataInput in, Consumer<Progress> listener, StudyPlan.Listener steps) throws IOException {
        for (byte tag = in.readByte(); tag != ANSWER; tag = in.readByte()) {
            if (tag == STEP) {
                steps.done(in.readInt(), Frames.readText(in));
                continue;
            }
            listener.accept(
                    switch (tag) {
                        case PHASE -> Progress.of(Progress.Phase.valueOf(in.readUTF()));
                        case ITERATION ->
                            Progress.of(new Iteration(in.readInt(), in.readDouble(), in.readDouble(), in.readDouble()));
                        case SEARCH -> Progress.of(new SearchProgress(in.readInt(), in.readInt(), in.readDouble()));
                        default -> throw new IOException("The solver's process wrote something that is no report.");
                    });
        }
        return Answer.read(in);
    }
}
