package io.walras.testing;

import io.walras.database.Database;
import io.walras.database.Environment;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.postgresql.ds.PGSimpleDataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A database of its own on the one PostgreSQL that all tests share, which is an embedded one. */
public final class TestDatabase {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final Database SERVER = start();

    private final PGSimpleDataSource source = new PGSimpleDataSource();

    private TestDatabase(String name) {
        PGSimpleDataSource server = (PGSimpleDataSource) SERVER.unpooled();
        source.setUrl("jdbc:postgresql://localhost:" + server.getPortNumbers()[0] + "/" + name);
        source.setUser(server.getUser());
        source.setPassword(server.getPassword());
    }

    private static Database start() {
        Path home = Homes.create();
        Database database = Database.open(new Environment(Map.of("WALRAS_HOME", home.toString())));
        Cleanup.atExit(database);
        // No test cuts the power, so none needs to wait for the disk.
        JdbcClient.create(database.unpooled())
                .sql("alter role postgres set synchronous_commit = off")
                .update();
        return database;
    }

    /** An empty database, without even the tables. */
    public static TestDatabase create() {
        String name = "test_" + COUNT.incrementAndGet();
        JdbcClient.create(SERVER.unpooled()).sql("create database " + name).update();
        return new TestDatabase(name);
    }

    /** The variables that point a process at this database. */
    public Map<String, String> environment() {
        return environment(source);
    }

    public static Map<String, String> environment(PGSimpleDataSource source) {
        return Map.of(
                "WALRAS_DATABASE_URL",
                "jdbc:postgresql://localhost:" + source.getPortNumbers()[0] + "/" + source.getDatabaseName(),
                "WALRAS_DATABASE_USER",
                source.getUser(),
                "WALRAS_DATABASE_PASSWORD",
                source.getPassword());
    }

    public JdbcClient jdbc() {
        return JdbcClient.create(source);
    }

    /** Does to this database's clients what a restart does: cuts them off, and refuses them while the action runs. */
    public void whileDown(Runnable action) {
        JdbcClient server = JdbcClient.create(SERVER.unpooled());
        server.sql("alter database " + source.getDatabaseName() + " allow_connections false")
                .update();
        try {
            server.sql("select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = ?")
                    .param(source.getDatabaseName())
                    .query(row -> {});
            action.run();
        } finally {
            server.sql("alter database " + source.getDatabaseName() + " allow_connections true")
                    .update();
        }
    }
}
