package io.walras.runs;

import io.walras.engine.Outcome.Verdict;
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
            Housekeeping housekeeping,
            TransactionTemplate transactions,
            JdbcClient jdbc) {
        this.limits = limits;
        this.solvers = solvers;
        this.transitions = transitions;
        this.inputs = inputs;
        this.results = results;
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
        Job job = new Job(inputs.packed(lease.run()), lease.method(), limits.threads());
        Journal journal = new Journal();
        SolverProcess child = solvers.take();
        Watch watch = new Watch(lease, child, journal, transitions, limits.time(), clock);
        try (watch) {
            Answer answer = child.solve(job, journal::record);
            watch.awaitDatabase();
            transactions.executeWithoutResult(transaction -> store(answer, child, lease, watch, journal, transaction));
        } catch (IOException | UncheckedIOException brokenPipe) {
            explain(lease, watch, journal, child.exitStatus(), brokenPipe);
        } catch (RuntimeException | InterruptedException e) {
            child.kill();
            throw e;
        } finally {
            solvers.giveBack(child);
        }
    }

    /** The results and the run's new state commit together or not at all. The fence comes last, to hold its lock briefly. */
    private void store(
            Answer answer,
            SolverProcess child,
            Lease lease,
            Watch watch,
            Journal journal,
            TransactionStatus transaction) {
        limitPauses();
        UUID result = null;
        if (!answer.tables().isEmpty()) {
            journal.log("Storing the results.");
            try {
                result = results.write(answer.tables(), child::nextColumn);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        watch.close();
        Ending ending =
                new Ending(statusOf(answer.verdict()), answer.message(), answer.findings(), answer.version(), result);
        if (!finish(lease, ending, journal)) {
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
    private void explain(Lease lease, Watch watch, Journal journal, int exitStatus, Exception brokenPipe) {
        String smaller =
                "Make the scenario smaller (fewer periods, each with more hours or weight), or have an admin raise ";
        if (watch.cause() == Watch.Cause.TIME_UP) {
            String message = "The solve passed its time limit of %d s. "
                    .formatted(limits.time().toSeconds());
            finish(lease, Ending.failure(message + smaller + WorkerLimits.TIME + "."), journal);
        } else if (exitStatus == SolverProcess.OUT_OF_MEMORY) {
            String message = "The solve needs more than its %d MB of memory. ".formatted(limits.megabytes());
            finish(lease, Ending.failure(message + smaller + WorkerLimits.MEMORY + "."), journal);
        } else if (watch.cause() != Watch.Cause.LEASE_ENDED) {
            throw new LostException(
                    "The solver's process ended with status " + exitStatus
                            + (exitStatus == SolverProcess.KILLED
                                    ? ": it was killed, perhaps by a system that ran short of memory."
                                    : "."),
                    brokenPipe);
        }
    }

    private boolean finish(Lease lease, Ending ending, Journal journal) {
        journal.log("Finished: " + ending.status().word() + ".");
        return transitions.finish(lease, ending, journal.page());
    }

    private static RunStatus statusOf(Verdict verdict) {
        return switch (verdict) {
            case SOLVED -> RunStatus.SOLVED;
            case INFEASIBLE -> RunStatus.INFEASIBLE;
            case FAILED -> RunStatus.FAILED;
        };
    }
}
