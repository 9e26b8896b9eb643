package io.walras.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import io.walras.engine.Engine;
import io.walras.formats.ScenarioReader;
import io.walras.tables.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reference data. The constructed cases are in the repository. The rest may not be redistributed, and is looked for in a
 * folder {@code shared} beside the checkout.
 */
public final class Shared {
    public static final Path COMMITTED = Path.of("src", "test", "resources").toAbsolutePath();
    private static final Path BESIDE = Path.of("..", "shared").toAbsolutePath().normalize();

    private Shared() {}

    /** A case's files come from the repository if it has the case. Else, with no {@code shared}, the test is skipped. */
    public static Path path(String relative) {
        Path inner = Path.of(relative);
        if (inner.getNameCount() > 1 && Files.exists(COMMITTED.resolve(inner.subpath(0, 2)))) {
            return COMMITTED.resolve(inner);
        }
        if (!Files.isDirectory(BESIDE)) {
            String message = "Skipped: " + relative + " does not come with Walras, and there is no copy in " + BESIDE;
            // Maven does not print why a test was skipped.
            System.out.println(message);
            abort(message);
        }
        return BESIDE.resolve(inner);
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
