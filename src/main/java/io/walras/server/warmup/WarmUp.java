package io.walras.server.warmup;

import io.walras.database.Database;
import io.walras.database.Environment;
import io.walras.database.ScratchSchema;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A rehearsal: a second application runs in this JVM, on a scratch schema, while a made-up user opens its pages. The
 * real one then finds their code loaded and compiled. It doubles the time of a start, so by default only an
 * installation that could draw a crowd has one.
 */
public final class WarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final String SETTING = "WALRAS_WARM_UP_SECONDS";
    private static final int USUAL_SECONDS = 10;
    private static final int CROWD = 10;

    private WarmUp() {}

    /** For how long to open pages; zero for no warm-up. */
    public static Duration wanted(Environment environment, Database database) {
        return Duration.ofSeconds(environment.number(SETTING, hasCrowd(database) ? USUAL_SECONDS : 0, 600));
    }

    private static boolean hasCrowd(Database database) {
        JdbcClient jdbc = JdbcClient.create(database.unpooled());
        return jdbc.sql("select to_regclass('accounts') is not null")
                        .query(Boolean.class)
                        .single()
                && jdbc.sql("select count(*) from accounts where active")
                                .query(Integer.class)
                                .single()
                        >= CROWD;
    }

    /** A failure is only logged, since a cold server is better than none. */
    public static void run(Duration time, Database database, Function<Database, ConfigurableApplicationContext> start) {
        LOG.info("Warming up. {}=0 skips this.", SETTING);
        try (ScratchSchema scratch = new ScratchSchema(database);
                ConfigurableApplicationContext rehearsal = start.apply(scratch.database())) {
            LOG.info("Warmed up on {} pages.", new Tour(rehearsal).walk(time));
        } catch (IOException | SQLException | RuntimeException e) {
            LOG.warn("The warm-up failed, so the first pages will be slow: {}", ExceptionUtils.getRootCauseMessage(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
