package io.walras.runs.pool;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.walras.database.Notifications;
import io.walras.runs.RunQueue;
import io.walras.runs.Transitions;
import io.walras.runs.child.Solvers;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * This process's part in the pool. db-scheduler picks runs for its free slots, keeps their heartbeats and notices the
 * dead. With no slots it picks nothing but still notices, so a run leaves "running" even when the last worker has died.
 */
@Component
final class Worker implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    /** The process's id and host. */
    private final String name = ManagementFactory.getRuntimeMXBean().getName();

    private final WorkerLimits limits;
    private final Attempts attempts;
    private final Transitions transitions;
    private final RunQueue queue;
    private final WorkerRegistry registry;
    private final Solvers solvers;
    private final TransactionTemplate transactions;
    private final Scheduler scheduler;
    private final ScheduledExecutorService pulse =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("worker-pulse-"));
    private volatile boolean running;

    Worker(
            WorkerLimits limits,
            Attempts attempts,
            Transitions transitions,
            RunQueue queue,
            WorkerRegistry registry,
            Solvers solvers,
            TransactionTemplate transactions,
            Notifications notifications,
            DataSource source) {
        this.limits = limits;
        this.attempts = attempts;
        this.transitions = transitions;
        this.queue = queue;
        this.registry = registry;
        this.solvers = solvers;
        this.transactions = transactions;
        Task<Void> task = Tasks.custom(RunQueue.TASK, Void.class)
                .onDeadExecution((dead, operations) -> retry(dead, operations, silenceOf(dead)))
                .onFailure((failed, operations) -> retry(failed, operations, reasonOf(failed)))
                .execute(this::execute);
        this.scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(source), task)
                .schedulerName(new SchedulerName.Fixed(name))
                .threads(limits.slots())
                .executorService(Executors.newCachedThreadPool(new CustomizableThreadFactory("run-")))
                // Picks whenever a slot is free and no more than it can start, so the rest stay in order for others.
                .pollUsingLockAndFetch(Math.nextDown(1.0), 1)
                // In two statements. The single one picks every run when the planner expects an empty table, since
                // PostgreSQL then repeats its limited subquery for each row.
                .jdbcCustomization(new PostgreSqlJdbcCustomization(true, false))
                .enablePriority()
                .pollingInterval(limits.heartbeat())
                .heartbeatInterval(limits.heartbeat())
                .missedHeartbeatsLimit(WorkerLimits.MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .failureLogging(LogLevel.OFF, false)
                .build();
        notifications.subscribe(RunQueue.ARRIVALS, arrival -> scheduler.triggerCheckForDueExecutions());
    }

    private CompletionHandler<Void> execute(TaskInstance<Void> task, ExecutionContext context) {
        boolean done = attempts.make(UUID.fromString(task.getId()), context.getExecution().version, name);
        return (complete, operations) ->
                unlessTakenOver(done ? operations::remove : () -> requeue(complete, operations));
    }

    /** The queue's row goes first: if another process has dealt with this attempt already, that throws. */
    private void retry(ExecutionComplete lost, ExecutionOperations<Void> operations, String reason) {
        unlessTakenOver(() -> transactions.executeWithoutResult(transaction -> {
            requeue(lost, operations);
            transitions.lose(UUID.fromString(lost.getExecution().getId()), reason);
        }));
    }

    /** At its old time, which is its old place. */
    private void requeue(ExecutionComplete complete, ExecutionOperations<Void> operations) {
        operations.reschedule(complete, complete.getExecution().executionTime);
        queue.wakeWorkers();
    }

    private static void unlessTakenOver(Runnable change) {
        try {
            change.run();
        } catch (ExecutionException takenOver) {
            LOG.info("Another process has taken over run {}.", takenOver.getInstanceId());
        }
    }

    private static String silenceOf(ExecutionComplete dead) {
        return "Worker " + dead.getExecution().pickedBy + " stopped answering.";
    }

    private static String reasonOf(ExecutionComplete failed) {
        Throwable cause = failed.getCause().orElseThrow();
        if (cause instanceof Attempts.LostException) {
            LOG.warn("Run {}: {}", failed.getExecution().getId(), cause.getMessage());
            return String.valueOf(cause.getMessage());
        }
        LOG.error("An attempt at run {} failed", failed.getExecution().getId(), cause);
        return cause instanceof DataAccessException
                ? "The worker could not read from or write to the database. Its output has the details."
                : "The worker met a fault. Its output has the details.";
    }

    private void beat() {
        try {
            solvers.tend();
            registry.renew(name, limits);
        } catch (IOException | DataAccessException e) {
            LOG.warn("The worker is not ready: {}", e.getMessage());
        }
    }

    @Override
    public void start() {
        running = true;
        if (limits.slots() > 0) {
            var unused = pulse.scheduleWithFixedDelay(
                    this::beat, 0, limits.heartbeat().toMillis(), TimeUnit.MILLISECONDS);
        }
        scheduler.start();
    }

    /** Kills the solves in hand, which hands their runs back for other workers to take at once. */
    @Override
    public void stop() {
        running = false;
        pulse.shutdownNow();
        scheduler.pause();
        solvers.close();
        scheduler.stop();
        try {
            registry.leave(name);
        } catch (DataAccessException away) {
            LOG.warn("The worker stays listed until its heartbeat is missed: {}", away.getMessage());
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
