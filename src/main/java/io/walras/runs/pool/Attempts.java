package io.walras.runs.pool;

import io.walras.access.RefusedException;
import io.walras.engine.Outcome.Verdict;
import io.walras.runs.Housekeeping;
import io.walras.runs.InputStore;
import io.walras.runs.ResultStore;
import io.walras.runs.RunStatus;
import io.walras.runs.StudyStore;
import io.walras.runs.Transitions;
import io.walras.runs.Transitions.Ending;
import io.walras.runs.Transitions.Lease;
import io.walras.runs.child.Answer;
import io.walras.runs.child.Job;
import io.walras.runs.child.SolverProcess;
import io.walras.runs.child.Solvers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes one attempt at a run: has a child solve it, and stores what comes of that. */
@Component
final class Attempts {
    private final WorkerLimits limits;
    private final Solvers solvers;
    private final Transitions transitions;
    private final InputStore inputs;
    private final ResultStore results;
    private final StudyStore studies;
    private final StudyVariants variants;
    private final Housekeeping housekeeping;
    private final TransactionTemplate transactions;
    private final JdbcClient jdbc;
    private final ScheduledExecutorService clock;

    /** The attempt came to nothing for a reason that another may not meet. The message is for the run's author. */
    static final class LostException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        LostException(String reason, Throwable cause) {
            super(reason, cause);
        }
    }

    Attempts(
            WorkerLimits limits,
            Solvers solvers,
            Transitions transitions,
            InputStore inputs,
            ResultStore results,
            StudyStore studies,
            StudyVariants variants,
            Housekeeping housekeeping,
            TransactionTemplate transactions,
            JdbcClient jdbc) {
        this.limits = limits;
        this.solvers = solvers;
        this.transitions = transitions;
        this.inputs = inputs;
        this.results = results;
        this.studies = studies;
        this.variants = variants;
        this.housekeeping = housekeeping;
        this.transactions = transactions;
        this.jdbc = jdbc;
        CustomizableThreadFactory threads = new CustomizableThreadFactory("run-watch-");
        threads.setDaemon(true);
        this.clock = Executors.newScheduledThreadPool(limits.slots(), threads);
    }

    /** Returns whether the queue is done with the run; if not, this worker is stopping and has handed it back. */
    boolean make(UUID run, long fence, String worker) {
        Lease lease = transactions.execute(transaction -> {
            limitPauses();
            housekeeping.holdOff();
            // A twin may have been solved while this one waited.
            return transitions.reuse(run)
                    ? null
                    : transitions.begin(run, fence, worker).orElse(null);
        });
        if (lease == null) {
            return true;
        }
        try {
            solve(lease);
            return true;
        } catch (IOException | InterruptedException | LostException e) {
            if (!solvers.isClosed()) {
                throw e instanceof LostException lost
                        ? lost
                        : new LostException("The solver's process could not be started: " + e.getMessage(), e);
            }
            transitions.release(lease);
            return false;
        }
    }

    private void solve(Lease lease) throws IOException, InterruptedException {
        Job job = new Job(inputs.packed(lease.run()), lease.method(), limits.threads(), studies.partOf(lease.run()));
        ProgressBuffer buffer = new ProgressBuffer();
        SolverProcess child = solvers.take();
        Watchdog watchdog = new Watchdog(lease, child, buffer, transitions, limits.time(), clock);
        try (watchdog) {
            Answer answer = child.solve(job, buffer::record, buffer::step);
            watchdog.awaitDatabase();
            transactions.executeWithoutResult(
                    transaction -> store(job, answer, child, lease, watchdog, buffer, transaction));
        } catch (IOException | UncheckedIOException brokenPipe) {
            explain(lease, watchdog, buffer, child.exitStatus(), brokenPipe);
        } catch (RefusedException refusal) {
            finish(lease, Ending.failure("The answer could not be kept as a variant. " + refusal.getMessage()), buffer);
        } catch (RuntimeException | InterruptedException e) {
            child.kill();
            throw e;
        } finally {
            solvers.giveBack(child);
        }
    }

    /** The results and the run's new state commit together or not at all. The fence comes last, to hold its lock briefly. */
    private void store(
            Job job,
            Answer answer,
            SolverProcess child,
            Lease lease,
            Watchdog watchdog,
            ProgressBuffer buffer,
            TransactionStatus transaction) {
        limitPauses();
        UUID result = null;
        try {
            ResultStore.Columns columns =
                    job.part().isPresent() ? variants.take(job.part().get().study(), answer, child) : child::nextColumn;
            if (!answer.tables().isEmpty()) {
                buffer.log("Storing the results.");
                result = results.write(answer.tables(), columns);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        watchdog.close();
        Ending ending =
                new Ending(statusOf(answer.verdict()), answer.message(), answer.findings(), answer.version(), result);
        if (!finish(lease, ending, buffer)) {
            transaction.setRollbackOnly();
        }
    }

    /** Makes PostgreSQL end this transaction, and so free its locks, if this process is paused in the middle of it. */
    private void limitPauses() {
        jdbc.sql("select set_config('idle_in_transaction_session_timeout', ?, true)")
                .param(limits.silence().toSeconds() + "s")
                .query(row -> {});
    }

    /** The pipe broke. What would only happen again fails the run at once, and anything else costs it an attempt. */
    private void explain(Lease lease, Watchdog watchdog, ProgressBuffer buffer, int exitStatus, Exception brokenPipe) {
        String smaller =
                "Make the scenario smaller (fewer periods, each with more hours or weight), or have an admin raise ";
        if (watchdog.cause() == Watchdog.Cause.TIME_UP) {
            String message = "The solve passed its time limit of %d s. "
                    .formatted(limits.time().toSeconds());
            finish(lease, Ending.failure(message + smaller + WorkerLimits.TIME + "."), buffer);
        } else if (exitStatus == SolverProcess.OUT_OF_MEMORY) {
            String message = "The solve needs more than its %d MB of memory. ".formatted(limits.megabytes());
            finish(lease, Ending.failure(message + smaller + WorkerLimits.MEMORY + "."), buffer);
        } else if (watchdog.cause() != Watchdog.Cause.LEASE_ENDED) {
            throw new LostException(
                    "The solver's process ended with status " + exitStatus
                            + (exitStatus == SolverProcess.KILLED
                                    ? ": it was killed, perhaps by a system that ran short of memory."
                                    : "."),
                    brokenPipe);
        }
    }

    private boolean finish(Lease lease, Ending ending, ProgressBuffer buffer) {
        buffer.log("Finished: " + ending.status().word() + ".");
        return transitions.finish(lease, ending, buffer.update());
    }

    private static RunStatus statusOf(Verdict verdict) {
        return switch (verdict) {
            case SOLVED -> RunStatus.SOLVED;
            case INFEASIBLE -> RunStatus.INFEASIBLE;
            case FAILED -> RunStatus.FAILED;
        };
    }
}
