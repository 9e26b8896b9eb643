package io.walras.runs;

import io.walras.access.Caller;
import io.walras.access.Membership;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.engine.Engine;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.Submissions.Order;
import io.walras.runs.Submissions.Origin;
import io.walras.runs.sweep.RunSettings;
import io.walras.tables.Problem;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Starts, reads and ends runs. A team's viewers read them, and so does a visitor with a link to that run. */
@Service
public final class Runs {
    private final Rights rights;
    private final Teams teams;
    private final Scenarios scenarios;
    private final RunStore store;
    private final InputStore inputs;
    private final ResultStore results;
    private final Submissions submissions;
    private final Transitions transitions;
    private final RunQueue queue;
    private final Housekeeping housekeeping;
    private final TransactionTemplate transactions;

    Runs(
            Rights rights,
            Teams teams,
            Scenarios scenarios,
            RunStore store,
            InputStore inputs,
            ResultStore results,
            Submissions submissions,
            Transitions transitions,
            RunQueue queue,
            Housekeeping housekeeping,
            TransactionTemplate transactions) {
        this.rights = rights;
        this.teams = teams;
        this.scenarios = scenarios;
        this.store = store;
        this.inputs = inputs;
        this.results = results;
        this.submissions = submissions;
        this.transitions = transitions;
        this.queue = queue;
        this.housekeeping = housekeeping;
        this.transactions = transactions;
    }

    /** The channel that tells when the status changes of this run, or of any run of this team. */
    public static String channel(UUID subject) {
        return "runs:" + subject;
    }

    /**
     * Runs the scenario as it stands now, with these settings laid over its own.
     *
     * @throws io.walras.tables.BadInputException when the scenario or a setting has errors; nothing is stored
     */
    public Run submit(Caller caller, UUID scenario, Map<String, String> settings, Method method) {
        Snapshot snapshot = scenarios.open(caller, scenario);
        Caller.User author = rights.require(caller, snapshot.team(), TeamRole.EDITOR);
        Map<String, String> own = RunSettings.canonical(Engine.catalog(), settings);
        Order order = Order.over(HashedLayer.of(snapshot), own, RunSettings.label(own, List.of()), List.of());
        order.check();
        return submit(new Origin(author, snapshot.team(), scenario, method, null, null), order);
    }

    /** A new run of the very inputs that this one had. */
    public Run rerun(Caller caller, UUID id) {
        Run run = store.get(id);
        Caller.User author = rights.require(caller, run.team(), TeamRole.EDITOR);
        return submit(
                new Origin(author, run.team(), run.scenario(), run.method(), null, null),
                new Order(inputs.of(id), run.settings(), run.label(), List.of()));
    }

    private Run submit(Origin origin, Order order) {
        return Objects.requireNonNull(transactions.execute(transaction ->
                store.get(submissions.submit(origin, List.of(order)).get(0))));
    }

    public Run get(Caller caller, UUID id) {
        Run run = store.get(id);
        rights.requireRead(caller, run.team(), id);
        store.requireOutsideBin(run.scenario());
        return run;
    }

    /** The runs of the caller's teams, newest first, but not the parts of studies nor those of scenarios in the bin. */
    public List<Run> list(Caller caller, RunFilter filter, int offset, int limit) {
        return store.list(teamsOf(caller), filter, offset, limit);
    }

    public int count(Caller caller, RunFilter filter) {
        return store.count(teamsOf(caller), filter);
    }

    /** Warnings, and for a run that was not solved the cells at fault. */
    public List<Problem> findings(Caller caller, UUID id) {
        return store.findings(get(caller, id).id());
    }

    public RunInputs inputs(Caller caller, UUID id) {
        return new RunInputs(inputs.of(get(caller, id).id()).stream()
                .map(part -> new RunInputs.Part(part.layer(), part.scenario()))
                .toList());
    }

    /** Whether the scenario differs now from what the run solved. It needs the right to open the scenario. */
    public boolean isStale(Caller caller, UUID id) {
        List<HashedLayer> now =
                HashedLayer.of(scenarios.open(caller, get(caller, id).scenario()));
        return !now.stream().map(HashedLayer::hash).toList().equals(inputs.scenarioHashes(id));
    }

    public RunProgress progress(Caller caller, UUID id) {
        return store.progress(id, get(caller, id).status() == RunStatus.QUEUED ? queue.placeOf(id) : 0);
    }

    /** Rights are checked here and not by the handle, so take a new one for each view. */
    public RunResults results(Caller caller, UUID id) {
        RunStatus status = get(caller, id).status();
        RunResults found = results.of(List.of(id)).get(id);
        if (found == null) {
            throw new RefusedException(
                    status.isFinished()
                            ? "This run has no results: its status is " + status.word() + "."
                            : "This run is still " + status.word() + ". Its results come when it has finished.");
        }
        return found;
    }

    /** Does nothing to a run that has finished. A part of a study takes the others along. */
    public void cancel(Caller caller, UUID id) {
        cancelAll(rights.require(caller, store.get(id).team(), TeamRole.EDITOR), store.withItsStudy(id));
    }

    /** Ends a search over whole units, so that the run finishes with its best plan. Does nothing to a run that has finished. */
    public void stopSearch(Caller caller, UUID id) {
        Caller.User by = rights.require(caller, store.get(id).team(), TeamRole.EDITOR);
        if (!transitions.stopSearch(id, by.name()) && !store.get(id).status().isFinished()) {
            throw new RefusedException(
                    "This run has begun no search over whole units, so it has no plan to keep. Wait for that, or cancel the run.");
        }
    }

    /** Deletes it for good, stopping it first if need be. */
    public void delete(Caller caller, UUID id) {
        delete(caller, List.of(store.get(id).id()));
    }

    /** Deletes all of them or, if the caller may not delete one, none. */
    public void delete(Caller caller, List<UUID> ids) {
        store.get(ids).stream()
                .map(Run::team)
                .distinct()
                .forEach(team -> rights.require(caller, team, TeamRole.EDITOR));
        transactions.executeWithoutResult(transaction -> {
            transitions.delete(ids);
            queue.withdraw(ids);
        });
        housekeeping.tidySoon();
    }

    void cancelAll(Caller.User by, List<UUID> ids) {
        transactions.executeWithoutResult(transaction -> {
            transitions.cancel(ids, by.name());
            queue.withdraw(ids);
        });
    }

    public List<UUID> teamsOf(Caller caller) {
        return teams.of(caller).stream().map(Membership::team).toList();
    }
}
