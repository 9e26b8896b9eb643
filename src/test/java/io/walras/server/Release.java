package io.walras.server;

import static org.awaitility.Awaitility.await;

import io.walras.access.Caller;
import io.walras.access.Logins;
import io.walras.database.Environment;
import io.walras.runs.Run;
import io.walras.runs.Runs;
import io.walras.testing.Person;
import io.walras.testing.TestDatabase;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.context.ConfigurableApplicationContext;

/** The services of this release on a database of their own, with no web server. */
final class Release implements AutoCloseable {
    /** One small backup from each release. Later ones must go on reading them, so none is ever changed. */
    static final Path BACKUPS = Path.of("src", "test", "resources", "backups");

    private final ConfigurableApplicationContext context;

    Release(TestDatabase database) {
        this(database.environment());
    }

    Release(Map<String, String> database) {
        Map<String, String> variables = new HashMap<>(database);
        variables.put("WALRAS_WORKERS", "1");
        context = Server.start(Server.Mode.WORKER, new Environment(variables));
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    Caller.User signIn(String username) {
        return bean(Logins.class)
                .withPassword(username, Person.PASSWORD, "")
                .orElseThrow()
                .user();
    }

    Run awaitEnd(Caller caller, UUID run) {
        return await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> bean(Runs.class).get(caller, run),
                        found -> found.status().isFinished());
    }

    @Override
    public void close() {
        context.close();
    }
}
