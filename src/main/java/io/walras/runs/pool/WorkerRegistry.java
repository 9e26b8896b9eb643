package io.walras.runs.pool;

import io.walras.engine.Engine;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which workers are alive, for people to see. db-scheduler knows only of those that have a run in hand. */
@Component
final class WorkerRegistry {
    private final JdbcClient jdbc;

    WorkerRegistry(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void renew(String name, WorkerLimits limits) {
        jdbc.sql("""
                        insert into workers values (?, ?, ?, now() + make_interval(secs => ?))
                        on conflict (name) do update
                            set slots = excluded.slots, version = excluded.version, expires_at = excluded.expires_at""")
                .params(name, limits.slots(), Engine.version(), limits.silence().toSeconds())
                .update();
    }

    void leave(String name) {
        jdbc.sql("delete from workers where name = ? or expires_at < now()")
                .param(name)
                .update();
    }

    List<Pool.Member> living() {
        return jdbc.sql("""
                        select name, slots, version,
                            (select count(*) from scheduled_tasks where picked and picked_by = name) as busy
                        from workers where expires_at > now() order by name""").query(Pool.Member.class).list();
    }
}
