package io.walras.runs;

import io.walras.database.Notifications;
import io.walras.engine.Engine;
import io.walras.engine.Progress.Phase;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.RunProgress.Line;
import io.walras.solver.Iteration;
import io.walras.solver.SearchProgress;
import io.walras.tables.Problem;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;
import org.springframework.stereotype.Component;

/**
 * Every change of a run's state. Each is one statement whose condition says from which state it may be made, so of two
 * that race the second changes nothing.
 *
 * <pre>
 * queued --begin--> running --finish--> solved, infeasible or failed
 *    ^                 |--lose, for the last time--> failed
 *    '--lose, release--'         and from either: reuse --> solved or infeasible, cancel --> cancelled
 * </pre>
 */
@Component
public final class Transitions {
    static final int MOST_ATTEMPTS = 3;

    private static final String UNFINISHED = " runs.status in ('QUEUED', 'RUNNING') ";
    private static final String LEASED = " id = :run and fence = :fence and status = 'RUNNING' ";
    private static final String PROGRESS = " phase = :phase, iterations = :iterations::json, search = :search::json,"
            + " steps = :steps, stopped = stopped or :stopped, log = log || :log::jsonb ";
    private static final String CHANGED = " returning runs.id, runs.team_id as team";

    private final JdbcClient jdbc;
    private final Notifications notifications;

    /** One attempt's right to write to a run. The next attempt, a cancel or a deletion ends it. */
    public record Lease(UUID run, long fence, Method method) {}

    /** How an attempt ended. */
    public record Ending(
            RunStatus status,
            String message,
            List<Problem> findings,
            String version,
            @Nullable UUID result) {
        public static Ending failure(String message) {
            return new Ending(RunStatus.FAILED, message, List.of(), Engine.version(), null);
        }
    }

    private record Changed(UUID id, UUID team) {}

    /** An attempt's present state, with the lines of its log that are not saved yet. */
    public record Update(
            @Nullable Phase phase,
            List<Iteration> iterations,
            @Nullable SearchProgress search,
            boolean stopped,
            int steps,
            List<Line> lines,
            long entries,
            boolean isEmpty) {}

    /** What an attempt is to do after a report. */
    public enum Instruction {
        GO_ON,
        STOP_SEARCH,
        /** Its lease has ended. */
        ABANDON
    }

    Transitions(JdbcClient jdbc, Notifications notifications) {
        this.jdbc = jdbc;
        this.notifications = notifications;
    }

    /** Empty when the run is finished or gone, or the queue has given it to another worker since this one picked it. */
    public Optional<Lease> begin(UUID run, long fence, String worker) {
        StatementSpec update = jdbc.sql("""
                        update runs set status = 'RUNNING', attempts = attempts + 1, fence = :fence, worker = :worker,
                            message = '', phase = null, iterations = '[]', started_at = clock_timestamp(),
                            search = null, stopped = false, steps = 0, log = log || :log::jsonb
                        where id = :run and exists (select from scheduled_tasks
                            where task_name = :task and task_instance = :run::text and version = :fence) and
                        """ + UNFINISHED + CHANGED + ", method")
                .param("run", run)
                .param("fence", fence)
                .param("task", RunQueue.TASK)
                .param("worker", worker)
                .param("log", line("Started by worker " + worker + "."));
        record Begun(UUID id, UUID team, Method method) {}
        return update.query(Begun.class).optional().map(begun -> {
            announce(begun.id(), begun.team());
            return new Lease(run, fence, begun.method());
        });
    }

    /** Saves what is new in the buffer. */
    public Instruction report(Lease lease, Update update) {
        StatementSpec statement = update.isEmpty()
                ? leased("select stopped from runs where" + LEASED, lease)
                : written(leased("update runs set" + PROGRESS + "where" + LEASED + "returning stopped", lease), update);
        return statement
                .query(Boolean.class)
                .optional()
                .map(stopped -> stopped ? Instruction.STOP_SEARCH : Instruction.GO_ON)
                .orElse(Instruction.ABANDON);
    }

    public boolean finish(Lease lease, Ending ending, Update update) {
        return apply(written(leased("""
                        update runs set status = :status, message = :message, findings = :findings::json,
                            version = :version, result_id = :result, finished_at = clock_timestamp(),
                            """ + PROGRESS + "where" + LEASED + CHANGED, lease), update)
                .param("status", ending.status().name())
                .param("message", ending.message())
                .param("findings", JsonColumns.write(ending.findings()))
                .param("version", ending.version())
                .param("result", ending.result()));
    }

