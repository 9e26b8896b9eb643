package io.walras.runs.pool;

import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.engine.Outcome;
import io.walras.engine.Progress;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.child.Answer;
import io.walras.runs.child.Job;
import io.walras.runs.child.Question;
import io.walras.runs.child.SolverProcess;
import io.walras.runs.child.Solvers;
import io.walras.runs.format.ColumnFormat;
import io.walras.runs.format.TableOutline;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * The children that solve while someone waits at a page. They are few and apart from the queue's, and under the same
 * limits. A caller has at most one of them at a time, so nobody can keep the others out.
 */
@Component
public final class PageSolvers implements AutoCloseable {
    private static final int CHILDREN = 2;
    private static final int MOST_WAITING_EACH = 8;
    private static final Duration LINGER = Duration.ofMinutes(5);

    private final WorkerLimits limits;
    private final Solvers solvers;
    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("page-solve-"));
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("page-solve-clock-"));
    private final List<Request> waiting = new ArrayList<>();
    private final Set<Caller> served = new HashSet<>();

    private record Request(Caller caller, Job job, CompletableFuture<Outcome> reply) {}

    PageSolvers(WorkerLimits limits, @Value("${walras.solver-niceness:0}") int niceness) {
        this.limits = limits;
        solvers = new Solvers(limits.megabytes(), niceness);
        var unused = clock.scheduleWithFixedDelay(() -> solvers.retire(LINGER), 1, 1, TimeUnit.MINUTES);
    }

    /**
     * Cancelling the reply withdraws the request, or ends its child. At a limit the outcome is a failure that says so.
     *
     * @throws RefusedException if the caller has too many waiting
     */
    public synchronized CompletableFuture<Outcome> ask(
            Caller caller, Job.Task task, List<Job.PackedLayer> layers, Method method, Question question) {
        waiting.removeIf(request -> request.reply().isDone());
        if (waiting.stream().filter(request -> request.caller().equals(caller)).count() >= MOST_WAITING_EACH) {
            throw new RefusedException("You have " + MOST_WAITING_EACH
                    + " questions waiting already. Ask again when one has been answered.");
        }
        Request request = new Request(
                caller, new Job(task, layers, method, limits.threads(), question), new CompletableFuture<>());
        waiting.add(request);
        dispatch();
        return request.reply();
    }

    private synchronized void dispatch() {
        for (Request request : List.copyOf(waiting)) {
            if (solvers.isClosed()) {
                request.reply().complete(failure("Walras is stopping. Ask again once it is back."));
            } else if (!request.reply().isDone() && served.size() < CHILDREN && served.add(request.caller())) {
                waiting.remove(request);
                threads.execute(() -> serve(request));
            }
        }
    }

    private void serve(Request request) {
        try {
            request.reply().complete(solve(request));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            request.reply().completeExceptionally(failure);
        } finally {
            release(request.caller());
        }
    }

    /** Those who have waited go before the caller's own next request. */
    private synchronized void release(Caller caller) {
        served.remove(caller);
        waiting.sort(Comparator.comparing(request -> request.caller().equals(caller)));
        dispatch();
    }

    private Outcome solve(Request request) throws IOException {
        SolverProcess child = solvers.take();
        Watch watch = new Watch(child, request.reply());
        long tick = Watchdog.TICK.toMillis();
        Future<?> ticks = clock.scheduleWithFixedDelay(watch::tick, tick, tick, TimeUnit.MILLISECONDS);
        try {
            return read(child.solve(request.job(), watch::hear, (done, note) -> {}), child);
        } catch (IOException brokenPipe) {
            return failure(whyEnded(watch.timeUp, child.exitStatus()));
        } catch (RuntimeException | OutOfMemoryError halfRead) {
            child.kill();
            throw halfRead;
        } finally {
            ticks.cancel(false);
            watch.end();
            solvers.giveBack(child);
        }
    }

    private static Outcome read(Answer answer, SolverProcess child) throws IOException {
        List<ResultTable> tables = new ArrayList<>();
        for (TableOutline table : answer.tables()) {
            List<ResultColumn> columns = new ArrayList<>();
            while (columns.size() < table.columns().size()) {
                columns.add(ColumnFormat.decode(child.nextColumn()));
            }
            tables.add(new ResultTable(table.name(), columns));
        }
        return new Outcome(answer.verdict(), answer.message(), answer.findings(), tables);
    }

    private String whyEnded(boolean timeUp, int exitStatus) {
        String remedy = " Use a run with fewer periods, or have an admin raise ";
        if (timeUp) {
            return "The solve passed its time limit of " + limits.time().toSeconds() + " s." + remedy
                    + WorkerLimits.TIME + ".";
        }
        return exitStatus == SolverProcess.OUT_OF_MEMORY
                ? "The solve needs more than its " + limits.megabytes() + " MB of memory." + remedy
                        + WorkerLimits.MEMORY + "."
                : "The solver's process ended with status " + exitStatus + ". Try again.";
    }

    private static Outcome failure(String message) {
        return new Outcome(Outcome.Verdict.FAILED, message, List.of(), List.of());
    }

    @Override
    public void close() {
        solvers.close();
        dispatch();
        threads.shutdown();
        clock.shutdownNow();
    }

    /** Kills a child whose time is up, or whose answer nobody wants any more. A quick solve ends before its first tick. */
    private final class Watch {
        private final SolverProcess child;
        private final Future<?> reply;
        private final TimeLimit limit = new TimeLimit(limits.time());
        private final long started = System.nanoTime();
        private volatile boolean hasSearched;
        private volatile boolean timeUp;
        private boolean ended;

        Watch(SolverProcess child, Future<?> reply) {
            this.child = child;
            this.reply = reply;
        }

        void hear(Progress progress) {
            if (progress.search() != null) {
                hasSearched = true;
            }
        }

        synchronized void tick() {
            if (ended) {
                return;
            }
            TimeLimit.Action action = limit.after(Duration.ofNanos(System.nanoTime() - started), hasSearched);
            timeUp = action == TimeLimit.Action.KILL;
            if (timeUp || reply.isDone()) {
                child.kill();
            } else if (action == TimeLimit.Action.STOP_SEARCH) {
                child.stopSearch();
            }
        }

        synchronized void end() {
            ended = true;
        }
    }
}
