package io.walras.runs.child;

import io.walras.runs.format.Frames;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * What a page wants of a solve, beyond what a run gets.
 *
 * @param formula whose drivers are wanted
 * @param series solves that share this name each start where the last one ended; blank for a cold start
 * @param tables the result tables to work out
 * @param gap at which a search over whole units may stop, as the run's own did
 */
public record Question(String formula, String series, Set<String> tables, double gap) {
    static final Question NONE = new Question("", "", Set.of(), 0);

    void write(DataOutput out) throws IOException {
        Frames.writeText(out, formula);
        Frames.writeText(out, series);
        Frames.writeList(out, List.copyOf(tables), Frames::writeText);
        out.writeDouble(gap);
    }

    static Question read(DataInput in) throws IOException {
        return new Question(
                Frames.readText(in),
                Frames.readText(in),
                Set.copyOf(Frames.readList(in, Frames::readText)),
                in.readDouble());
    }
}