    /** Hands the run back because the worker is stopping, which costs it no attempt. */
    public void release(Lease lease) {
        apply(leased(
                        "update runs set status = 'QUEUED', attempts = attempts - 1, log = log || :log::jsonb where"
                                + LEASED + CHANGED,
                        lease)
                .param("log", line("The worker is stopping, so the run is back in the queue.")));
    }

    /** The attempt came to nothing: the run waits for another, or fails if that was its last. */
    public void lose(UUID run, String reason) {
        apply(jdbc.sql("""
                        update runs set log = log || :log::jsonb,
                            status = case when attempts < :most then 'QUEUED' else 'FAILED' end,
                            message = case when attempts < :most then :again else :final end,
                            finished_at = case when attempts >= :most then clock_timestamp() end
                        where id = :run and status = 'RUNNING'""" + CHANGED)
                .param("run", run)
                .param("most", MOST_ATTEMPTS)
                .param("again", reason + " The run will be tried again.")
                .param("final", "Gave up after %d attempts. %s".formatted(MOST_ATTEMPTS, reason))
                .param("log", line(reason)));
    }

    /**
     * Finishes the run with the results of an identical one, if its team has any. Other teams' runs are not looked at,
     * since a hit would tell what they work on. Call it under {@link Housekeeping#holdOff}.
     */
    public boolean reuse(UUID run) {
        return apply(jdbc.sql("""
                        update runs set status = twin.status, message = twin.message, findings = twin.findings,
                            result_id = twin.result_id, version = twin.version, reused = true, started_at = null,
                            finished_at = clock_timestamp(), log = runs.log || :log::jsonb
                        from (select twin.* from runs own join runs twin using (inputs_hash, method, team_id)
                            where own.id = :run and twin.version = :version and twin.status in ('SOLVED', 'INFEASIBLE')
                                and not twin.stopped and own.study_id is null and twin.study_id is null
                            limit 1) twin
                        where runs.id = :run and""" + UNFINISHED + CHANGED)
                .param("run", run)
                .param("version", Engine.version())
                .param("log", line("An identical run was solved before, so its results are reused.")));
    }

    /** Has the run's worker end its search over whole units. False unless it is running and has begun one. */
    boolean stopSearch(UUID run, String by) {
        return apply(jdbc.sql("""
                        update runs set stopped = true, log = case when stopped then log else log || :log::jsonb end
                        where id = :run and status = 'RUNNING' and search is not null""" + CHANGED)
                .param("run", run)
                .param("log", line("The search is being stopped by " + by + ".")));
    }

    void cancel(List<UUID> runs, String by) {
        String message = "Cancelled by " + by + ".";
        apply(jdbc.sql("""
                        update runs set status = 'CANCELLED', message = :message, finished_at = clock_timestamp(),
                            log = log || :log::jsonb
                        where id = any(:runs) and""" + UNFINISHED + CHANGED)
                .param("runs", runs.toArray(UUID[]::new))
                .param("message", message)
                .param("log", line(message)));
    }

    void delete(List<UUID> runs) {
        apply(jdbc.sql("delete from runs where id = any(?)" + CHANGED).param(runs.toArray(UUID[]::new)));
    }

    /** Tells open pages, once the transaction commits. PostgreSQL folds a transaction's equal messages into one. */
    void announce(UUID run, UUID team) {
        notifications.publish(Runs.channel(run), "changed");
        notifications.publish(Runs.channel(team), "changed");
    }

    private boolean apply(StatementSpec change) {
        List<Changed> changed = change.query(Changed.class).list();
        changed.forEach(run -> announce(run.id(), run.team()));
        return !changed.isEmpty();
    }

    private StatementSpec leased(String sql, Lease lease) {
        return jdbc.sql(sql).param("run", lease.run()).param("fence", lease.fence());
    }

    private static StatementSpec written(StatementSpec statement, Update update) {
        return statement
                .param("phase", update.phase() == null ? null : update.phase().name())
                .param("iterations", JsonColumns.write(update.iterations()))
                .param("search", update.search() == null ? null : JsonColumns.write(update.search()))
                .param("stopped", update.stopped())
                .param("steps", update.steps())
                .param("log", JsonColumns.write(update.lines()));
    }

    private static String line(String text) {
        return JsonColumns.write(List.of(Line.now(text)));
    }
}
