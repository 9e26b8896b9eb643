package io.walras.database;

import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;
import org.springframework.boot.autoconfigure.flyway.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Brings a database's tables up to this release. Migrations are only ever added, so any older database can follow. */
@Configuration(proxyBeanMethods = false)
class Migrations {
    static final String HISTORY = "flyway_schema_history";

    @Bean
    FlywayMigrationStrategy migrationStrategy() {
        return flyway -> {
            requireKnown(flyway);
            flyway.migrate();
        };
    }

    /** Older code must not write to tables that it does not know. */
    private static void requireKnown(Flyway flyway) {
        if (Arrays.stream(flyway.info().all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new StartException("This database has been used by a newer Walras. Upgrade this one to open it.");
        }
    }
}
