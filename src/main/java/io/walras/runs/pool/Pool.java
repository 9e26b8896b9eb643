package io.walras.runs.pool;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import io.walras.access.Caller;
import io.walras.runs.Run;
import io.walras.runs.RunProgress;
import io.walras.runs.RunQueue;
import io.walras.runs.RunStore;
import io.walras.runs.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The workers and the queue, for anyone who is signed in. Other teams' runs show only as places taken. */
@Service
public final class Pool {
    private static final int WAITING_SHOWN = 50;

    private final Runs runs;
    private final RunStore store;
    private final RunQueue queue;
    private final WorkerRegistry registry;
    private final JdbcClient jdbc;

    /** A process that solves {@code slots} runs at a time. */
    public record Member(String name, int slots, int busy, String version) {}

    /**
     * A run in a worker's hands or in the queue.
     *
     * @param place from 1 while it waits, else 0
     * @param run null when it is another team's
     * @param progress null unless it is the caller's to see, and running
     */
    public record Entry(
            int place, @Nullable Run run, @Nullable RunProgress progress) {}

    /**
     * The pool at one moment.
     *
     * @param entries the running runs, then the front of the queue
     */
    public record State(List<Member> workers, int running, int waiting, List<Entry> entries) {}

    Pool(Runs runs, RunStore store, RunQueue queue, WorkerRegistry registry, JdbcClient jdbc) {
        this.runs = runs;
        this.store = store;
        this.queue = queue;
        this.registry = registry;
        this.jdbc = jdbc;
    }

    /** Whether anything would take a run from the queue. */
    public boolean hasWorkers() {
        return !registry.living().isEmpty();
    }

    public State state(Caller caller) {
        List<UUID> teams = runs.teamsOf(caller);
        List<UUID> ids = new ArrayList<>(jdbc.sql("select id from runs where status = 'RUNNING' order by started_at")
                .query((row, n) -> row.getObject(1, UUID.class))
                .list());
        int running = ids.size();
        queue.front(WAITING_SHOWN).stream().filter(id -> !ids.contains(id)).forEach(ids::add);
        Map<UUID, Run> own = store.get(ids).stream()
                .filter(run -> teams.contains(run.team()))
                .collect(toMap(Run::id, identity()));
        List<Entry> entries = new ArrayList<>();
        for (UUID id : ids) {
            int place = Math.max(0, entries.size() + 1 - running);
            Run run = own.get(id);
            entries.add(new Entry(place, run, run == null || place > 0 ? null : store.progress(id, 0)));
        }
        int waiting = jdbc.sql("select count(*) from runs where status = 'QUEUED'")
                .query(Integer.class)
                .single();
        return new State(registry.living(), running, waiting, entries);
    }
}
