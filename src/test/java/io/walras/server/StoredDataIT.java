package io.walras.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.access.ApiTokens;
import io.walras.access.Caller;
import io.walras.access.Invitations;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.database.Database;
import io.walras.database.Environment;
import io.walras.database.Restore;
import io.walras.engine.Engine;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.Run;
import io.walras.runs.RunFilter;
import io.walras.runs.RunResults;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.runs.Sweep;
import io.walras.runs.Sweeps;
import io.walras.tables.Problem;
import io.walras.testing.Homes;
import io.walras.testing.TestDatabase;
import io.walras.workspace.Comments;
import io.walras.workspace.EditHistory;
import io.walras.workspace.Fit;
import io.walras.workspace.Fits;
import io.walras.workspace.Samples;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.postgresql.ds.PGSimpleDataSource;

/** What any release stored opens in this one. {@link BackupFixture} says what each backup holds, and
 * {@code src/test/resources/homes/make} what each home does. */
class StoredDataIT {
    static List<Path> backups() throws IOException {
        return list(Release.BACKUPS, ".zip");
    }

    static List<Path> homes() throws IOException {
        return list(Path.of("src", "test", "resources", "homes"), ".tar.xz");
    }

    private static List<Path> list(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("backups")
    void aBackupIsRestoredThroughTheMigrationsAndAllOfItReads(Path backup) {
        try (Release app = new Release(restored(backup))) {
            readAdasWork(app);
        }
    }

    @ParameterizedTest
    @MethodSource("homes")
    @EnabledOnOs(
            value = OS.LINUX,
            architectures = "amd64",
            disabledReason = "PostgreSQL's files are those of Linux on x86-64")
    void aHomeOpensWithAllThatItHeld(Path archive) throws IOException {
        Path home = unpacked(archive);
        try (Database database = Database.open(new Environment(Map.of("WALRAS_HOME", home.toString())));
                Release app = new Release(TestDatabase.environment((PGSimpleDataSource) database.unpooled()))) {
            readAdasWork(app);
            readBensRun(app, home.resolve("served"));
        }
    }

    @ParameterizedTest
    @MethodSource("homes")
    void theBackupOfAHomeHoldsAllThatItDid(Path archive) throws IOException {
        Path home = unpacked(archive);
        try (Release app = new Release(restored(home.resolve("backup.zip")))) {
            readAdasWork(app);
            readBensRun(app, home.resolve("served"));
        }
    }

    private static TestDatabase restored(Path backup) {
        TestDatabase database = TestDatabase.create();
        try (Restore restore = Restore.from(backup)) {
            restore.into(Database.open(new Environment(database.environment())));
        }
        return database;
    }

    private static Path unpacked(Path archive) throws IOException {
        Path home = Homes.create();
        try (var tar = new TarArchiveInputStream(new XZCompressorInputStream(Files.newInputStream(archive)))) {
            new Expander().expand(tar, home);
        }
        if (home.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(home.resolve("database/data"), PosixFilePermissions.fromString("rwx------"));
        }
        return home;
    }

    /** The run's tables, its explanations among them, are byte for byte what the release served. */
    private static void readBensRun(Release app, Path served) throws IOException {
        Caller ben = app.signIn("ben");
        Runs runs = app.bean(Runs.class);
        UUID team = app.bean(Teams.class).own(ben);
        Run run = runs.list(ben, RunFilter.all(), 0, 10).stream()
                .filter(found -> found.team().equals(team))
                .findFirst()
                .orElseThrow();
        assertThat(runs.inputs(ben, run.id()).layers()).hasSize(2);
        assertThat(runs.isStale(ben, run.id())).isFalse();
        for (String table : List.of("summary", "prices", "price_terms", "offers")) {
            ByteArrayOutputStream csv = new ByteArrayOutputStream();
            ResultWriter.csv(runs.results(ben, run.id()).table(table), csv);
            assertThat(served.resolve(table + ".csv")).content(UTF_8).isEqualTo(csv.toString(UTF_8));
        }
    }

    private static void readAdasWork(Release app) {
        Caller ada = app.signIn("ada");
        UUID team = app.bean(Teams.class).find(ada, "Grain");
        assertThat(app.bean(Teams.class).members(ada, team))
                .extracting(seat -> seat.account().name() + " " + seat.role())
                .containsExactly("ada OWNER", "Bén ሰላም VIEWER");
        readScenarios(app, ada);
        UUID run = readRuns(app, ada);

        List<String> tokens = List.of(
                app.bean(Comments.class).list(ada, team, run).get(0).text().split(" ", -1));
        assertThat(app.bean(ApiTokens.class).holder(tokens.get(0))).contains(ada.user());
        assertThat(app.bean(Invitations.class).offer(tokens.get(1)))
                .isEqualTo(new Invitations.Offer("Grain", TeamRole.EDITOR));
        assertThat(townPrice(app, app.bean(ShareLinks.class).open(tokens.get(2)), run))
                .isCloseTo(100, within(1e-4));
    }

    private static void readScenarios(Release app, Caller ada) {
        Scenarios scenarios = app.bean(Scenarios.class);
        EditHistory history = app.bean(EditHistory.class);
        Map<String, UUID> ids = scenarios.list(ada).stream().collect(toMap(ScenarioInfo::name, ScenarioInfo::id));
        assertThat(ids).containsOnlyKeys("Base", "Narrow road", "Observed", "Calibrated");
        UUID base = ids.get("Base");

        Snapshot variant = scenarios.open(ada, ids.get("Narrow road"));
        assertThat(Samples.rows(variant, "roads", "road", "capacity")).containsExactly("north,20", "east,30");
        assertThat(Samples.rows(variant, "demand", "intercept")).containsExactly("120");
        assertThat(history.edits(ada, base, 0, 10)).hasSize(2);
        assertThat(history.differences(ada, base, 1)).hasSize(1);
        Snapshot uploaded =
                history.at(ada, base, history.versions(ada, base).get(0).revisions());
        assertThat(Samples.rows(uploaded, "demand", "intercept")).containsExactly("100");

        Fit.Point fit = app.bean(Fits.class)
                .of(ada, ids.get("Calibrated"))
                .orElseThrow()
                .points()
                .get(0);
        assertThat(fit.after()).isCloseTo(60, within(0.01));

        UUID binned = scenarios.bin(ada).get(0).id();
        scenarios.restore(ada, binned);
        assertThat(Samples.rows(scenarios.open(ada, binned), "nodes", "node")).containsExactly("Farm", "Town", "Port");
    }

    /** Demand in Town is 120 - q, and the road lets 50 through, or 20 in the variant. Returns the variant's run. */
    private static UUID readRuns(Release app, Caller ada) {
        Runs runs = app.bean(Runs.class);
        List<Run> all = runs.list(ada, RunFilter.all(), 0, 10);
        assertThat(all).hasSize(3).allSatisfy(run -> {
            assertThat(runs.findings(ada, run.id())).noneMatch(Problem::isError);
            assertThat(runs.progress(ada, run.id()).status()).isEqualTo(RunStatus.SOLVED);
            assertThat(runs.isStale(ada, run.id())).isFalse();
            RunResults results = runs.results(ada, run.id());
            assertThat(results.tables())
                    .contains("prices", "price_terms", "offers")
                    .allSatisfy(table -> assertThat(results.table(table).size()).isEqualTo(results.size(table)));
        });

        Sweeps sweeps = app.bean(Sweeps.class);
        List<Sweep.Member> members =
                sweeps.members(ada, sweeps.list(ada, null, 0, 10).get(0).id());
        assertThat(members).extracting(Sweep.Member::point).containsExactly(List.of("0.5"), List.of("1"));
        assertThat(townPrice(app, ada, members.get(1).run().id())).isCloseTo(70, within(1e-4));

        Run single = runs.list(ada, RunFilter.all().withoutMembers(), 0, 10).get(0);
        assertThat(single.settings()).containsExactly(Map.entry("Currency", "birr"));
        assertThat(Engine.check(runs.inputs(ada, single.id()).layers())).noneMatch(Problem::isError);
        UUID again =
                runs.submit(ada, single.scenario(), Map.of(), single.method()).id();
        app.awaitEnd(ada, again);
        assertThat(townPrice(app, ada, again)).isCloseTo(100, within(1e-4));
        return single.id();
    }

    private static double townPrice(Release app, Caller caller, UUID run) {
        return app.bean(Runs.class)
                .results(caller, run)
                .slice("prices", Map.of("node", "Town"))
                .figures("price")
                .value(0);
    }
}
