package io.walras.server;

import io.walras.database.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A worker has no port to ask. It touches WALRAS_HEALTH_FILE instead, as long as the database answers. */
final class HealthFile implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HealthFile.class);
    private static final int EVERY_SECONDS = 10;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    HealthFile(Environment environment, JdbcClient jdbc) {
        environment.text("WALRAS_HEALTH_FILE").map(Path::of).ifPresent(file -> {
            var unused = timer.scheduleWithFixedDelay(() -> touch(file, jdbc), 0, EVERY_SECONDS, TimeUnit.SECONDS);
        });
    }

    private static void touch(Path file, JdbcClient jdbc) {
        try {
            Files.writeString(
                    file, jdbc.sql("select now()::text").query(String.class).single());
        } catch (IOException | DataAccessException e) {
            LOG.warn("Not healthy: {}", e.toString());
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
