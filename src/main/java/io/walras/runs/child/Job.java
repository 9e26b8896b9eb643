package io.walras.runs.child;

import io.walras.engine.SolveOptions.Method;
import io.walras.runs.format.Frames;
import io.walras.runs.format.LayerFormat;
import io.walras.tables.Layer;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** What a worker asks of its child. The layers stay packed, so only the child needs the memory to open them. */
public record Job(Task task, List<PackedLayer> layers, Method method, int threads, Question question) {
    public enum Task {
        SOLVE,
        /** Its tables are the drivers of the question's formula, and that formula's value. */
        DRIVERS,
        /** A solve for the question's tables alone, as one of its series. */
        WHAT_IF,
        /** Its one table is the fit. After that table's columns comes the variant, in {@link LayerFormat}. */
        CALIBRATE
    }

    public Job(Task task, List<PackedLayer> layers, Method method, int threads) {
        this(task, layers, method, threads, Question.NONE);
    }

    public Job(List<PackedLayer> layers, Method method, int threads) {
        this(Task.SOLVE, layers, method, threads);
    }

    /** A layer in {@link LayerFormat}. */
    public static final class PackedLayer {
        private final String name;
        private final byte[] content;

        public PackedLayer(String name, byte[] content) {
            this.name = name;
            this.content = content;
        }

        Layer unpack() {
            return new Layer(name, LayerFormat.decode(content));
        }
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(task.name());
        Frames.writeList(out, layers, (to, layer) -> {
            Frames.writeText(to, layer.name);
            Frames.writeBytes(to, layer.content);
        });
        out.writeUTF(method.name());
        out.writeInt(threads);
        question.write(out);
    }

    static Job read(DataInput in) throws IOException {
        return new Job(
                Task.valueOf(in.readUTF()),
                Frames.readList(in, from -> new PackedLayer(Frames.readText(from), Frames.readBytes(from))),
                Method.valueOf(in.readUTF()),
                in.readInt(),
                Question.read(in));
    }
}
