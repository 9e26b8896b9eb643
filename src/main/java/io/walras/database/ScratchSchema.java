package io.walras.database;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.postgresql.ds.PGSimpleDataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * An empty schema beside the real one, which no page, worker or backup sees, and which is dropped on closing. It is
 * named after the connection that holds it, so one that a killed process left is known, and dropped with the next.
 */
public final class ScratchSchema implements AutoCloseable {
    private static final String PREFIX = "walras_scratch_";

    private final Connection holder;
    private final JdbcClient jdbc;
    private final PGSimpleDataSource source = new PGSimpleDataSource();

    public ScratchSchema(Database real) throws SQLException {
        holder = real.unpooled().getConnection();
        jdbc = JdbcClient.create(new SingleConnectionDataSource(holder, true));
        try {
            dropUnused();
            String name = jdbc.sql("select ? || pg_backend_pid()")
                    .param(PREFIX)
                    .query(String.class)
                    .single();
            jdbc.sql("create schema " + name).update();
            source.initializeFrom(real.unpooled().unwrap(PGSimpleDataSource.class));
            source.setCurrentSchema(name);
        } catch (IOException | ClassNotFoundException | RuntimeException e) {
            holder.close();
            throw new SQLException("Cannot make a scratch schema", e);
        }
    }

    /** The database as an application sees it that has only this schema. */
    public Database database() {
        return new Database(source, null);
    }

    /** Drops those that no other connection holds. */
    private void dropUnused() {
        jdbc.sql("""
                        select nspname from pg_namespace
                        where nspname ~ ('^' || :prefix || '[0-9]+$') and pg_has_role(nspowner, 'usage')
                          and nspname not in (select :prefix || pid from pg_stat_activity where pid <> pg_backend_pid())""")
                .param("prefix", PREFIX)
                .query(String.class)
                .list()
                .forEach(name ->
                        jdbc.sql("drop schema if exists " + name + " cascade").update());
    }

    @Override
    public void close() throws SQLException {
        try (holder) {
            dropUnused();
        }
    }
}
