package io.walras.engine;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The release with a checksum of its classes, so that a stored result is never reused by other code. It covers every
 * class, since a list of those that compute could miss one.
 */
final class Version {
    static final String TEXT =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unreleased") + "+"
                    + checksum();

    private Version() {}

    private static String checksum() {
        URL self = Objects.requireNonNull(Version.class.getResource("Version.class"));
        try {
            if (self.openConnection() instanceof JarURLConnection jar) {
                return Long.toHexString(ofJar(jar.getJarFile()));
            }
            String upToTheRoot = "../".repeat(Version.class.getName().split("\\.", -1).length);
            return Long.toHexString(
                    ofFolder(Path.of(self.toURI()).resolve(upToTheRoot).normalize()));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The engine cannot read its own classes at " + self, e);
        }
    }

    /** Spring Boot's jar has classes of its own beside ours. */
    static long ofJar(JarFile jar) {
        return jar.stream()
                .filter(entry -> entry.getName().contains("io/walras/")
                        && entry.getName().endsWith(".class"))
                .mapToLong(JarEntry::getCrc)
                .sum();
    }

    static long ofFolder(Path root) throws IOException {
        long sum = 0;
        try (Stream<Path> files = Files.walk(root.resolve("io/walras"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                CRC32 crc = new CRC32();
                crc.update(Files.readAllBytes(file));
                sum += crc.getValue();
            }
        }
        return sum;
    }
}
