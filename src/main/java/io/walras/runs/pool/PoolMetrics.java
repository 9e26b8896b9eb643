package io.walras.runs.pool;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The state of the whole pool, read from the database at each scrape, so every web process reports the same. */
@Component
final class PoolMetrics implements MeterBinder {
    private final JdbcClient jdbc;

    PoolMetrics(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        gauge(
                registry,
                "walras.runs.queued",
                "Runs that wait for a worker",
                "count(*) from runs where status = 'QUEUED'");
        gauge(
                registry,
                "walras.runs.running",
                "Runs that are being solved",
                "count(*) from runs where status = 'RUNNING'");
        gauge(
                registry,
                "walras.runs.longest.wait.seconds",
                "The age of the oldest queued run",
                "coalesce(extract(epoch from now() - min(created_at)), 0) from runs where status = 'QUEUED'");
        gauge(
                registry,
                "walras.worker.slots",
                "Runs that the living workers can solve at a time",
                "coalesce(sum(slots), 0) from workers where expires_at > now()");
    }

    private void gauge(MeterRegistry registry, String name, String description, String selection) {
        Gauge.builder(
                        name,
                        () -> jdbc.sql("select " + selection)
                                .query(Double.class)
                                .single())
                .description(description)
                .register(registry);
    }
}
