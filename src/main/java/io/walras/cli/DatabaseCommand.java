package io.walras.cli;

import io.walras.database.Database;
import io.walras.database.Environment;
import io.walras.database.StartException;
import java.util.concurrent.Callable;

/** A command that works on the database without starting the app, and says in one line how it went. */
abstract class DatabaseCommand implements Callable<Integer> {
    abstract String run(Environment environment);

    @Override
    public final Integer call() {
        Database.silenceLibraries();
        try {
            System.out.println(run(Environment.ofProcess()));
            return 0;
        } catch (StartException e) {
            System.err.println(e.getMessage());
            return 1;
        }
    }
}
