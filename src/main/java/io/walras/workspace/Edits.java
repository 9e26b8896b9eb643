package io.walras.workspace;

import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.access.RefusedException;
import io.walras.workspace.EditLog.Reason;
import io.walras.workspace.Snapshot.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Every change to a scenario's tables. When one of these methods returns, its edit is committed. */
@Service
@Transactional
public class Edits {
    /**
     * What an undo did.
     *
     * @param left the number of cells and rows that were written again since, and so were left as they are
     */
    public record Undone(Edit edit, int left) {}

    /** What an edit means for a variant's own tables. Parents are asked before their variants. */
    private interface Follower extends BiFunction<ScenarioInfo, StoredLayer, StoredLayer> {}

    private final Scenarios scenarios;
    private final ScenarioStore store;
    private final EditLog log;

    Edits(Scenarios scenarios, ScenarioStore store, EditLog log) {
        this.scenarios = scenarios;
        this.store = store;
        this.log = log;
    }

    /** Runs the work on the scenario as it is now, while other writers wait, and logs it as one edit. */
    public <T> T call(Caller caller, UUID id, String summary, Function<ScenarioDraft, T> work) {
        Snapshot before = store.snapshot(scenarios.lock(caller, id));
        ScenarioDraft draft = new ScenarioDraft(before);
        T result = work.apply(draft);
        commit(
                before,
                draft.snapshot().own().layer(),
                new Reason(caller.user(), summary.replace('\0', ' '), 0, null),
                following(List.of(), draft.renames()));
        return result;
    }

    /** As {@link #call}, for work that has no result. */
    public void run(Caller caller, UUID id, String summary, Consumer<ScenarioDraft> work) {
        call(caller, id, summary, draft -> {
            work.accept(draft);
            return true;
        });
    }

    /** Takes back the caller's own latest edit, if there is one. */
    public Optional<Undone> undo(Caller caller, UUID id) {
        ScenarioInfo scenario = scenarios.lock(caller, id);
        return log.lastToUndo(id, caller.user().id()).map(edit -> reverse(caller, scenario, edit));
    }

    public Optional<Undone> redo(Caller caller, UUID id) {
        ScenarioInfo scenario = scenarios.lock(caller, id);
        return log.lastToRedo(id, caller.user().id()).map(edit -> reverse(caller, scenario, edit));
    }

    /** Takes back any one edit, whoever made it. */
    public Undone undo(Caller caller, UUID id, long revision) {
        ScenarioInfo scenario = scenarios.lock(caller, id);
        Edit edit = log.find(id, revision).orElseThrow(NotFoundException::new);
        if (edit.undone() || revision == 0) {
            throw new RefusedException("This edit cannot be undone, or has been already.");
        }
        return reverse(caller, scenario, edit);
    }

    /** Makes the scenario's own tables what they were at a revision. That is an edit too, so nothing is lost. */
    public void restore(Caller caller, UUID id, long revision, String summary) {
        Snapshot before = store.snapshot(scenarios.lock(caller, id));
        long latest = before.own().revision();
        if (revision < 0 || revision > latest) {
            throw new NotFoundException("This scenario has no revision " + revision + ".");
        }
        StoredLayer then = before.own().layer().with(log.changes(id, latest, revision));
        Renames renames = namesTakenBack(before, then, () -> then);
        commit(
                before,
                then,
                new Reason(caller.user(), summary, 0, null),
                following(log.followers(id, revision, latest), List.of(renames)));
    }

    private Undone reverse(Caller caller, ScenarioInfo scenario, Edit edit) {
        Snapshot before = store.snapshot(scenario);
        AtomicInteger left = new AtomicInteger();
        StoredLayer own = before.own().layer();
        List<TableChange> changes = log.changes(edit).stream()
                .map(change -> before.knows(change.table()) ? change.asSeenIn(before.table(change.table())) : change)
                .toList();
        // If a variant's rename has to stay, so must the rows that it renamed.
        without(
                changes.stream()
                        .filter(change -> change.table().equals(Renames.TABLE))
                        .toList(),
                own,
                left::incrementAndGet);
        StoredLayer layer = left.get() > 0 ? own : without(changes, own, left::incrementAndGet);
        Renames renames = namesTakenBack(
                before, layer, () -> own.with(log.changes(scenario.id(), scenario.revision(), edit.revision() - 1)));
        log.markUndone(edit);
        commit(
                before,
                renames.applyTo(layer),
                new Reason(caller.user(), edit.summary(), edit.reversals() + 1, null),
                following(log.followers(scenario.id(), edit.revision() - 1, edit.revision()), List.of(renames)));
        return new Undone(edit, left.get());
    }

    /**
     * Rows written since a rename hold the new name, and must go back with it. That is not so for a name that was in use
     * before, as when a misspelt node was given the name that its roads had all along.
     */
    private static Renames namesTakenBack(Snapshot now, StoredLayer undone, Supplier<StoredLayer> earlier) {
        Renames found = Renames.between(now, now.with(undone));
        List<StoredLayer> then =
                found.isEmpty() ? List.of() : now.with(earlier.get()).storedLayers();
        return found.only(rename -> !rename.kind().standsIn(then, rename.from()));
    }

    /** Each variant undoes those of the edits that are its own, and then takes the new names. Null if there are none. */
    private @Nullable Follower following(List<Edit> toUndo, List<Renames> steps) {
        if (toUndo.isEmpty() && steps.stream().allMatch(Renames::isEmpty)) {
            return null;
        }
        Map<UUID, List<Renames>> passedOn = new HashMap<>();
        return (variant, layer) -> {
            StoredLayer followed = layer;
            for (Edit edit : toUndo) {
                if (edit.scenario().equals(variant.id())) {
                    followed = without(log.changes(edit), followed, () -> {});
                    log.markUndone(edit);
                }
            }
            List<Renames> reaching = new ArrayList<>();
            for (Renames step : passedOn.getOrDefault(variant.parent(), steps)) {
                reaching.add(step.reaching(followed));
                followed = step.followIn(followed);
            }
            passedOn.put(variant.id(), reaching);
            return followed;
        };
    }

    private static StoredLayer without(List<TableChange> changes, StoredLayer layer, Runnable left) {
        StoredLayer undone = layer;
        for (TableChange change : changes) {
            undone = undone.with(change.undoIn(undone.table(change.table()), left));
        }
        return undone;
    }

    /** Stores an edit, and then what it means for the rows of each variant. */
    private void commit(Snapshot before, StoredLayer layer, Reason reason, @Nullable Follower follow) {
        // Variants are read before anything is written, so that the cache never sees what is not committed.
        List<Snapshot> variants = follow == null
                ? List.of()
                : store.descendants(before.info()).stream().map(store::snapshot).toList();
        UUID cause = store.commit(before, layer, reason).orElse(null);
        if (cause == null || follow == null) {
            return;
        }
        Reason inherited =
                new Reason(reason.author(), reason.summary() + ", in " + before.name(), reason.reversals(), cause);
        Map<UUID, Snapshot> updated = new HashMap<>(Map.of(before.id(), before.with(layer)));
        for (Snapshot variant : variants) {
            List<Member> members = new ArrayList<>(
                    Objects.requireNonNull(updated.get(variant.info().parent())).members());
            members.add(variant.own());
            Snapshot current = new Snapshot(members);
            StoredLayer followed = follow.apply(variant.info(), variant.own().layer());
            boolean changed = store.commit(current, followed, inherited).isPresent();
            updated.put(variant.id(), changed ? current.with(followed) : current);
        }
    }
}
