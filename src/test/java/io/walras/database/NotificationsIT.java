package io.walras.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.walras.testing.TestDatabase;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class NotificationsIT {
    private final TestDatabase database = TestDatabase.create();
    private final Database outside = Database.open(new Environment(database.environment()));
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private Notifications here;
    private Notifications elsewhere;

    @BeforeEach
    void connect() throws SQLException {
        here = new Notifications(JdbcClient.create(outside.unpooled()), outside);
        elsewhere = new Notifications(JdbcClient.create(outside.unpooled()), outside);
    }

    @AfterEach
    void disconnect() throws SQLException {
        here.close();
        elsewhere.close();
    }

    @Test
    void anotherProcessHearsWhatWasCommittedInOrder() {
        elsewhere.subscribe("scenario 'one'", heard::add);
        TransactionTemplate transaction = new TransactionTemplate(new DataSourceTransactionManager(outside.unpooled()));

        transaction.executeWithoutResult(status -> {
            here.publish("scenario 'one'", "rolled back");
            status.setRollbackOnly();
        });
        transaction.executeWithoutResult(status -> {
            here.publish("scenario 'one'", "first\nof two lines");
            here.publish("scenario 'two'", "not asked for");
            here.publish("scenario 'one'", "second");
        });

        await().untilAsserted(() -> assertThat(heard).containsExactly("first\nof two lines", "second"));
    }

    @Test
    void aLateListenerCanTellThatItMissedAMessage() {
        Instant read = Instant.now();
        elsewhere.publish("run", "solved");

        await().until(() -> here.heardSince("run", read));
        assertThat(here.heardSince("another run", read)).isFalse();
        assertThat(here.heardSince("run", Instant.now().plusMillis(1))).isFalse();
    }

    @Test
    void aClosedOrStuckListenerHoldsUpNoOther() {
        Semaphore stuck = new Semaphore(0);
        here.subscribe("runs", payload -> stuck.acquireUninterruptibly());
        here.subscribe("runs", payload -> heard.add("closed")).close();
        here.subscribe("runs", heard::add);

        here.publish("runs", "one");
        here.publish("runs", "two");

        await().untilAsserted(() -> assertThat(heard).containsExactly("one", "two"));
        stuck.release(2);
    }

    @Test
    void afterTheDatabaseWasAwayListenersAreToldToRefresh() {
        here.subscribe("runs", heard::add);

        database.whileDown(() -> {});
        await().until(() -> heard.contains(Notifications.REFRESH));
        elsewhere.publish("runs", "after");

        await().untilAsserted(() -> assertThat(heard).containsExactly(Notifications.REFRESH, "after"));
    }
}
