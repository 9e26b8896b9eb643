package io.walras.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.walras.access.ApiTokens;
import io.walras.cli.Main;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lints, types and tests the Python package, with the interpreter that PYTHON names or else python3. */
class PythonPackageIT {
    private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "python3");
    private static final String SOURCE = "src/main/python";
    private static final String TESTS = "src/test/python";
    private static final String CONFIGURATION = SOURCE + "/pyproject.toml";
    private static final String NEEDED = "pandas requests pytest ruff mypy pandas-stubs types-requests pip setuptools";

    @TempDir
    static Path folder;

    private record Finished(int status, String output) {}

    @BeforeAll
    static void findTheTools() throws InterruptedException {
        String check =
                "import sys, importlib.metadata as installed; [installed.version(name) for name in sys.argv[1:]]";
        Finished found;
        try {
            found = python(
                    Map.of(),
                    Stream.concat(Stream.of("-c", check), Stream.of(NEEDED.split(" ")))
                            .toArray(String[]::new));
        } catch (IOException noInterpreter) {
            found = new Finished(1, noInterpreter.toString());
        }
        if (found.status() != 0) {
            String message = "The Python package's checks need " + PYTHON + " with: " + NEEDED + ".";
            if (Boolean.parseBoolean(System.getenv("CI"))) {
                throw new AssertionError(message + " With CI=true they are not skipped.\n" + found.output());
            }
            System.err.println(message + " Skipping them; PYTHON=.ci/python installs these.");
            abort(message);
        }
    }

    @Test
    void ruffFindsNothing() throws IOException, InterruptedException {
        assertPasses(Map.of(), "-m", "ruff", "check", "--no-cache", "--config", CONFIGURATION, SOURCE, TESTS);
        assertPasses(
                Map.of(), "-m", "ruff", "format", "--diff", "--no-cache", "--config", CONFIGURATION, SOURCE, TESTS);
    }

    @Test
    void mypyFindsNothing() throws IOException, InterruptedException {
        assertPasses(Map.of(), "-m", "mypy", "--config-file", CONFIGURATION, SOURCE + "/walras");
    }

    @Test
    void itsTestsPassAgainstThisServer() throws IOException, InterruptedException {
        Person ada = Person.create("Ada");
        Map<String, String> environment = Map.of(
                "PYTHONPATH", Path.of(SOURCE).toAbsolutePath().toString(),
                "PYTHONDONTWRITEBYTECODE", "1",
                "JAVA_HOME", System.getProperty("java.home"),
                "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "WALRAS", jarOfThisClassPath().toString(),
                "WALRAS_URL", TestServer.url(""),
                "WALRAS_TOKEN",
                        TestServer.bean(ApiTokens.class)
                                .issue(ada.caller(), "python")
                                .token());

        System.out.print(assertPasses(environment, "-m", "pytest", "-q", "-p", "no:cacheprovider", TESTS));
    }

    /** It runs the classes under test, whether or not they have been packaged. */
    private static Path jarOfThisClassPath() throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        Path jar = folder.resolve("walras.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    private static String assertPasses(Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        Finished finished = python(environment, arguments);
        assertThat(finished.status()).as("%s", finished.output()).isZero();
        return finished.output();
    }

    private static Finished python(Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        List<String> command =
                Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toList();
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        builder.environment().put("PYTHONUTF8", "1");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Finished(process.exitValue(), Files.readString(log));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
