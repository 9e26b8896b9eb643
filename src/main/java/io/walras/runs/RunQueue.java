package io.walras.runs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.walras.database.Notifications;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** The submitter's side of db-scheduler's queue. Changes commit with the caller's transaction. */
@Component
public final class RunQueue {
    public static final String TASK = "run";
    /** The channel that wakes idle workers. */
    public static final String ARRIVALS = "run-arrivals";

    private static final String WAITING = """
            select task_instance::uuid as run, row_number() over (order by priority desc, execution_time) as place
            from scheduled_tasks where task_name = 'run' and not picked""";

    private final SchedulerClient client;
    private final JdbcClient jdbc;
    private final Notifications notifications;

    RunQueue(DataSource source, JdbcClient jdbc, Notifications notifications) {
        this.client = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(source))
                .enablePriority()
                .build();
        this.jdbc = jdbc;
        this.notifications = notifications;
    }

    /** Everybody's runs of turn 0 start before anybody's of turn 1, and so on; within a turn the oldest goes first. */
    void add(UUID run, int turn) {
        client.scheduleIfNotExists(
                new TaskInstance.Builder<Void>(TASK, run.toString())
                        .priority(Math.max(-turn, Short.MIN_VALUE))
                        .build(),
                Instant.now());
        wakeWorkers();
    }

    public void wakeWorkers() {
        notifications.publish(ARRIVALS, "arrived");
    }

    /** Takes out those that are waiting. A worker that has picked one finds out from the run itself. */
    void withdraw(List<UUID> runs) {
        jdbc.sql("delete from scheduled_tasks where task_name = ? and task_instance = any(?) and not picked")
                .params(TASK, runs.stream().map(UUID::toString).toArray(String[]::new))
                .update();
    }

    /** From 1; 0 when the run is not waiting. */
    int placeOf(UUID run) {
        return jdbc.sql("select place from (" + WAITING + ") waiting where run = ?")
                .param(run)
                .query(Integer.class)
                .optional()
                .orElse(0);
    }

    /** The runs that start next, in order. */
    public List<UUID> front(int limit) {
        return jdbc.sql(WAITING + " order by place limit ?")
                .param(limit)
                .query((row, n) -> row.getObject("run", UUID.class))
                .list();
    }
}
