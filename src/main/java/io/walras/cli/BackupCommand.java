package io.walras.cli;

import io.walras.database.Backup;
import io.walras.database.Database;
import io.walras.database.Environment;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write everything stored to one file. The app may be running.")
final class BackupCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path file;

    @Override
    String run(Environment environment) {
        try (Database database = Database.openExisting(environment)) {
            return "Wrote " + Backup.write(database, file) + " rows to " + file + ".";
        }
    }
}
