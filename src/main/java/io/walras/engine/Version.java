package io.walras.engine;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The release with a checksum of the classes that compute results, so that a stored result is never reused by other code. */
final class Version {
    private static final Pattern COMPUTING =
            Pattern.compile("(.*/)?io/walras/(tables(?!/io/)|solver|market|sectors|engine)/.*\\.class");

    static final String TEXT =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unreleased") + "+"
                    + checksum();

    private Version() {}

    private static String checksum() {
        URL self = Objects.requireNonNull(Version.class.getResource("Version.class"));
        try {
            long sum = self.openConnection() instanceof JarURLConnection jar
                    ? ofJar(jar)
                    : ofFolder(Path.of(self.toURI()).resolve("../..").normalize());
            return Long.toHexString(sum);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The engine cannot read its own classes at " + self, e);
        }
    }

    private static long ofJar(JarURLConnection jar) throws IOException {
        return jar.getJarFile().stream()
                .filter(entry -> COMPUTING.matcher(entry.getName()).matches())
                .mapToLong(entry -> entry.getCrc())
                .sum();
    }

    private static long ofFolder(Path folder) throws IOException {
        long sum = 0;
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> COMPUTING
                            .matcher(path.toString().replace('\\', '/'))
                            .matches())
                    .toList()) {
                CRC32 crc = new CRC32();
                crc.update(Files.readAllBytes(file));
                sum += crc.getValue();
            }
        }
        return sum;
    }
}
