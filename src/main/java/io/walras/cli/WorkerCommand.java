package io.walras.cli;

import io.walras.server.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "worker",
        description = "Solve queued runs from the database at WALRAS_DATABASE_URL, and serve no pages.")
final class WorkerCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        return Server.run(Server.Mode.WORKER);
    }
}
