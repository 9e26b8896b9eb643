package io.walras.formats.input;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A file to read, wherever it is kept. Its name gives its table, and is never used as a path. */
public final class InputFile {
    /** Opens the content from its start, as often as asked. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** A sound file of a kind that is not read. The message says what to do. */
    public static final class Unsupported extends IOException {
        private static final long serialVersionUID = 1;

        public Unsupported(String message) {
            super(message);
        }
    }

    private final String path;
    private final long size;
    private final Content content;

    public InputFile(String path, long size, Content content) {
        this.path = path.replace('\\', '/');
        this.size = size;
        this.content = content;
    }

    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, content.length, () -> new ByteArrayInputStream(content));
    }

    /** A file on the disk under another name, such as an upload in a temporary file. */
    public static InputFile of(String name, Path file) {
        return new InputFile(name, file.toFile().length(), () -> Files.newInputStream(file));
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public String path() {
        return path;
    }

    /** Blank at the top, else with a closing slash. */
    public String folder() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public String stem() {
        int dot = name().lastIndexOf('.');
        return dot < 0 ? name() : name().substring(0, dot);
    }

    public String extension() {
        return name().substring(Math.min(name().length(), stem().length() + 1)).toLowerCase(Locale.ROOT);
    }

    public long size() {
        return size;
    }

    public InputStream open() throws IOException {
        return content.open();
    }

    public BadInputException unreadable(Exception cause) {
        return new BadInputException(
                Cell.of(name()),
                cause instanceof AccessDeniedException
                        ? "There is no permission to read this file."
                        : cause instanceof Unsupported
                                ? String.valueOf(cause.getMessage())
                                : "The file is damaged or cut short. Save or download it again.");
    }

    public byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }
}
