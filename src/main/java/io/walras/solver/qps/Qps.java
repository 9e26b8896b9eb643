package io.walras.solver.qps;

import io.walras.solver.Program;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Programs as QPS files: MPS with a section for Q. Stages and weights are not part of the format. */
public final class Qps {
    private Qps() {}

    /**
     * Reads fixed or free format.
     *
     * @throws FormatException with the line and the fix, if the file is not a QPS file
     */
    public static Program read(Path file) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            return new QpsReader().read(lines);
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

        FormatException(int line, String problem) {
            super("Line " + line + ": " + problem);
        }
    }
}
