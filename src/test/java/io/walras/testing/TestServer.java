package io.walras.testing;

import io.walras.access.Caller;
import io.walras.database.Environment;
import io.walras.server.Server;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The one running application that tests share, started on first use, with one worker. Nothing is wiped between
 * tests: each makes its own {@link Person}, and so has a team to itself.
 */
public final class TestServer {
    private static final String ADMIN = "admin";
    private static final TestDatabase DATABASE = TestDatabase.create();
    private static final MockProvider PROVIDER = new MockProvider();
    private static final ConfigurableApplicationContext CONTEXT = start();

    private TestServer() {}

    private static ConfigurableApplicationContext start() {
        Map<String, String> variables = new HashMap<>(DATABASE.environment());
        variables.putAll(PROVIDER.environment());
        variables.putAll(Map.of(
                "WALRAS_HOME",
                Homes.create().toString(),
                "WALRAS_PORT",
                "0",
                "WALRAS_WORKERS",
                "1",
                "WALRAS_ADMIN_USER",
                ADMIN,
                "WALRAS_ADMIN_PASSWORD",
                Person.PASSWORD));
        // Tests wait for solves, which must not give way to the browser.
        System.setProperty("walras.solver-niceness", "0");
        ConfigurableApplicationContext context = Server.start(Server.Mode.WEB, new Environment(variables));
        Cleanup.atExit(context);
        return context;
    }

    public static <T> T bean(Class<T> type) {
        return CONTEXT.getBean(type);
    }

    public static ApplicationContext context() {
        return CONTEXT;
    }

    /** For a second process on the same database. */
    public static TestDatabase database() {
        return DATABASE;
    }

    public static MockProvider provider() {
        return PROVIDER;
    }

    /** The whole address of a path that starts with a slash. */
    public static String url(String path) {
        return "http://127.0.0.1:"
                + ((WebServerApplicationContext) CONTEXT).getWebServer().getPort() + path;
    }

    public static Person admin() {
        UUID id = bean(JdbcClient.class)
                .sql("select id from accounts where username = ?")
                .param(ADMIN)
                .query(UUID.class)
                .single();
        return new Person(new Caller.User(id, ADMIN), ADMIN);
    }
}
