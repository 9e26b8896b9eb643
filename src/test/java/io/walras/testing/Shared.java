package io.walras.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference data in {@code ../shared}, which may not be redistributed and so is not in the repository. */
public final class Shared {
    private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

    private Shared() {}

    /** Skips the calling test when the folder is missing; with CI=true, fails it. */
    public static Path path(String relative) {
        String missing = "The reference data is not at " + ROOT;
        if ("true".equals(System.getenv("CI"))) {
            assertThat(ROOT).as(missing).isDirectory();
        }
        assumeTrue(Files.isDirectory(ROOT), missing);
        return ROOT.resolve(relative);
    }
}
