package io.walras.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * The PostgreSQL that Walras runs for itself in {@code HOME/database}. The library's defaults suit tests; here commits
 * reach the disk, and only the holder of a random password, kept in a private folder, can connect.
 */
final class EmbeddedDatabase implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final int ANY_PORT = 0;
    private static final String USER = "postgres";
    /** Long enough to replay the log of a busy server after a crash. */
    private static final Duration START_LIMIT = Duration.ofMinutes(2);

    private final Folder folder;
    private final HomeLock lock;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "database-watch");
        thread.setDaemon(true);
        return thread;
    });
    private EmbeddedPostgres postgres;

    private record Folder(Path home) {
        Path root() {
            return home.resolve("database");
        }

        Path data() {
            return root().resolve("data");
        }

        Path password() {
            return root().resolve("password");
        }

        /** Exists from before the data folder is made until it has first started, so it never marks users' data. */
        Path unfinished() {
            return root().resolve("unfinished");
        }

        Path binaries() {
            return home.resolve("postgres");
        }

        Path log() {
            return home.resolve("logs").resolve("postgres.log");
        }
    }

    private EmbeddedDatabase(Folder folder, HomeLock lock, EmbeddedPostgres postgres) {
        this.folder = folder;
        this.lock = lock;
        this.postgres = postgres;
        // A system that hides its processes from us would make a living server look dead.
        if (Postmaster.find(folder.data(), folder.binaries()).isPresent()) {
            var unused = watch.scheduleWithFixedDelay(this::revive, 2, 2, TimeUnit.SECONDS);
        }
    }

    /** Nobody else would start the server again if it died, say for want of memory. */
    private synchronized void revive() {
        if (watch.isShutdown()
                || Postmaster.find(folder.data(), folder.binaries()).isPresent()) {
            return;
        }
        LOG.warn("The embedded database has stopped. Starting it again; see {}.", folder.log());
        try {
            postgres.close();
            Postmaster.stopLeftover(folder.data(), folder.binaries());
            postgres = launch(folder, postgres.getPort());
        } catch (IOException | RuntimeException e) {
            LOG.error("The embedded database did not start: {}", e.getMessage());
        }
    }

    static EmbeddedDatabase start(Path home) {
        Folder folder = new Folder(home);
        HomeLock lock = HomeLock.tryAcquire(home)
                .orElseThrow(() -> new StartException("Another Walras is already running in " + home
                        + ". Stop it first, or set WALRAS_HOME to another folder."));
        try {
            if (Files.notExists(folder.unfinished())) {
                BundledPostgres.requireOpens(folder.data());
            }
            Postmaster.stopLeftover(folder.data(), folder.binaries());
            prepare(folder);
            EmbeddedPostgres postgres = launch(folder, ANY_PORT);
            Files.deleteIfExists(folder.unfinished());
            return new EmbeddedDatabase(folder, lock, postgres);
        } catch (StartException e) {
            lock.close();
            throw e;
        } catch (IOException | IllegalStateException | UncheckedIOException e) {
            lock.close();
            throw new StartException(
                    "The embedded database did not start: %s\nSee %s, or set WALRAS_DATABASE_URL to use another PostgreSQL."
                            .formatted(e.getMessage(), folder.log()),
                    e);
        }
    }

    /** The way in to the database of the Walras that is running in this home, if one is. */
    static Optional<PGSimpleDataSource> running(Path home) {
        Folder folder = new Folder(home);
        if (Files.notExists(folder.data())) {
            throw new StartException(
                    "There is no database in " + home + ". Set WALRAS_HOME or WALRAS_DATABASE_URL as for the app.");
        }
        Optional<HomeLock> free = HomeLock.tryAcquire(home);
        if (free.isPresent()) {
            free.get().close();
            return Optional.empty();
        }
        return Postmaster.port(folder.data()).map(port -> source(folder, port));
    }

    private static void prepare(Folder folder) throws IOException {
        Files.createDirectories(folder.log().getParent());
        Files.createDirectories(folder.root());
        if (folder.root().getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder.root(), PosixFilePermissions.fromString("rwx------"));
        }
        if (Files.exists(folder.unfinished()) || Files.notExists(folder.data())) {
            Files.writeString(folder.unfinished(), "");
            FileSystemUtils.deleteRecursively(folder.data());
            byte[] password = new byte[32];
            new SecureRandom().nextBytes(password);
            Files.writeString(folder.password(), HexFormat.of().formatHex(password), CREATE, TRUNCATE_EXISTING, SYNC);
        }
    }

    private static EmbeddedPostgres launch(Folder folder, int port) throws IOException {
        EmbeddedPostgres.Builder server = EmbeddedPostgres.builder()
                .setPgBinaryResolver(BundledPostgres.PROGRAMS)
                .setOverrideWorkingDirectory(folder.binaries().toFile())
                .setDataDirectory(folder.data())
                .setPort(port)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPGStartupWait(START_LIMIT)
                // The "locale" options are passed to initdb after the library's own, so they replace its "trust".
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", folder.password().toString())
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                .setConnectConfig("password", Files.readString(folder.password()))
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "localhost")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("max_connections", "100")
                .setServerConfig("shared_buffers", "64MB");
        return PostgresLaunch.start(server, folder.log());
    }

    synchronized PGSimpleDataSource source() {
        return source(folder, postgres.getPort());
    }

    private static PGSimpleDataSource source(Folder folder, int port) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl("jdbc:postgresql://localhost:" + port + "/postgres");
        source.setUser(USER);
        try {
            source.setPassword(Files.readString(folder.password()));
        } catch (IOException e) {
            throw new StartException("Cannot read " + folder.password() + ". Run Walras as the user who owns it.", e);
        }
        return source;
    }

    @Override
    public synchronized void close() {
        if (watch.isShutdown()) {
            return;
        }
        watch.shutdown();
        try (lock) {
            postgres.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
