package io.walras.runs;

import io.walras.access.Accounts;
import io.walras.access.Caller;
import io.walras.database.Database;
import io.walras.database.Environment;
import io.walras.server.Server;
import io.walras.testing.AppProcess;
import io.walras.testing.Homes;
import io.walras.testing.Person;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.postgresql.ds.PGSimpleDataSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A PostgreSQL of its own, Walras processes on it, and in this JVM the services, which solve nothing. */
public final class Cluster implements AutoCloseable {
    static {
        Database.silenceLibraries();
    }

    private final Path home = Homes.create();
    private final Database database = Database.open(new Environment(Map.of("WALRAS_HOME", home.toString())));
    private final Map<String, String> common = new HashMap<>();
    private final List<AppProcess> processes = new ArrayList<>();
    private final ConfigurableApplicationContext services;

    /** Every process gets these variables. */
    public Cluster(Map<String, String> variables) {
        PGSimpleDataSource source = (PGSimpleDataSource) database.unpooled();
        common.put("WALRAS_DATABASE_URL", "jdbc:postgresql://localhost:" + source.getPortNumbers()[0] + "/postgres");
        common.put("WALRAS_DATABASE_USER", source.getUser());
        common.put("WALRAS_DATABASE_PASSWORD", source.getPassword());
        common.putAll(variables);
        services = Server.start(
                Server.Mode.WORKER,
                new Environment(with(Map.of("WALRAS_HOME", home.toString(), "WALRAS_WORKERS", "0"))));
    }

    private Map<String, String> with(Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(common);
        all.putAll(variables);
        return all;
    }

    /** A new account, with {@link Person#PASSWORD}. */
    public Analyst analyst(String username) {
        services.getBean(Accounts.class).createConfiguredAdmin(username, Person.PASSWORD);
        UUID id = jdbc().sql("select id from accounts where username = ?")
                .param(username)
                .query(UUID.class)
                .single();
        return new Analyst(services, new Caller.User(id, username));
    }

    /** Starts {@code walras COMMAND} without waiting. */
    public AppProcess start(String command, Map<String, String> variables) {
        AppProcess process = AppProcess.start(with(variables), command);
        processes.add(process);
        return process;
    }

    /** Leaves just so many workers running, of one slot each, and waits until they are ready. */
    public void workers(int count) {
        processes.removeIf(process -> !process.handle().isAlive());
        while (processes.size() > count) {
            processes.remove(0).close();
        }
        while (processes.size() < count) {
            start("worker", Map.of("WALRAS_WORKERS", "1", "WALRAS_SOLVE_THREADS", "1"));
        }
        processes.forEach(AppProcess::awaitReady);
    }

    /** The process that has the run, or had it last. */
    public AppProcess workerOf(RunProgress run) {
        return processes.stream()
                .filter(process -> run.worker().startsWith(process.handle().pid() + "@"))
                .findFirst()
                .orElseThrow();
    }

    public JdbcClient jdbc() {
        return services.getBean(JdbcClient.class);
    }

    /** Until it is closed, a worker that stores results gets no further than their first row. */
    public Connection holdUpWrites() throws SQLException {
        Connection connection = database.unpooled().getConnection();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("lock table result_columns in share mode");
        }
        return connection;
    }

    public void awaitHeldUpWrite() {
        String waiting = "select count(*) from pg_locks where not granted and relation = 'result_columns'::regclass";
        Analyst.eventually(() -> jdbc().sql(waiting).query(Integer.class).single(), writers -> writers > 0);
    }

    /** The parent of all PostgreSQL's processes. */
    public ProcessHandle postmaster() {
        try {
            String pid = Files.readAllLines(home.resolve("database/data/postmaster.pid"))
                    .get(0);
            return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Kills PostgreSQL, and waits for the new server that {@link Database} starts in its place. */
    public void crashDatabase() {
        JdbcClient direct = JdbcClient.create(database.unpooled());
        String since = "select pg_postmaster_start_time()::text";
        String before = direct.sql(since).query(String.class).single();
        postmaster().destroyForcibly();
        Analyst.eventually(() -> direct.sql(since).query(String.class).single(), now -> !now.equals(before));
    }

    @Override
    public void close() {
        processes.forEach(AppProcess::close);
        services.close();
        database.close();
    }
}
