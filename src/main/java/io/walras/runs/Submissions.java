package io.walras.runs;

import io.walras.access.Caller;
import io.walras.engine.Engine;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.RunProgress.Line;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Makes runs: freezes their inputs, then reuses a result or joins the queue. */
@Component
final class Submissions {
    private final JdbcClient jdbc;
    private final InputStore inputs;
    private final RunQueue queue;
    private final Transitions transitions;
    private final Housekeeping housekeeping;

    /** What runs submitted together have in common. */
    record Origin(
            Caller.User author,
            UUID team,
            UUID scenario,
            Method method,
            @Nullable UUID sweep,
            @Nullable UUID study) {}

    /**
     * One run to be.
     *
     * @param point in a sweep, the value that it gives each parameter
     */
    record Order(List<HashedLayer> layers, Map<String, String> settings, String label, List<String> point) {
        /** Lays the settings, if there are any, over the layers. */
        static Order over(List<HashedLayer> beneath, Map<String, String> settings, String label, List<String> point) {
            List<HashedLayer> layers = new ArrayList<>(beneath);
            if (!settings.isEmpty()) {
                layers.add(HashedLayer.of(Layer.ofSettings(Layer.RUN_SETTINGS, settings), null));
            }
            return new Order(layers, settings, label, point);
        }

        /** Throws {@link BadInputException} unless the inputs can be solved as they are. */
        void check() {
            List<Problem> problems =
                    Engine.check(layers.stream().map(HashedLayer::layer).toList());
            if (problems.stream().anyMatch(Problem::isError)) {
                throw new BadInputException(problems);
            }
        }
    }

    Submissions(
            JdbcClient jdbc, InputStore inputs, RunQueue queue, Transitions transitions, Housekeeping housekeeping) {
        this.jdbc = jdbc;
        this.inputs = inputs;
        this.queue = queue;
        this.transitions = transitions;
        this.housekeeping = housekeeping;
    }

    /** Call it in a transaction. Returns the new runs' ids, in the orders' order. */
    List<UUID> submit(Origin origin, List<Order> orders) {
        housekeeping.holdOff();
        // In the order of their hashes, so that two submissions never wait for each other's layers.
        Map<String, HashedLayer> layers = new TreeMap<>();
        orders.forEach(order -> order.layers().forEach(layer -> layers.put(layer.hash(), layer)));
        layers.values().forEach(inputs::keep);
        int turn = firstTurn(origin, orders.size());
        List<UUID> ids = new ArrayList<>();
        for (Order order : orders) {
            UUID id = insert(origin, order, ids.size());
            inputs.assign(id, order.layers());
            if (!transitions.reuse(id)) {
                queue.add(id, turn++);
                transitions.announce(id, origin.team());
            }
            ids.add(id);
        }
        return ids;
    }

    /** A single run waits only for its author's other single runs, and a sweep or a sample starts one turn later. */
    private int firstTurn(Origin origin, int runs) {
        if (origin.sweep() != null || runs > 1) {
            return 1;
        }
        return jdbc.sql(
                        "select count(*) from runs where created_by = ? and status in ('QUEUED', 'RUNNING') and sweep_id is null"
                                + " and (study_id is null or member = 0)")
                .param(origin.author().id())
                .query(Integer.class)
                .single();
    }

    /** The team is read under a lock, as the scenario may be moving to another. */
    private UUID insert(Origin origin, Order order, int member) {
        UUID id = UUID.randomUUID();
        jdbc.sql("""
                        insert into runs (id, team_id, scenario_id, sweep_id, study_id, method, created_by, label, settings,
                            member, point, inputs_hash, version, log, status, created_at)
                        values (?, (select team_id from scenarios where id = ? for key share),
                            ?, ?, ?, ?, ?, ?, ?::json, ?, ?::json, ?, ?, ?::jsonb, 'QUEUED', now())""")
                .params(id, origin.scenario(), origin.scenario())
                .param(origin.sweep())
                .param(origin.study())
                .params(
                        origin.method().name(),
                        origin.author().id(),
                        order.label(),
                        JsonColumns.write(order.settings()))
                .params(member, JsonColumns.write(order.point()), HashedLayer.hash(order.layers()), Engine.version())
                .param(JsonColumns.write(
                        List.of(Line.now("Submitted by " + origin.author().name() + "."))))
                .update();
        return id;
    }
}
