package io.walras.runs.child;

import io.walras.engine.Progress;
import io.walras.runs.format.Frames;
import io.walras.runs.format.LayerFormat;
import io.walras.study.StudyPlan;
import io.walras.tables.Sheet;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A worker's end of one child. One thread talks to it, and any thread may kill it, which makes the talk fail. */
public final class SolverProcess {
    /** The exit status of a JVM under {@code -XX:+ExitOnOutOfMemoryError}. */
    public static final int OUT_OF_MEMORY = 3;
    /** That of a process which got SIGKILL. */
    public static final int KILLED = 137;

    private static final String BOOT_LAUNCHER = "org.springframework.boot.loader.launch.PropertiesLauncher";
    private static final List<String> OPTIONS = List.of(
            "-XX:+ExitOnOutOfMemoryError",
            // The collector with the least overhead, told to give memory back in one go.
            "-XX:+UseSerialGC",
            "-XX:-ShrinkHeapInSteps",
            "-XX:-UsePerfData",
            // Standard output is the pipe, so the JVM must keep off it.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-Dshut.up.ojAlgo=true");
    private static final int FIRST_MEGABYTES = 64;
    private static final Path NICE = Path.of("/usr/bin/nice");

    private final Process process;
    private final DataOutputStream out;
    private final DataInputStream in;
    private volatile boolean killed;

    private SolverProcess(Process process) {
        this.process = process;
        this.out = new DataOutputStream(process.getOutputStream());
        this.in = new DataInputStream(process.getInputStream());
    }

    /**
     * Starts a child on this process's own Java and classes, without waiting for it.
     *
     * @param niceness how far it yields the processor to this process, on a system that has {@code nice}
     */
    public static SolverProcess start(int megabytes, int niceness) throws IOException {
        List<String> command = new ArrayList<>();
        if (niceness > 0 && Files.isExecutable(NICE)) {
            command.addAll(List.of(NICE.toString(), "-n", Integer.toString(niceness)));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.addAll(tuning());
        command.addAll(List.of("-Xms" + Math.min(FIRST_MEGABYTES, megabytes) + "m", "-Xmx" + megabytes + "m"));
        if (megabytes < 2 * FIRST_MEGABYTES) {
            // The usual young generation would leave a small heap no room for anything that lasts.
            command.add("-XX:MaxNewSize=" + Math.max(1, megabytes / 4) + "m");
        }
        String main = SolverMain.class.getName();
        command.addAll(inBootJar() ? List.of("-Dloader.main=" + main, BOOT_LAUNCHER) : List.of(main));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        Map<String, String> environment = builder.environment();
        // The child needs no passwords, and options meant for the parent would clash with its own.
        environment.keySet().removeIf(name -> name.matches("WALRAS_.*|LOADER_.*|.*JAVA_(TOOL_)?OPTIONS"));
        environment.put("CLASSPATH", System.getProperty("java.class.path"));
        return new SolverProcess(builder.start());
    }

    /** What the launcher gives to a single solve. */
    private static List<String> tuning() throws IOException {
        try (InputStream options = Objects.requireNonNull(SolverProcess.class.getResourceAsStream("/solver.options"))) {
            return new String(options.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .toList();
        }
    }

    private static boolean inBootJar() {
        return SolverProcess.class.getClassLoader().getClass().getName().startsWith("org.springframework.boot.loader.");
    }

    /** Waits for the answer. Read each column that it lists with {@link #nextColumn} before the next job. */
    public Answer solve(Job job, Consumer<Progress> listener, StudyPlan.Listener steps) throws IOException {
        synchronized (out) {
            out.writeByte(SolverMain.JOB);
            job.write(out);
            out.flush();
        }
        return Reports.read(in, listener, steps);
    }

    /** Ends the job's search over whole units, whose best plan then becomes the answer. Any thread may ask. */
    public void stopSearch() {
        synchronized (out) {
            try {
                out.writeByte(SolverMain.STOP);
                out.flush();
            } catch (IOException brokenPipe) {
                // Whoever waits for the answer meets it too.
            }
        }
    }

    /** The answer's next column, in {@link io.walras.runs.format.ColumnFormat}. */
    public byte[] nextColumn() throws IOException {
        return Frames.readBytes(in);
    }

    /** What comes after the columns of a study's part: the sheets of its variant, if it has one. */
    public Optional<List<Sheet>> variant() throws IOException {
        return Frames.readList(in, from -> LayerFormat.decode(Frames.readBytes(from))).stream()
                .findFirst();
    }

    public boolean isAlive() {
        return !killed && process.isAlive();
    }

    public void kill() {
        killed = true;
        process.destroyForcibly();
    }

    /** Why the pipe broke: the status with which the child ends, by itself or else by force. */
    public int exitStatus() {
        process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
        kill();
        return process.onExit().join().exitValue();
    }
}
