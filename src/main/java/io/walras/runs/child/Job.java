package io.walras.runs.child;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.format.Frames;
import io.walras.runs.format.LayerFormat;
import io.walras.study.StudyPlan;
import io.walras.tables.Layer;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What a worker asks of its child. The layers stay packed, so only the child needs the memory to open them. */
public record Job(
        Task task, List<PackedLayer> layers, Method method, int threads, Question question, Optional<StudyPart> part) {
    public enum Task {
        SOLVE,
        /** Its tables are the drivers of the question's formula, and that formula's value. */
        DRIVERS,
        /** A solve for the question's tables alone, as one of its series. */
        WHAT_IF,
        /** The job's part of a study. After its tables' columns comes its variant. */
        STUDY
    }

    public Job(Task task, List<PackedLayer> layers, Method method, int threads, Question question) {
        this(task, layers, method, threads, question, Optional.empty());
    }

    /** A run of the queue. */
    public Job(List<PackedLayer> layers, Method method, int threads, Optional<StudyPart> part) {
        this(part.isPresent() ? Task.STUDY : Task.SOLVE, layers, method, threads, Question.NONE, part);
    }

    /**
     * One part of a study, counted from 0.
     *
     * @param plan a {@link StudyPlan}, as it is stored
     */
    public record StudyPart(UUID study, String plan, int number) {

        StudyPlan unpack() throws IOException {
            return new ObjectMapper().readValue(plan, StudyPlan.class);
        }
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
        Frames.writeList(out, part.stream().toList(), (to, one) -> {
            to.writeUTF(one.study().toString());
            Frames.writeText(to, one.plan());
            to.writeInt(one.number());
        });
    }

    static Job read(DataInput in) throws IOException {
        return new Job(
                Task.valueOf(in.readUTF()),
                Frames.readList(in, from -> new PackedLayer(Frames.readText(from), Frames.readBytes(from))),
                Method.valueOf(in.readUTF()),
                in.readInt(),
                Question.read(in),
                Frames.readList(
                                in,
                                from -> new StudyPart(
                                        UUID.fromString(from.readUTF()), Frames.readText(from), from.readInt()))
                        .stream()
                        .findFirst());
    }
}
