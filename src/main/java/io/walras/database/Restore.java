package io.walras.database;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Fills a database that has no accounts from a backup: builds the tables as they were then, loads them in one
 * transaction, and applies the migrations that have come since.
 */
public final class Restore implements AutoCloseable {
    private final Path file;
    private final ZipFile zip;
    private final Manifest manifest;

    private Restore(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        try (InputStream in = zip.getInputStream(entry(Manifest.ENTRY))) {
            JsonNode json = new ObjectMapper().readTree(in);
            if (json.path("format").asInt() > Manifest.FORMAT) {
                throw tooNew();
            }
            this.manifest = new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .treeToValue(json, Manifest.class);
        }
    }

    /** Opens the backup, so that a wrong file is found out before any database is started. */
    public static Restore from(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new StartException("There is no file " + file + ".");
        }
        ZipFile zip = null;
        try {
            zip = new ZipFile(file.toFile());
            Restore restore = new Restore(file, zip);
            zip = null;
            return restore;
        } catch (IOException e) {
            throw new StartException(file + " is not a Walras backup, or is damaged: " + e.getMessage(), e);
        } finally {
            IOUtils.closeQuietly(zip);
        }
    }

    /** Returns the number of rows restored. */
    public long into(Database database) {
        try (Connection connection = database.unpooled().getConnection()) {
            JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            Flyway latest = Flyway.configure()
                    .dataSource(database.unpooled())
                    .cleanDisabled(false)
                    .load();
            String version = lastMigration(latest);
            makeEmpty(jdbc, latest);
            Flyway.configure()
                    .dataSource(database.unpooled())
                    .target(version)
                    .load()
                    .migrate();
            connection.setAutoCommit(false);
            long rows = load(jdbc, connection.unwrap(PGConnection.class).getCopyAPI());
            connection.commit();
            latest.migrate();
            return rows;
        } catch (IOException | SQLException | DataAccessException | FlywayException e) {
            throw new StartException("Could not restore " + file + ": " + ExceptionUtils.getRootCauseMessage(e), e);
        }
    }

    /** The backup's last migration, once all of its migrations are found to be this release's own. */
    private String lastMigration(Flyway flyway) {
        Map<String, Integer> known = Arrays.stream(flyway.info().all())
                .filter(step -> step.getState().isResolved() && step.getVersion() != null)
                .collect(toMap(step -> step.getVersion().getVersion(), MigrationInfo::getChecksum));
        String last = "";
        for (Manifest.Migration step : manifest.migrations()) {
            last = step.version();
            Integer checksum = known.get(last);
            if (checksum == null) {
                throw tooNew();
            }
            if (checksum != step.checksum()) {
                throw new StartException("Migration " + last + " has been edited since " + file
                        + " was made. Migrations are only ever added: undo the edit, and put it in a new one.");
            }
        }
        return last;
    }

    /** All that is stored belongs to some account, so tables without accounts can go without loss. */
    private static void makeEmpty(JdbcClient jdbc, Flyway flyway) {
        if (!Manifest.isMigrated(jdbc)) {
            return;
        }
        if (jdbc.sql("select exists (select from accounts)")
                .query(Boolean.class)
                .single()) {
            throw new StartException("This database has accounts, and a restore never writes over anything."
                    + " Point WALRAS_HOME at a new folder, or WALRAS_DATABASE_URL at an empty database.");
        }
        if (jdbc.sql("select exists (select from pg_stat_activity where datname = current_database() and query = ?)")
                .param(Notifications.LISTEN)
                .query(Boolean.class)
                .single()) {
            throw new StartException("Walras is running on this database. Stop the app and its workers first.");
        }
        // Drop only what these very migrations made.
        Flyway.configure()
                .configuration(flyway.getConfiguration())
                .ignoreMigrationPatterns("*:pending")
                .load()
                .validate();
        flyway.clean();
    }

    /** Foreign keys are set aside and checked at the end, so that tables can load in any order without special rights. */
    private long load(JdbcClient jdbc, CopyManager copy) throws IOException, SQLException {
        if (!Manifest.of(jdbc).tables().equals(manifest.tables())) {
            throw new ZipException("its tables are not those that its migrations make");
        }
        record ForeignKey(String owner, String name, String definition) {}
        List<ForeignKey> keys = jdbc.sql("""
                        select conrelid::regclass::text as owner, quote_ident(conname) as name, pg_get_constraintdef(oid) as definition
                        from pg_constraint
                        where contype = 'f' and connamespace = (select oid from pg_namespace where nspname = current_schema())""")
                .query((row, index) -> new ForeignKey(row.getString(1), row.getString(2), row.getString(3)))
                .list();
        keys.forEach(key -> jdbc.sql("alter table " + key.owner() + " drop constraint " + key.name())
                .update());
        long rows = 0;
        for (String table : manifest.tables().keySet()) {
            jdbc.sql("truncate " + Manifest.quote(table)).update();
            jdbc.sql("alter table " + Manifest.quote(table) + " disable trigger user")
                    .update();
            rows += copyIn(copy, table);
            jdbc.sql("alter table " + Manifest.quote(table) + " enable trigger user")
                    .update();
        }
        keys.forEach(
                key -> jdbc.sql("alter table " + key.owner() + " add constraint " + key.name() + " " + key.definition())
                        .update());
        manifest.sequences()
                .forEach((sequence, value) -> jdbc.sql("select setval(?::regclass, ?)")
                        .params(Manifest.quote(sequence), value)
                        .query(row -> {}));
        return rows;
    }

    private long copyIn(CopyManager copy, String table) throws IOException, SQLException {
        ZipEntry entry = entry(Manifest.entryOf(table));
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            long rows = copy.copyIn("copy " + manifest.target(table) + " from stdin", in);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " is damaged");
            }
            return rows;
        }
    }

    private ZipEntry entry(String name) throws ZipException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException("it has no " + name));
    }

    private StartException tooNew() {
        return new StartException(file + " was made by a newer Walras. Upgrade this one to restore it.");
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(zip);
    }
}
