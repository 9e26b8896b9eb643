package io.walras.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.walras.engine.Engine;
import io.walras.formats.ScenarioReader;
import io.walras.tables.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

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

    /** A reference case, with these of its variants laid over it. */
    public static List<Layer> layers(String name, String... variants) {
        return Stream.concat(Stream.of("scenario"), Stream.of(variants).map(variant -> "variants/" + variant))
                .map(folder -> new ScenarioReader(Engine.catalog())
                        .read(path("cases/" + name + "/" + folder))
                        .layer())
                .toList();
    }

    public static List<String> variants(String name) throws IOException {
        Path variants = path("cases/" + name + "/variants");
        try (Stream<Path> folders = Files.isDirectory(variants) ? Files.list(variants) : Stream.empty()) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }
}
