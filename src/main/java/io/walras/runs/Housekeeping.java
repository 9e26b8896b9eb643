package io.walras.runs;

import io.walras.database.Database;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
public final class Housekeeping implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);
    private static final long LOCK = "walras.runs".hashCode();
    /** Rewriting a table keeps its readers waiting, which is bearable for about this much. */
    private static final long MOST_REWRITTEN = 256L << 20;

    private static final List<Shared> SHARED = List.of(
            new Shared("results", "id", "runs where result_id", "result_columns"),
            new Shared("input_layers", "hash", "run_layers where hash", "input_layers"));

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final DataSource unpooled;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("housekeeping-"));
    private final AtomicBoolean wanted = new AtomicBoolean();
    private final Set<String> toShrink = new HashSet<>();

    /**
     * A table whose rows runs share.
     *
     * @param user the table and column that refer to its key
     * @param bulk the table that holds its bytes
     */
    private record Shared(String table, String key, String user, String bulk) {
        String unused() {
            return "select %s from %s kept where not exists (select from %s = kept.%s)"
                    .formatted(key, table, user, key);
        }
    }

    Housekeeping(JdbcClient jdbc, TransactionTemplate transactions, Database database) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.unpooled = database.unpooled();
        // Runs also go when the bin is emptied, and nobody calls then.
        var unused = thread.scheduleWithFixedDelay(this::tidy, 1, 5, TimeUnit.MINUTES);
    }

    /** Until the caller's transaction ends, nothing unused is removed, so it may take such a thing into use. */
    public void holdOff() {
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
            for (Shared shared : SHARED) {
                while (jdbc.sql("select exists (" + shared.unused() + ")")
                        .query(Boolean.class)
                        .single()) {
                    transactions.executeWithoutResult(transaction -> removeSome(shared));
                    toShrink.add(shared.bulk());
                }
            }
            for (String table : List.copyOf(toShrink)) {
                shrink(table);
                // Rows that an open transaction could still see have survived, and go the next time.
                if (!isWorthRewriting(table)) {
                    toShrink.remove(table);
                }
            }
        } catch (SQLException | RuntimeException e) {
            LOG.warn("The space of deleted runs could not be given back yet: {}", e.getMessage());
        }
    }

    /** A few at a time, because no run can be submitted or started meanwhile. */
    private void removeSome(Shared shared) {
        jdbc.sql("set local lock_timeout = '2s'; set local idle_in_transaction_session_timeout = '10s'")
                .update();
        jdbc.sql("select pg_advisory_xact_lock(?)").param(LOCK).query(row -> {});
        jdbc.sql("delete from %s where %s in (%s limit 10)".formatted(shared.table(), shared.key(), shared.unused()))
                .update();
    }

    /** A vacuum lets later runs use the space. A rewrite returns it to the disk, and is done where half is empty. */
    private void shrink(String table) throws SQLException {
        try (Connection connection = unpooled.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("set lock_timeout = '1s'");
            statement.execute("vacuum " + table);
            if (isWorthRewriting(table)) {
                statement.execute("vacuum full " + table);
            }
        }
    }

    private boolean isWorthRewriting(String table) {
        long rowOverhead = 200;
        long tableOverhead = 100_000;
        long used = jdbc.sql("select coalesce(sum(octet_length(content) + ?), 0) from " + table)
                .param(rowOverhead)
                .query(Long.class)
                .single();
        long taken = jdbc.sql("select pg_total_relation_size(?::regclass)")
                .param(table)
                .query(Long.class)
                .single();
        return used < MOST_REWRITTEN && taken > 2 * used + tableOverhead;
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
