package io.walras.server.warmup;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.database.Database;
import io.walras.database.Environment;
import io.walras.database.ScratchSchema;
import io.walras.testing.TestDatabase;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The rehearsal itself runs in {@code StoryIT}, as part of a real start. */
class WarmUpIT {
    private final TestDatabase test = TestDatabase.create();
    private final Database database = Database.open(new Environment(test.environment()));

    @Test
    void onlyAnInstallationOfTenHasOneUnlessTheOperatorChooses() {
        assertThat(wanted("")).isZero();
        assertThat(wanted("3")).hasSeconds(3);

        test.jdbc()
                .sql("create table accounts as select n > 1 as active from generate_series(1, 10) n")
                .update();
        assertThat(wanted("")).isZero();

        test.jdbc().sql("update accounts set active = true").update();
        assertThat(wanted("")).hasSeconds(10);
        assertThat(wanted("0")).isZero();
    }

    @Test
    void oneThatFailsStopsNothingAndLeavesOnlyWhatAnotherStartIsUsing() throws SQLException {
        try (ScratchSchema inUse = new ScratchSchema(database)) {
            List<String> before = schemas();
            test.jdbc().sql("create schema walras_scratch_0").update();

            WarmUp.run(Duration.ofSeconds(1), database, scratch -> {
                JdbcClient.create(scratch.unpooled())
                        .sql("create table rehearsed ()")
                        .update();
                throw new IllegalStateException("The test makes it fail.");
            });

            assertThat(schemas()).isEqualTo(before).hasSize(2);
        }
        assertThat(schemas()).containsExactly("public");
        assertThat(test.jdbc()
                        .sql("select from pg_tables where tablename = 'rehearsed'")
                        .query()
                        .listOfRows())
                .isEmpty();
    }

    private Duration wanted(String setting) {
        return WarmUp.wanted(new Environment(Map.of("WALRAS_WARM_UP_SECONDS", setting)), database);
    }

    private List<String> schemas() {
        return test.jdbc()
                .sql("select nspname from pg_namespace where nspname !~ '^pg_|^information' order by 1")
                .query(String.class)
                .list();
    }
}
