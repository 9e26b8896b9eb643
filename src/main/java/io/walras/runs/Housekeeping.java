package io.walras.runs;

import io.walras.database.Database;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Gives back the space of deleted runs. Runs share their inputs and results, which go when the last of them has. */
@Component
final class Housekeeping implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);
    private static final long LOCK = "walras.runs".hashCode();
    /** Rewriting a table keeps its readers waiting, which is bearable for about this much. */
    private static final long MOST_REWRITTEN = 256L << 20;

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final DataSource unpooled;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("housekeeping-"));
    private final AtomicBoolean wanted = new AtomicBoolean();

    Housekeeping(JdbcClient jdbc, TransactionTemplate transactions, Database database) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.unpooled = database.unpooled();
        // Runs also go when the bin is emptied, and nobody calls then.
        var unused = thread.scheduleWithFixedDelay(this::tidy, 1, 5, TimeUnit.MINUTES);
    }

    /** Until the caller's transaction ends, nothing unused is removed, so it may take such a thing into use. */
    void holdOff() {
        jdbc.sql("select pg_advisory_xact_lock_shared(?)").param(LOCK).query(row -> {});
    }

    void tidySoon() {
        if (wanted.compareAndSet(false, true)) {
            thread.execute(this::tidy);
        }
    }

    private void tidy() {
        wanted.set(false);
        try {
            if (Boolean.TRUE.equals(transactions.execute(transaction -> removeUnused()))) {
                for (String table : List.of("result_columns", "input_layers")) {
                    shrink(table);
                }
            }
        } catch (SQLException | RuntimeException e) {
            LOG.warn("The space of deleted runs could not be given back yet: {}", e.getMessage());
        }
    }

    private boolean removeUnused() {
        jdbc.sql("set local lock_timeout = '2s'; set local idle_in_transaction_session_timeout = '10s'")
                .update();
        jdbc.sql("select pg_advisory_xact_lock(?)").param(LOCK).query(row -> {});
        int results = jdbc.sql("delete from results where not exists (select from runs where result_id = results.id)")
                .update();
        int layers = jdbc.sql(
                        "delete from input_layers i where not exists (select from run_layers where hash = i.hash)")
                .update();
        return results + layers > 0;
    }

    /** A vacuum lets later runs use the space. A rewrite returns it to the disk, and is done where half is empty. */
    private void shrink(String table) throws SQLException {
        try (Connection connection = unpooled.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("set lock_timeout = '1s'");
            statement.execute("vacuum " + table);
            long rowOverhead = 200;
            long used = jdbc.sql("select coalesce(sum(octet_length(content) + ?), 0) from " + table)
                    .param(rowOverhead)
                    .query(Long.class)
                    .single();
            long taken = jdbc.sql("select pg_total_relation_size(?::regclass)")
                    .param(table)
                    .query(Long.class)
                    .single();
            if (used < MOST_REWRITTEN && taken > 2 * used) {
                statement.execute("vacuum full " + table);
            }
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
