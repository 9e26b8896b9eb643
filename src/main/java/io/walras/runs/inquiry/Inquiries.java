package io.walras.runs.inquiry;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.engine.Drivers;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.InputStore;
import io.walras.runs.Run;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.runs.child.Job;
import io.walras.runs.child.Question;
import io.walras.runs.pool.PageSolvers;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Service;

/** Solves a run's inputs again to answer a question. Any member of its team may ask; a visitor with a link may not. */
@Service
public final class Inquiries {
    private static final int MOST_DRIVERS_KEPT = 1_000_000;

    private final Runs runs;
    private final Rights rights;
    private final InputStore inputs;
    private final PageSolvers solvers;
    private final Cache<Asked, Drivers> answered = Caffeine.newBuilder()
            .maximumWeight(MOST_DRIVERS_KEPT)
            .<Asked, Drivers>weigher((asked, drivers) -> drivers.table().size() + 100)
            .expireAfterAccess(Duration.ofMinutes(10))
            .scheduler(Scheduler.systemScheduler())
            .build();

    private record Asked(String inputsHash, Method method, String formula) {}

    Inquiries(Runs runs, Rights rights, InputStore inputs, PageSolvers solvers) {
        this.runs = runs;
        this.rights = rights;
        this.inputs = inputs;
        this.solvers = solvers;
    }

    /**
     * The drivers of a formula, by today's engine whichever solved the run. Their outcome has notes but no tables.
     * Cancelling ends the solve. It fails with a {@link RefusedException} for a faulty formula, and at a limit.
     */
    public CompletableFuture<Drivers> drivers(Caller caller, UUID id, String formula) {
        Run run = solved(caller, id);
        if (formula.isBlank()) {
            throw new RefusedException("Name the formula whose drivers you want, as in of=summary.welfare.");
        }
        Asked asked = new Asked(run.inputsHash(), run.method(), formula);
        Drivers known = answered.getIfPresent(asked);
        if (known != null) {
            return CompletableFuture.completedFuture(known);
        }
        CompletableFuture<Outcome> solve = solvers.ask(
                caller, Job.Task.DRIVERS, inputs.packed(id), run.method(), new Question(formula, "", Set.of()));
        CompletableFuture<Drivers> answer = solve.thenApply(outcome -> {
            Drivers drivers = read(outcome);
            answered.put(asked, drivers);
            return drivers;
        });
        var unused = answer.whenComplete((drivers, failure) -> solve.cancel(false));
        return answer;
    }

    private static Drivers read(Outcome outcome) {
        if (outcome.verdict() != Outcome.Verdict.SOLVED) {
            throw new RefusedException(outcome.findings().stream()
                    .filter(problem -> problem.isError() && problem.at().equals(Cell.NOWHERE))
                    .map(Problem::message)
                    .findFirst()
                    .orElse(outcome.message()));
        }
        return new Drivers(
                new Outcome(outcome.verdict(), outcome.message(), outcome.findings(), List.of()),
                outcome.table("value").figures("value").value(0),
                outcome.table(Drivers.SCHEMA.name()));
    }

    private Run solved(Caller caller, UUID id) {
        Run run = runs.get(caller, id);
        rights.require(caller.user(), run.team(), TeamRole.VIEWER);
        if (run.status() != RunStatus.SOLVED) {
            throw new RefusedException("This needs a solved run, and this one's status is "
                    + run.status().word() + ".");
        }
        return run;
    }
}
