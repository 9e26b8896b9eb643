package io.walras.cli;

import io.walras.server.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "serve", description = "Start the web app, its database and workers. This is the default.")
final class ServeCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        return Server.run(Server.Mode.WEB);
    }
}
