package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"solver/ipm/Newton", "formats/csv/CsvInput", "unheard/of/Agent$1", "AtTheTop"})
    void aChangeToAClassInAnyPackageChangesTheChecksum(String name) throws IOException {
        assertThat(checksumWith(name, "after")).isNotEqualTo(checksumWith(name, "before"));
    }

    @Test
    void theVersionCoversAllThatWasCompiled() throws IOException, URISyntaxException {
        Path classes = Path.of(Version.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertThat(Engine.version()).endsWith("+" + Long.toHexString(Version.ofFolder(classes)));
    }

    /** The same for a folder of classes and for their jar. */
    private long checksumWith(String name, String bytes) throws IOException {
        Path classes = folder.resolve(bytes);
        Path file = classes.resolve("io/walras/" + name + ".class");
        Files.createDirectories(file.getParent());
        Files.writeString(file, bytes);
        String packed = classes + ".jar";
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", packed, "-C", classes.toString(), ".");
        try (JarFile jar = new JarFile(packed)) {
            assertThat(Version.ofFolder(classes)).isEqualTo(Version.ofJar(jar));
            return Version.ofJar(jar);
        }
    }
}
