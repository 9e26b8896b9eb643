package io.walras.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Starts PostgreSQL, and gives up as soon as it does. The library alone would wait its full time for a dead server. */
final class PostgresLaunch {
    private static final String GAVE_UP = "pg_ctl: could not start server";
    private static final int LOOK_EVERY_MILLIS = 100;

    private PostgresLaunch() {}

    /** A failure holds what PostgreSQL said. */
    static EmbeddedPostgres start(EmbeddedPostgres.Builder server, Path log) throws IOException {
        long before = log.toFile().length();
        Redirect output = Redirect.appendTo(log.toFile());
        FutureTask<EmbeddedPostgres> launch =
                new FutureTask<>(server.setOutputRedirector(output).setErrorRedirector(output)::start);
        Thread launcher = new Thread(launch, "database-start");
        launcher.start();
        try {
            while (launcher.isAlive()) {
                launcher.join(LOOK_EVERY_MILLIS);
                String said = tail(log, before);
                if (said.contains(GAVE_UP)) {
                    // The library then stops waiting, and returns a handle whose closing frees the data folder.
                    launcher.interrupt();
                    launch.get().close();
                    throw new IOException(
                            "\n" + said.substring(0, said.indexOf(GAVE_UP)).strip());
                }
            }
            return launch.get();
        } catch (ExecutionException e) {
            throw ExceptionUtils.asRuntimeException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Its start was interrupted.", e);
        }
    }

    private static String tail(Path log, long from) throws IOException {
        if (log.toFile().length() <= from) {
            return "";
        }
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(from);
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
