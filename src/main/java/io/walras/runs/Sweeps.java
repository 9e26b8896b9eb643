package io.walras.runs;

import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.engine.Engine;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.Submissions.Order;
import io.walras.runs.Submissions.Origin;
import io.walras.runs.sweep.Expansion;
import io.walras.runs.sweep.RunSettings;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.tables.Layer;
import io.walras.tables.ResultTable;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Starts, reads and ends sweeps. Their members are ordinary runs, so one that fails is only that. */
@Service
public final class Sweeps {
    private static final int LONGEST_NAME = 200;

    private final Rights rights;
    private final Scenarios scenarios;
    private final Runs runs;
    private final SweepStore store;
    private final RunStore runStore;
    private final ResultStore results;
    private final Submissions submissions;
    private final Transitions transitions;
    private final TransactionTemplate transactions;

    Sweeps(
            Rights rights,
            Scenarios scenarios,
            Runs runs,
            SweepStore store,
            RunStore runStore,
            ResultStore results,
            Submissions submissions,
            Transitions transitions,
            TransactionTemplate transactions) {
        this.rights = rights;
        this.scenarios = scenarios;
        this.runs = runs;
        this.store = store;
        this.runStore = runStore;
        this.results = results;
        this.submissions = submissions;
        this.transitions = transitions;
        this.transactions = transactions;
    }

    /**
     * Queues all of the plan's runs, on the scenario as it stands now.
     *
     * @param name blank to name it after its parameters
     * @throws io.walras.tables.BadInputException when the plan or the scenario has errors; nothing is stored
     */
    public Sweep start(Caller caller, UUID scenario, String name, SweepPlan plan, Method method) {
        Snapshot snapshot = scenarios.open(caller, scenario);
        Caller.User author = rights.require(caller, snapshot.team(), TeamRole.EDITOR);
        if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new RefusedException("A sweep's name is one line of at most " + LONGEST_NAME + " characters.");
        }
        List<HashedLayer> base = HashedLayer.of(snapshot);
        Order.over(base, RunSettings.canonical(Engine.catalog(), plan.settings()), "", List.of())
                .check();
        Expansion expansion = Expansion.of(Engine.catalog(), snapshot.layers(), plan);
        List<Order> orders = orders(base, expansion);
        String title = name.isBlank() ? titleOf(expansion.plan().parameters()) : name.strip();
        UUID id = UUID.randomUUID();
        Origin origin = new Origin(author, snapshot.team(), scenario, method, id, null);
        transactions.executeWithoutResult(transaction -> {
            store.insert(origin, title, expansion.plan());
            submissions.submit(origin, orders);
        });
        return store.get(id);
    }

    private static String titleOf(List<SweepParameter> parameters) {
        String first = "Sweep of " + parameters.get(0).name();
        return switch (parameters.size()) {
            case 1 -> first;
            case 2 -> first + " and " + parameters.get(1).name();
            default -> first + " and " + (parameters.size() - 1) + " more";
        };
    }

    private static List<Order> orders(List<HashedLayer> base, Expansion expansion) {
        Map<String, HashedLayer> hashed = new HashMap<>();
        List<Order> orders = new ArrayList<>();
        for (Expansion.Variation variation : expansion.variations()) {
            List<HashedLayer> layers = new ArrayList<>(base);
            for (Layer scaled : variation.scaled()) {
                layers.add(hashed.computeIfAbsent(scaled.name(), unused -> HashedLayer.of(scaled, null)));
            }
            orders.add(Order.over(layers, variation.settings(), variation.label(), variation.point()));
        }
        return orders;
    }

    /** Whether this visitor's link is to a sweep rather than to a run. */
    public boolean isSubjectOf(Caller.Visitor visitor) {
        return store.exists(visitor.subject());
    }

    public Sweep get(Caller caller, UUID id) {
        Sweep sweep = store.get(id);
        rights.requireRead(caller, sweep.team(), id);
        runStore.requireOutsideBin(sweep.scenario());
        return sweep;
    }

    /** The sweeps of the caller's teams, or of one scenario, newest first. */
    public List<Sweep> list(Caller caller, @Nullable UUID scenario, int offset, int limit) {
        return store.list(runs.teamsOf(caller), scenario, offset, limit);
    }

    /** In the plan's order. */
    public List<Sweep.Member> members(Caller caller, UUID id) {
        Map<UUID, List<String>> points = store.points(get(caller, id).id());
        return runStore.get(List.copyOf(points.keySet())).stream()
                .map(run -> new Sweep.Member(run, points.getOrDefault(run.id(), List.of())))
                .toList();
    }

    /** By run, the results of those of these runs that are its members and have any. */
    public Map<UUID, RunResults> results(Caller caller, UUID id, List<UUID> members) {
        Set<UUID> own = store.points(get(caller, id).id()).keySet();
        return results.of(members.stream().filter(own::contains).toList());
    }

    /** A row for each run, with its parameters and its outcomes. */
    public ResultTable table(Caller caller, UUID id) {
        List<Sweep.Member> members = members(caller, id);
        return get(caller, id)
                .tabulate(
                        members,
                        results.of(members.stream()
                                .map(member -> member.run().id())
                                .toList()));
    }

    /** Cancels the runs that have not finished. */
    public void cancel(Caller caller, UUID id) {
        Caller.User by = rights.require(caller, store.get(id).team(), TeamRole.EDITOR);
        runs.cancelAll(by, List.copyOf(store.points(id).keySet()));
    }

    /** Deletes it for good, with its runs. */
    public void delete(Caller caller, UUID id) {
        UUID team = store.get(id).team();
        rights.require(caller, team, TeamRole.EDITOR);
        runs.delete(caller, List.copyOf(store.points(id).keySet()));
        store.delete(id);
        transitions.announce(id, team);
    }
}
