package io.walras.cli;

import io.walras.database.Database;
import io.walras.database.Environment;
import io.walras.database.Restore;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fill a new home or an empty database from a backup.")
final class RestoreCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", description = "A file that backup wrote, in this or any earlier release.")
    private Path file;

    @Override
    String run(Environment environment) {
        try (Restore restore = Restore.from(file);
                Database database = Database.open(environment)) {
            return "Restored " + restore.into(database) + " rows from " + file + ".";
        }
    }
}
