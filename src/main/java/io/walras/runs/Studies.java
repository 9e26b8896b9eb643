package io.walras.runs;

import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.engine.SolveOptions;
import io.walras.runs.Submissions.Order;
import io.walras.runs.Submissions.Origin;
import io.walras.study.StudyPlan;
import io.walras.tables.Problem;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Starts, reads and ends studies. A team's viewers read them, and so does a visitor with a link to that study. */
@Service
public final class Studies {
    private static final int LONGEST_TITLE = 120;

    private final Rights rights;
    private final Scenarios scenarios;
    private final Runs runs;
    private final StudyStore store;
    private final RunStore runStore;
    private final ResultStore results;
    private final Submissions submissions;
    private final Transitions transitions;
    private final TransactionTemplate transactions;

    Studies(
            Rights rights,
            Scenarios scenarios,
            Runs runs,
            StudyStore store,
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
     * Queues all of the plan's parts, on the scenario as it stands now.
     *
     * @param name also that of the variant which it makes; null to name it after the plan
     * @throws io.walras.tables.BadInputException when the plan or the scenario has errors; nothing is stored
     */
    public Study start(Caller caller, UUID scenario, @Nullable String name, StudyPlan asked) {
        Snapshot snapshot = scenarios.open(caller, scenario);
        Caller.User author = rights.require(caller, snapshot.team(), TeamRole.EDITOR);
        StudyPlan plan = asked.fittedTo(snapshot.layers());
        String title = Scenarios.checkedName(
                name == null ? StringUtils.abbreviate(StringUtils.normalizeSpace(plan.title()), LONGEST_TITLE) : name);
        List<HashedLayer> layers = HashedLayer.of(snapshot);
        List<Order> parts = plan.parts().stream()
                .map(label -> new Order(layers, Map.of(), label, List.of()))
                .toList();
        UUID id = UUID.randomUUID();
        Origin origin = new Origin(author, snapshot.team(), scenario, SolveOptions.Method.INTERIOR_POINT, null, id);
        transactions.executeWithoutResult(transaction -> {
            store.insert(origin, snapshot.revision(), title, plan);
            submissions.submit(origin, parts);
        });
        return find(id);
    }

    /** Whether this visitor's link is to a study. */
    public boolean isSubjectOf(Caller.Visitor visitor) {
        return store.find(visitor.subject()).isPresent();
    }

    public Study get(Caller caller, UUID id) {
        Study study = find(id);
        rights.requireRead(caller, study.team(), id);
        runStore.requireOutsideBin(study.scenario());
        return study;
    }

    /** The studies of the caller's teams, or of one scenario, newest first. */
    public List<Study> list(Caller caller, @Nullable UUID scenario, int offset, int limit) {
        return store.list(runs.teamsOf(caller), scenario, offset, limit);
    }

    /** The samples of the same family of scenarios that have the same draws as this one. A visitor sees none. */
    public List<Study> pairedWith(Caller caller, UUID id) {
        return rights.allows(caller, get(caller, id).team(), TeamRole.VIEWER) ? store.pairedWith(id) : List.of();
    }

    /** Warnings, and for a study that failed the cells at fault. */
    public List<Problem> findings(Caller caller, UUID id) {
        return get(caller, id)
                .leadingPart()
                .map(part -> runStore.findings(part.run()))
                .orElse(List.of());
    }

    /** Empty until it has ended. One that was cancelled has the results of the parts that were done by then. */
    public Optional<StudyResults> results(Caller caller, UUID id) {
        Study study = get(caller, id);
        Map<UUID, RunResults> found = study.status().isFinished() ? results.of(study.runs()) : Map.of();
        return Optional.of(new StudyResults(study.runs().stream()
                        .filter(found::containsKey)
                        .map(found::get)
                        .toList()))
                .filter(tables -> !tables.parts().isEmpty());
    }

    /** Does nothing to a study that has ended. */
    public void cancel(Caller caller, UUID id) {
        Study study = find(id);
        runs.cancelAll(rights.require(caller, study.team(), TeamRole.EDITOR), study.runs());
    }

    /** Deletes it for good. A variant that it made stays. */
    public void delete(Caller caller, UUID id) {
        Study study = find(id);
        rights.require(caller, study.team(), TeamRole.EDITOR);
        runs.delete(caller, study.runs());
        store.delete(id);
        transitions.announce(id, study.team());
    }

    private Study find(UUID id) {
        return store.find(id).orElseThrow(NotFoundException::new);
    }
}
