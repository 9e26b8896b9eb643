package io.walras.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Walras as a process of its own, for tests that kill, pause or restart it. Closing it ends all that it started. */
public final class AppProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    /** A quick start, and solves that do not give way to the browser that is waiting for them. */
    private static final String QUICK = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dwalras.solver-niceness=0";

    private static final Pattern READY = Pattern.compile("ready at (http://[^/]+)/|worker is ready");

    private final Process process;
    private final Path log;
    private final Set<ProcessHandle> children = new HashSet<>();

    private AppProcess(Process process, Path log) {
        this.process = process;
        this.log = log;
    }

    /** Runs {@code walras ARGUMENTS} without waiting. Unless told otherwise it has a new home, a free port and no warm-up. */
    public static AppProcess start(Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(StringUtils.split(environment.getOrDefault("JAVA_OPTS", QUICK))));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "io.walras.cli.Main"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("WALRAS_"));
        builder.environment().putAll(Map.of("WALRAS_HOME", Homes.create().toString(), "WALRAS_PORT", "0"));
        builder.environment().put("WALRAS_WARM_UP_SECONDS", "0");
        builder.environment().putAll(environment);
        try {
            Path log = Files.createTempFile(Files.createDirectories(Path.of("target", "processes")), "walras-", ".log");
            AppProcess app = new AppProcess(builder.redirectOutput(log.toFile()).start(), log);
            Cleanup.atExit(app);
            return app;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public AppProcess awaitReady() {
        await().atMost(PATIENCE).until(() -> READY.matcher(output()).find() || !process.isAlive());
        assertThat(process.isAlive())
                .as("Walras is running. It said:%n%s", output())
                .isTrue();
        return this;
    }

    /** The web app's address, with no slash at the end, once it is ready. */
    public String origin() {
        return READY.matcher(awaitReady().output())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    public int awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** All that it has printed so far. */
    public String output() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** {@code kill -9} of this process alone. */
    public void kill() {
        process.descendants().forEach(children::add);
        process.destroyForcibly();
        awaitExit();
    }

    /** Sends a signal by name, such as STOP, CONT or TERM. */
    public void signal(String name) {
        process.descendants().forEach(children::add);
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
            assertThat(kill.onExit().join().exitValue()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stops it in good order, which also stops its embedded database. */
    @Override
    public void close() {
        if (process.isAlive()) {
            signal("CONT");
            process.destroy();
            process.onExit()
                    .completeOnTimeout(process, 30, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
