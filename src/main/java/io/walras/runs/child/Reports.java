package io.walras.runs.child;

import io.walras.engine.Progress;
import io.walras.solver.Iteration;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;

/** What the child says about a job: any number of progress reports, then the answer. A tag comes before each. */
final class Reports {
    private static final byte PHASE = 'P';
    private static final byte ITERATION = 'I';
    private static final byte ANSWER = 'A';

    private Reports() {}

    static void write(DataOutput out, Progress progress) throws IOException {
        Iteration iteration = progress.iteration();
        out.writeByte(iteration == null ? PHASE : ITERATION);
        out.writeUTF(progress.phase().name());
        if (iteration != null) {
            out.writeInt(iteration.number());
            out.writeDouble(iteration.primalResidual());
            out.writeDouble(iteration.dualResidual());
            out.writeDouble(iteration.gap());
        }
    }

    static void write(DataOutput out, Answer answer) throws IOException {
        out.writeByte(ANSWER);
        answer.write(out);
    }

    static Answer read(DataInput in, Consumer<Progress> listener) throws IOException {
        for (byte tag = in.readByte(); tag != ANSWER; tag = in.readByte()) {
            if (tag != PHASE && tag != ITERATION) {
                throw new IOException("The solver's process wrote something that is no report.");
            }
            listener.accept(new Progress(
                    Progress.Phase.valueOf(in.readUTF()),
                    tag == PHASE
                            ? null
                            : new Iteration(in.readInt(), in.readDouble(), in.readDouble(), in.readDouble())));
        }
        return Answer.read(in);
    }
}
