package io.walras.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.walras.testing.Homes;
import io.walras.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class EmbeddedDatabaseIT {
    private final Path home = Homes.create();
    private final Path data = home.resolve("database/data");
    private final Environment environment = new Environment(Map.of("WALRAS_HOME", home.toString()));

    @Test
    void itIsDurablePrivateAndComesBackWhenItDies() throws IOException {
        try (Database database = Database.open(environment)) {
            JdbcClient jdbc = JdbcClient.create(database.unpooled());
            assertThat(Stream.of("fsync", "synchronous_commit", "unix_socket_directories"))
                    .extracting(setting ->
                            jdbc.sql("show " + setting).query(String.class).single())
                    .containsExactly("on", "on", "");
            assertThat(jdbc.sql("select auth_method from pg_hba_file_rules")
                            .query(String.class)
                            .set())
                    .containsExactly("scram-sha-256");
            assertThat(Files.readString(data.resolve("PG_VERSION")).strip()).isEqualTo(BundledPostgres.MAJOR_VERSION);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("database"))))
                    .isEqualTo("rwx------");
            assertThatThrownBy(() -> Database.open(environment))
                    .hasMessageStartingWith("Another Walras is already running in " + home);

            jdbc.sql("create table kept as select lower('ÅRE') as name").update();
            postmaster().orElseThrow().destroyForcibly();

            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> jdbc.sql("select name from kept")
                            .query(String.class)
                            .single()
                            .equals("åre"));
        }
        assertThat(postmaster()).isEmpty();

        Path settings = data.resolve("postgresql.auto.conf");
        Files.writeString(settings, "work_mem = plenty");
        assertThatThrownBy(() -> Database.open(environment))
                .as("PostgreSQL's own reason, which a wait that ran out would not give")
                .hasMessageContainingAll("did not start", "invalid value for parameter \"work_mem\"");
        Files.delete(settings);
        Database.open(environment).close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"16", "18"})
    void aHomeOfAnotherMajorVersionIsLeftAloneAndTheWayOutIsTold(String version) throws IOException {
        Files.writeString(Files.createDirectories(data).resolve("PG_VERSION"), version + "\n");

        for (Function<Environment, Database> open :
                List.<Function<Environment, Database>>of(Database::open, Database::openExisting)) {
            assertThatThrownBy(() -> open.apply(environment))
                    .isInstanceOf(StartException.class)
                    .hasMessageContainingAll("made by PostgreSQL " + version, "walras backup", "walras restore");
        }
        assertThat(data.toFile().list()).containsExactly("PG_VERSION");
    }

    @Test
    void aPlatformThatTheJarWasNotBuiltForIsNamed() {
        assertThatThrownBy(() -> BundledPostgres.PROGRAMS.getPgBinary("FreeBSD", "riscv64"))
                .isInstanceOf(StartException.class)
                .hasMessageContainingAll(
                        "no PostgreSQL for FreeBSD on riscv64", "-Pall-platforms", "WALRAS_DATABASE_URL");
    }

    @Test
    void aFirstStartThatWasCutShortIsBegunAgainAndNoOtherProcessIsStopped() throws IOException {
        Files.createDirectories(data);
        Files.writeString(home.resolve("database/unfinished"), "");
        Files.writeString(data.resolve("postgresql.conf"), "");
        // After a reboot, the id in the file can be any program's.
        Process bystander = new ProcessBuilder("cat").start();
        Files.writeString(data.resolve("postmaster.pid"), bystander.pid() + "\n");

        try (Database database = Database.open(environment)) {
            assertThat(JdbcClient.create(database.unpooled())
                            .sql("select 1")
                            .query(Integer.class)
                            .single())
                    .isOne();
            assertThat(bystander.isAlive()).isTrue();
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void aWrongOutsideDatabaseIsExplained() {
        Map<String, String> wrongPassword = new HashMap<>(TestDatabase.create().environment());
        wrongPassword.put("WALRAS_DATABASE_PASSWORD", "mistyped");

        assertThatThrownBy(() -> Database.open(new Environment(wrongPassword)))
                .hasMessageContainingAll("password authentication failed", "WALRAS_DATABASE_PASSWORD");
        assertThatThrownBy(() ->
                        Database.open(new Environment(Map.of("WALRAS_DATABASE_URL", "postgres://localhost/walras"))))
                .hasMessageContaining("jdbc:postgresql://HOST:5432/NAME");
    }

    private Optional<ProcessHandle> postmaster() {
        return Postmaster.find(data, home.resolve("postgres"));
    }
}
