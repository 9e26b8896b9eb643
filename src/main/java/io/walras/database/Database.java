package io.walras.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Optional;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** A PostgreSQL that answers: the one that WALRAS_DATABASE_URL names, or else the embedded one in WALRAS_HOME. */
public final class Database implements AutoCloseable {
    /** What users are told of a failure that {@link #isAway}. */
    public static final String AWAY = "Walras cannot reach its database just now. Try again in a moment.";

    private static final int OLDEST_VERSION = 15;

    private final PGSimpleDataSource source;
    private final @Nullable EmbeddedDatabase embedded;

    Database(PGSimpleDataSource source, @Nullable EmbeddedDatabase embedded) {
        this.source = source;
        this.embedded = embedded;
        source.setApplicationName("walras");
        source.setTcpKeepAlive(true);
        source.setReWriteBatchedInserts(true);
    }

    /** Connects to the outside database, or starts the embedded one, which no other process may then start. */
    public static Database open(Environment environment) {
        return outside(environment).orElseGet(() -> {
            EmbeddedDatabase embedded = EmbeddedDatabase.start(environment.home());
            return new Database(embedded.source(), embedded);
        });
    }

    /** As {@link #open}, but makes no new embedded database, and shares one that a running Walras has started. */
    public static Database openExisting(Environment environment) {
        return outside(environment)
                .or(() -> EmbeddedDatabase.running(environment.home()).map(source -> new Database(source, null)))
                .orElseGet(() -> open(environment));
    }

    /** The database that WALRAS_DATABASE_URL names, if it is set. */
    public static Optional<Database> outside(Environment environment) {
        return environment.text("WALRAS_DATABASE_URL").map(url -> {
            if (!url.startsWith("jdbc:postgresql:") || Driver.parseURL(url, null) == null) {
                throw new StartException(
                        "WALRAS_DATABASE_URL is not a PostgreSQL JDBC URL. Write it as jdbc:postgresql://HOST:5432/NAME.");
            }
            PGSimpleDataSource source = new PGSimpleDataSource();
            source.setUrl(url);
            environment.text("WALRAS_DATABASE_USER").ifPresent(source::setUser);
            environment.text("WALRAS_DATABASE_PASSWORD").ifPresent(source::setPassword);
            requireUsable(source);
            return new Database(source, null);
        });
    }

    /** Whether a failure came from a connection that was lost (SQLSTATE 08), shut down (57P) or not to be had. */
    public static boolean isAway(Throwable failure) {
        return ExceptionUtils.stream(failure)
                .anyMatch(cause -> cause instanceof SQLTransientConnectionException
                        || (cause instanceof SQLException sql
                                && String.valueOf(sql.getSQLState()).matches("08...|57P..")));
    }

    /** For a command that starts no Spring, where every library would otherwise log its every step. */
    public static void silenceLibraries() {
        LoggingSystem.get(Database.class.getClassLoader()).setLogLevel(null, LogLevel.ERROR);
        // Its failures are explained in plain words.
        LoggingSystem.get(Database.class.getClassLoader()).setLogLevel("io.zonky", LogLevel.OFF);
    }

    private static void requireUsable(DataSource source) {
        try (Connection connection = source.getConnection()) {
            int version = connection.getMetaData().getDatabaseMajorVersion();
            if (version < OLDEST_VERSION) {
                throw new StartException("WALRAS_DATABASE_URL names PostgreSQL %d. Walras needs %d or later."
                        .formatted(version, OLDEST_VERSION));
            }
        } catch (SQLException e) {
            throw new StartException(
                    "Cannot connect to the database: " + e.getMessage()
                            + "\nCheck WALRAS_DATABASE_URL, WALRAS_DATABASE_USER and WALRAS_DATABASE_PASSWORD.",
                    e);
        }
    }

    /** Opens a new connection at each call. Services use the application's pool instead. */
    public DataSource unpooled() {
        return source;
    }

    @Override
    public void close() {
        if (embedded != null) {
            embedded.close();
        }
    }
}
