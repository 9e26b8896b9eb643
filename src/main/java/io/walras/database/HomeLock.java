package io.walras.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One process at a time runs a home's database. The system drops the lock when its holder dies, however it dies. */
final class HomeLock implements AutoCloseable {
    /** POSIX drops a process's lock when it closes any handle on the file, so a held file is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private HomeLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static synchronized Optional<HomeLock> tryAcquire(Path home) {
        try {
            Path file = Files.createDirectories(home.resolve("database"))
                    .toRealPath()
                    .resolve("lock");
            if (HELD.contains(file)) {
                return Optional.empty();
            }
            FileChannel channel = FileChannel.open(file, CREATE, WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                return Optional.empty();
            }
            HELD.add(file);
            return Optional.of(new HomeLock(file, channel));
        } catch (IOException e) {
            throw new StartException("Cannot write in " + home + ". Set WALRAS_HOME to a folder of your own.", e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
