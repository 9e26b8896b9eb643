package io.walras.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.access.Accounts;
import io.walras.access.ApiTokens;
import io.walras.access.Caller;
import io.walras.access.Invitations;
import io.walras.access.NewAccount;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.database.Backup;
import io.walras.database.Database;
import io.walras.database.Environment;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.Runs;
import io.walras.runs.Sweeps;
import io.walras.runs.pool.Calibrations;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.testing.Person;
import io.walras.testing.TestDatabase;
import io.walras.workspace.Comments;
import io.walras.workspace.EditHistory;
import io.walras.workspace.Edits;
import io.walras.workspace.Samples;
import io.walras.workspace.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Writes this release's backup for {@link StoredDataIT}: {@code mvn test -Dtest=BackupFixture -Drelease=0.1.0}. */
class BackupFixture {
    @Test
    void write() throws IOException, InterruptedException {
        assertThat(System.getProperty("release")).as("-Drelease").isNotBlank();
        Path file = Files.createDirectories(Release.BACKUPS).resolve(System.getProperty("release") + ".zip");
        assertThat(file).as("a release's backup is written once").doesNotExist();
        TestDatabase database = TestDatabase.create();

        try (Release app = new Release(database)) {
            app.bean(Accounts.class).createConfiguredAdmin("ada", Person.PASSWORD);
            Caller ada = app.signIn("ada");
            UUID team = app.bean(Teams.class).create(ada, "Grain");
            app.bean(Accounts.class).create(ada, new NewAccount("ben", "Bén ሰላም", Person.PASSWORD));
            app.bean(Teams.class).add(ada, team, "ben", TeamRole.VIEWER);
            UUID run = work(app, ada, team);
            // Their texts are not stored, so a comment carries them to the test.
            app.bean(Comments.class)
                    .add(
                            ada,
                            team,
                            run,
                            String.join(
                                    " ",
                                    app.bean(ApiTokens.class)
                                            .issue(ada, "laptop")
                                            .token(),
                                    app.bean(Invitations.class).create(ada, team, TeamRole.EDITOR),
                                    app.bean(ShareLinks.class)
                                            .create(ada, team, run, null)
                                            .token()));
        }
        database.jdbc().sql("update invitations set expires_at = '2999-01-01'").update();
        database.jdbc().sql("delete from workers").update();

        Backup.write(Database.open(new Environment(database.environment())), file);
    }

    /** Returns the run of the variant. */
    private static UUID work(Release app, Caller ada, UUID team) throws InterruptedException {
        Scenarios scenarios = app.bean(Scenarios.class);
        UUID base = scenarios.create(ada, team, Samples.market("Base"));
        app.bean(EditHistory.class).nameVersion(ada, base, "As uploaded");
        app.bean(Edits.class)
                .run(
                        ada,
                        base,
                        "Raise demand",
                        draft -> draft.merge(
                                "demand", List.of(Map.of("place", "Town", "commodity", "grain", "intercept", "120"))));
        UUID variant = scenarios.createVariant(
                ada, base, Samples.variant("Narrow road", Samples.sheet("roads", "road,capacity", "north,20")));
        scenarios.delete(ada, scenarios.create(ada, team, Samples.market("Binned")));

        app.bean(Calibrations.class)
                .calibrate(ada, scenarios.create(ada, team, Study.observedMarket("Observed")), "Calibrated");

        Runs runs = app.bean(Runs.class);
        UUID run = runs.submit(ada, variant, Map.of("Currency", "birr"), Method.INTERIOR_POINT)
                .id();
        app.awaitEnd(ada, run);
        SweepParameter demand = new SweepParameter("", "demand", "intercept", Map.of(), List.of("0.5", "1"), null);
        SweepPlan plan = new SweepPlan(SweepPlan.Design.GRID, List.of(demand), Map.of(), 0, 0);
        UUID sweep = app.bean(Sweeps.class)
                .start(ada, base, "Demand", plan, Method.INTERIOR_POINT)
                .id();
        app.bean(Sweeps.class)
                .members(ada, sweep)
                .forEach(member -> app.awaitEnd(ada, member.run().id()));
        return run;
    }
}
