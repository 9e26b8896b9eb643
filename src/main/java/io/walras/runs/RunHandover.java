package io.walras.runs;

import io.walras.access.Handover;
import io.walras.database.Notifications;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Takes runs, sweeps and studies along when their scenario moves to another team. Their ids, and so their links, stay. */
@Component
final class RunHandover {
    private final JdbcClient jdbc;
    private final ApplicationEventPublisher events;
    private final Notifications notifications;

    RunHandover(JdbcClient jdbc, ApplicationEventPublisher events, Notifications notifications) {
        this.jdbc = jdbc;
        this.events = events;
        this.notifications = notifications;
    }

    @EventListener
    void follow(Handover handover) {
        List<UUID> moved = new ArrayList<>();
        for (String table : List.of("sweeps", "studies", "runs")) {
            jdbc.sql("update " + table + " set team_id = ? where scenario_id = any (?) returning id")
                    .param(handover.to())
                    .param(handover.ids())
                    .query(row -> {
                        moved.add(row.getObject("id", UUID.class));
                    });
        }
        if (!moved.isEmpty()) {
            events.publishEvent(new Handover(moved, handover.from(), handover.to()));
            notifications.publish(Runs.channel(handover.from()), "changed");
            notifications.publish(Runs.channel(handover.to()), "changed");
        }
    }
}
