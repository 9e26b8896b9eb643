package io.walras.database;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.embedded.PgBinaryResolver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The PostgreSQL in the jar, which runs only on the platforms that it was built for and opens only its own version. */
enum BundledPostgres implements PgBinaryResolver {
    PROGRAMS;

    static final String MAJOR_VERSION = "17";

    @Override
    public InputStream getPgBinary(String system, String architecture) throws IOException {
        try {
            return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, architecture);
        } catch (IllegalStateException e) {
            throw new StartException(
                    ("This jar holds no PostgreSQL for %s on %s. Build it on this machine or with -Pall-platforms,"
                                    + " or set WALRAS_DATABASE_URL to use another PostgreSQL.")
                            .formatted(system, architecture),
                    e);
        }
    }

    static void requireOpens(Path data) throws IOException {
        Path file = data.resolve("PG_VERSION");
        String version = Files.exists(file) ? Files.readString(file).strip() : MAJOR_VERSION;
        if (!version.equals(MAJOR_VERSION)) {
            throw new StartException("""
                    The database in %s was made by PostgreSQL %s, and this Walras has PostgreSQL %s, which cannot open it. \
                    Nothing has been changed. To move the data:
                      1. With the Walras that made this home, run: walras backup walras.zip
                      2. With this one, and WALRAS_HOME set to a new folder, run: walras restore walras.zip
                    If that Walras is newer than this one, keep using it instead.""".formatted(data, version, MAJOR_VERSION));
        }
    }
}
