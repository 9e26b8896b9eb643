package io.walras.runs.inquiry;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.address.AddressBook;
import io.walras.address.Adjustment;
import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.InputStore;
import io.walras.runs.Run;
import io.walras.runs.RunInputs;
import io.walras.runs.RunResults;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.runs.child.Job;
import io.walras.runs.child.Question;
import io.walras.runs.format.LayerFormat;
import io.walras.runs.pool.PageSolvers;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.ResultSchema;
import io.walras.workspace.Scenarios;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.springframework.stereotype.Service;

/** Solves a run's inputs again to answer a question. Any member of its team may ask; a visitor with a link may not. */
@Service
public final class Inquiries {
    private static final int MOST_DRIVERS_KEPT = 1_000_000;

    /** Explanations are most of a solve's output. A small run keeps the offers, for its supply and demand curves. */
    private static final Set<String> EXPLANATIONS = Set.of("price_terms", "limits");

    private static final String OFFERS = "offers";
    private static final int MOST_OFFERS = 5_000;
    private static final int LONGEST_NAME = 120;

    private final Runs runs;
    private final Scenarios scenarios;
    private final Rights rights;
    private final InputStore inputs;
    private final PageSolvers solvers;
    private final Cache<Asked, Drivers> answered = Caffeine.newBuilder()
            .maximumWeight(MOST_DRIVERS_KEPT)
            .<Asked, Drivers>weigher((asked, drivers) -> drivers.table().size() + 100)
            .expireAfterAccess(Duration.ofMinutes(10))
            .scheduler(Scheduler.systemScheduler())
            .build();

    private record Asked(String inputsHash, Method method, double gap, String formula) {}

    Inquiries(Runs runs, Scenarios scenarios, Rights rights, InputStore inputs, PageSolvers solvers) {
        this.runs = runs;
        this.scenarios = scenarios;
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
        Asked asked = new Asked(run.inputsHash(), run.method(), run.buildGap(), formula);
        Drivers known = answered.getIfPresent(asked);
        if (known != null) {
            return CompletableFuture.completedFuture(known);
        }
        CompletableFuture<Outcome> solve = solvers.ask(
                caller,
                Job.Task.DRIVERS,
                inputs.packed(id),
                run.method(),
                new Question(formula, "", Set.of(), run.buildGap()));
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

    /** Sliders on a run's inputs, which are solved at once so that the first drag is quick. The caller's rights are checked again at every solve. */
    public WhatIf whatIf(Caller caller, UUID id, Runnable listener) {
        Run run = solved(caller, id);
        List<Layer> layers = runs.inputs(caller, id).layers();
        List<Job.PackedLayer> packed = inputs.packed(id);
        Set<String> tables = liveTables(runs.results(caller, id));
        String series = UUID.randomUUID().toString();
        WhatIf.Solving solving = (moved, warm) -> solvers.ask(
                caller,
                Job.Task.WHAT_IF,
                IntStream.range(0, moved.size())
                        .mapToObj(k -> k < layers.size() && moved.get(k).equals(layers.get(k))
                                ? packed.get(k)
                                : new Job.PackedLayer(
                                        moved.get(k).name(),
                                        LayerFormat.encode(moved.get(k).sheets())))
                        .toList(),
                solved(caller, id).method(),
                new Question("", warm ? series : "", tables, run.buildGap()));
        WhatIf whatIf = new WhatIf(new AddressBook(Engine.catalog(), layers), solving, System::nanoTime, listener);
        whatIf.proceed();
        return whatIf;
    }

    private static Set<String> liveTables(RunResults stored) {
        boolean fewOffers = !stored.has(OFFERS) || stored.size(OFFERS) <= MOST_OFFERS;
        return Engine.resultSchemas().stream()
                .map(ResultSchema::name)
                .filter(table -> !EXPLANATIONS.contains(table) && (fewOffers || !table.equals(OFFERS)))
                .collect(Collectors.toSet());
    }

    /**
     * Stores where the sliders stand as a variant of the run's scenario, together with the run's own settings. If that
     * scenario comes as news, the variant holds the news too and stands beside it, as only the last variant is news.
     */
    public UUID keep(Caller caller, UUID id, WhatIf whatIf) {
        List<Adjustment> moves = whatIf.adjustments();
        if (moves.isEmpty()) {
            throw new RefusedException("Nothing differs from the run yet. Move a slider first.");
        }
        String name = StringUtils.abbreviate(
                moves.stream().map(Adjustment::describe).collect(Collectors.joining(", ")), "…", LONGEST_NAME);
        AddressBook book = whatIf.book();
        List<UUID> beneath = runs.inputs(caller, id).parts().stream()
                .limit(book.untouched())
                .map(RunInputs.Part::scenario)
                .filter(Objects::nonNull)
                .toList();
        List<Layer> all = book.with(book.variant(name, moves));
        return scenarios.createVariant(
                caller, beneath.get(beneath.size() - 1), book.joined(name, all.subList(beneath.size(), all.size())));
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
