package io.walras.solver.qps;

import io.walras.solver.Program;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Programs as QPS files: MPS with a section for Q. Stages and weights are not part of the format. */
public final class Qps {
    private Qps() {}

    /**
     * What a file holds.
     *
     * @param program always to be minimised, so with its objective negated if the file maximises
     */
    public record Contents(Program program, boolean maximises, List<String> warnings) {}

    /** The program of a file, as {@link #open} gives it. */
    public static Program read(Path file) throws IOException {
        return open(file).program();
    }

    /**
     * Reads free format or, failing that, fixed format, in which names may have blanks.
     *
     * @throws FormatException with the line and the fix, from the format that got further
     */
    public static Contents open(Path file) throws IOException {
        try {
            return open(file, false);
        } catch (FormatException asFree) {
            try {
                return open(file, true);
            } catch (FormatException asFixed) {
                throw asFixed.line > asFree.line ? asFixed : asFree;
            }
        }
    }

    private static Contents open(Path file, boolean fixedFormat) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            return new QpsReader(fixedFormat).read(lines);
        }
    }

    /** Writes free format, with every digit. Variable j is named {@code xj}, and row i {@code ri}. */
    public static void write(Program program, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
            new QpsWriter(program, out).write();
        }
    }

    /** A fault in a QPS file. */
    public static final class FormatException extends IOException {
        private static final long serialVersionUID = 1;
        private final int line;

        FormatException(int line, String problem) {
            super("Line " + line + ": " + problem);
            this.line = line;
        }
    }
}
