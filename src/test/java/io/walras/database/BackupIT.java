package io.walras.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.testing.Homes;
import io.walras.testing.Person;
import io.walras.testing.TestDatabase;
import io.walras.testing.TestServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupIT {
    @TempDir
    Path folder;

    @Test
    void everythingSurvivesARoundTripBetweenAnOutsideAndTheEmbeddedDatabase() {
        Person.create("Tab\tand \\ and \"quotes\" and ሰላም").api();
        Path first = backUp(TestServer.database());
        Environment home = new Environment(Map.of("WALRAS_HOME", Homes.create().toString()));
        Path second = folder.resolve("second.zip");

        try (Database embedded = Database.open(home)) {
            restore(first, embedded);
            try (Database whileItRuns = Database.openExisting(home)) {
                Backup.write(whileItRuns, second);
            }
        }
        TestDatabase outside = TestDatabase.create();
        restore(second, open(outside));

        assertThat(linesOf(backUp(outside))).isEqualTo(linesOf(first));
        assertThat(outside.jdbc()
                        .sql("select name from accounts")
                        .query(String.class)
                        .list())
                .contains("Tab and \\ and \"quotes\" and ሰላም");
        assertThat(constraintsOf(outside)).isEqualTo(constraintsOf(TestServer.database()));
    }

    @Test
    void aRestoreNeverWritesOverAccounts() {
        Path backup = backUp(TestServer.database());

        assertThatThrownBy(() -> restore(backup, open(TestServer.database())))
                .hasMessageContaining("never writes over anything");
    }

    @Test
    void aDamagedBackupRestoresNothingAndAGoodOneCanFollow() throws IOException {
        Path good = backUp(TestServer.database());
        Path damaged = edited(good, Manifest.entryOf("teams"), rows -> "");
        TestDatabase target = TestDatabase.create();

        assertThatThrownBy(() -> restore(damaged, open(target)))
                .hasMessageContainingAll("Could not restore", "foreign key");
        assertThat(target.jdbc()
                        .sql("select count(*) from accounts")
                        .query(Integer.class)
                        .single())
                .isZero();
        assertThat(restore(good, open(target))).isPositive();
    }

    @Test
    void otherFilesAndNewerBackupsAreRefusedByName() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "notes");
        Path newer = edited(
                backUp(TestServer.database()),
                Manifest.ENTRY,
                json -> json.replaceFirst("(\"version\" : )\"\\d+\"", "$1\"9999\""));

        assertThatThrownBy(() -> Restore.from(notes)).hasMessageStartingWith(notes + " is not a Walras backup");
        assertThatThrownBy(() -> restore(newer, open(TestDatabase.create()))).hasMessageContaining("a newer Walras");
        assertThatThrownBy(() -> backUp(TestDatabase.create())).hasMessageContaining("nothing to back up");
    }

    private static Database open(TestDatabase database) {
        return Database.open(new Environment(database.environment()));
    }

    private Path backUp(TestDatabase database) {
        Path file = folder.resolve(UUID.randomUUID() + ".zip");
        Backup.write(open(database), file);
        return file;
    }

    private static long restore(Path file, Database database) {
        try (Restore restore = Restore.from(file)) {
            return restore.into(database);
        }
    }

    private Path edited(Path backup, String entry, UnaryOperator<String> edit) throws IOException {
        Path copy = Files.copy(backup, folder.resolve("edited.zip"));
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), edit.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }

    /** A hash of each line of each entry, in an order that does not depend on how the rows lie on the disk. */
    private static Map<String, List<Integer>> linesOf(Path backup) {
        Map<String, List<Integer>> lines = new TreeMap<>();
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                BufferedReader text = new BufferedReader(new InputStreamReader(zip.getInputStream(entry), UTF_8));
                lines.put(
                        entry.getName(),
                        text.lines().map(String::hashCode).sorted().toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    private static Set<String> constraintsOf(TestDatabase database) {
        return database.jdbc()
                .sql(
                        "select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace")
                .query(String.class)
                .set();
    }
}
