package io.walras.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** PostgreSQL's main process, as its {@code postmaster.pid} file describes it. It outlives a Walras that is killed. */
final class Postmaster {
    private static final String FILE = "postmaster.pid";
    private static final int PID_LINE = 0;
    private static final int PORT_LINE = 3;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private Postmaster() {}

    static Optional<Integer> port(Path data) {
        return number(data, PORT_LINE);
    }

    static Optional<ProcessHandle> find(Path data, Path binaries) {
        return number(data, PID_LINE).flatMap(ProcessHandle::of).filter(process -> serves(process, data, binaries));
    }

    /** Clears the way for a new start. The caller holds the home's lock, so no living Walras uses this server. */
    static void stopLeftover(Path data, Path binaries) throws IOException {
        Optional<ProcessHandle> leftover = find(data, binaries);
        if (leftover.isPresent()) {
            ProcessHandle postmaster = leftover.get();
            postmaster.destroy();
            if (!awaitEnd(postmaster)) {
                // It waits for its clients. Commits are on disk already, and the next start replays them.
                List<ProcessHandle> backends = postmaster.descendants().toList();
                postmaster.destroyForcibly();
                backends.forEach(ProcessHandle::destroyForcibly);
                backends.forEach(Postmaster::awaitEnd);
            }
        }
        Files.deleteIfExists(data.resolve(FILE));
    }

    /** After a reboot the id may be another program's. Windows tells a process's program, but not its arguments. */
    private static boolean serves(ProcessHandle process, Path data, Path binaries) {
        Path program = Path.of(process.info().command().orElse(""));
        if (!String.valueOf(program.getFileName()).startsWith("postgres")) {
            return false;
        }
        return process.info()
                .arguments()
                .map(arguments -> Arrays.stream(arguments).anyMatch(argument -> isSame(argument, data)))
                .orElseGet(() -> program.startsWith(binaries));
    }

    private static boolean isSame(String argument, Path folder) {
        try {
            return Files.isSameFile(Path.of(argument), folder);
        } catch (IOException | InvalidPathException notThere) {
            return false;
        }
    }

    /** A process that has ended but that nobody has reaped is still "alive", though it has no program. */
    private static boolean awaitEnd(ProcessHandle process) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (process.isAlive() && process.info().command().isPresent()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        return true;
    }

    private static Optional<Integer> number(Path data, int line) {
        try {
            return Files.readAllLines(data.resolve(FILE), ISO_8859_1).stream()
                    .skip(line)
                    .findFirst()
                    .map(text -> Integer.valueOf(text.strip()));
        } catch (IOException | NumberFormatException missingOrHalfWritten) {
            return Optional.empty();
        }
    }
}
