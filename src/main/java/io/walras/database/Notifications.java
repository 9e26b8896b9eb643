package io.walras.database;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Messages between all processes on one database, by LISTEN and NOTIFY. They share one PostgreSQL channel, so a
 * subscription holds from the moment it is made, and a channel's name can be any one line of text.
 */
@Component
public final class Notifications implements AutoCloseable {
    /** What every listener is sent after a lost connection: messages may have been missed, so read again. */
    public static final String REFRESH = "";

    static final String LISTEN = "listen walras";

    private static final Logger LOG = LoggerFactory.getLogger(Notifications.class);
    private static final int QUIET_MILLIS = 10_000;
    private static final Duration RETRY = Duration.ofMillis(500);

    private final JdbcClient jdbc;
    private final DataSource unpooled;
    private final Map<String, Set<Subscription>> channels = new ConcurrentHashMap<>();
    private final Cache<String, Instant> lastMessages =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(2)).build();
    private final ExecutorService threads;
    private volatile Connection connection;
    private volatile boolean closed;

    Notifications(JdbcClient jdbc, Database database) throws SQLException {
        this.jdbc = jdbc;
        this.unpooled = database.unpooled();
        CustomizableThreadFactory factory = new CustomizableThreadFactory("notifications-");
        factory.setDaemon(true);
        this.threads = Executors.newCachedThreadPool(factory);
        this.connection = listen(unpooled);
        threads.execute(this::receiveUntilClosed);
    }

    /** Sends when the caller's transaction commits, or at once outside one. The two texts must fit in 8,000 bytes. */
    public void publish(String channel, String payload) {
        jdbc.sql("select pg_notify('walras', ?)")
                .param(channel + "\n" + payload)
                .query(row -> {});
    }

    /** The listener gets its messages in order, on a thread where it holds up no other listener. */
    public Subscription subscribe(String channel, Consumer<String> listener) {
        Subscription subscription = new Subscription(channel, listener);
        channels.compute(channel, (name, present) -> {
            Set<Subscription> all = present == null ? ConcurrentHashMap.newKeySet() : present;
            all.add(subscription);
            return all;
        });
        return subscription;
    }

    /** Whether a message came at or after a recent moment. Asked after subscribing, it tells if one was missed. */
    public boolean heardSince(String channel, Instant moment) {
        Instant last = lastMessages.getIfPresent(channel);
        return last != null && !last.isBefore(moment);
    }

    private static Connection listen(DataSource source) throws SQLException {
        Connection connection = source.getConnection();
        try {
            connection.setNetworkTimeout(Runnable::run, QUIET_MILLIS);
            sayListen(connection);
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private static void sayListen(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(LISTEN);
        }
    }

    private void receiveUntilClosed() {
        while (!closed) {
            try (Connection current = connection) {
                receive(current);
            } catch (SQLException e) {
                if (!closed) {
                    LOG.warn("Lost the database ({}). Trying again until it is back.", e.getMessage());
                }
            }
            reconnect();
        }
    }

    private void receive(Connection current) throws SQLException {
        while (!closed) {
            PGNotification[] batch = current.unwrap(PGConnection.class).getNotifications(QUIET_MILLIS);
            if (batch.length == 0) {
                // A network that drops packets looks just like a quiet one, until asked something.
                sayListen(current);
            }
            for (PGNotification notification : batch) {
                String text = notification.getParameter();
                int end = text.indexOf('\n');
                if (end >= 0) {
                    String channel = text.substring(0, end);
                    lastMessages.put(channel, Instant.now());
                    channels.getOrDefault(channel, Set.of())
                            .forEach(subscription -> subscription.deliver(text.substring(end + 1)));
                }
            }
        }
    }

    private void reconnect() {
        while (!closed) {
            try {
                connection = listen(unpooled);
                LOG.info("The database is back.");
                channels.values().forEach(all -> all.forEach(subscription -> subscription.deliver(REFRESH)));
                return;
            } catch (SQLException stillAway) {
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    @Override
    public void close() throws SQLException {
        closed = true;
        channels.clear();
        connection.abort(Runnable::run);
        threads.shutdown();
    }

    /** Close it to hear no more. */
    public final class Subscription implements AutoCloseable {
        private final String channel;
        private final Consumer<String> listener;
        private volatile boolean open = true;
        /** Touched by the receiving thread alone. */
        private CompletableFuture<@Nullable Void> lastDelivery = CompletableFuture.completedFuture(null);

        private Subscription(String channel, Consumer<String> listener) {
            this.channel = channel;
            this.listener = listener;
        }

        private void deliver(String payload) {
            lastDelivery = lastDelivery
                    .thenRunAsync(
                            () -> {
                                if (open) {
                                    listener.accept(payload);
                                }
                            },
                            threads)
                    .exceptionally(failure -> {
                        LOG.error("A listener on {} failed", channel, failure);
                        return null;
                    });
        }

        @Override
        public void close() {
            open = false;
            channels.computeIfPresent(channel, (name, all) -> {
                all.remove(this);
                return all.isEmpty() ? null : all;
            });
        }
    }
}
