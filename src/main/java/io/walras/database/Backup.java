package io.walras.database;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Writes everything stored to one file, as of one moment, while others go on working. */
public final class Backup {
    private Backup() {}

    /** Returns the number of rows written. A file that is there already is replaced only by a whole new one. */
    public static long write(Database database, Path file) {
        Path target = file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(target)) {
            throw new StartException("Cannot write " + file + ". Name a file in a folder that exists.");
        }
        try (Connection connection = database.unpooled().getConnection()) {
            // Only its owner can read a temporary file, which suits one that holds password hashes.
            Path partial = Files.createTempFile(folder, "walras-", ".partial");
            try {
                long rows = write(connection, partial);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
                return rows;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | SQLException | DataAccessException e) {
            throw new StartException("Could not write " + file + ": " + ExceptionUtils.getRootCauseMessage(e), e);
        }
    }

    private static long write(Connection connection, Path file) throws IOException, SQLException {
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        if (!Manifest.isMigrated(jdbc)) {
            throw new StartException("There is nothing to back up: Walras has never run on this database.");
        }
        Manifest manifest = Manifest.of(jdbc);
        CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
        long rows = 0;
        try (FileOutputStream out = new FileOutputStream(file.toFile());
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            for (String table : manifest.tables().keySet()) {
                zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
                rows += copy.copyOut("copy " + manifest.target(table) + " to stdout", zip);
            }
            zip.finish();
            zip.flush();
            out.getFD().sync();
        }
        return rows;
    }
}
