package io.walras.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** Folders to use as WALRAS_HOME. They share PostgreSQL's programs, which take seconds to unpack. */
public final class Homes {
    private Homes() {}

    public static Path create() {
        try {
            Path home = Files.createTempDirectory("walras test ");
            Cleanup.atExit(() -> FileSystemUtils.deleteRecursively(home));
            Path programs =
                    Files.createDirectories(Path.of("target", "postgres").toAbsolutePath());
            Files.createSymbolicLink(home.resolve("postgres"), programs);
            return home;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
