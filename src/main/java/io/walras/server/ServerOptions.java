package io.walras.server;

import io.walras.database.Environment;
import io.walras.database.StartException;
import io.walras.server.proxy.TrustedProxies;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;

/** What the environment asks of a server, checked before anything starts. */
record ServerOptions(Path home, String host, int port, int workers, TrustedProxies proxies) {
    static ServerOptions read(Environment environment) {
        int halfTheCores = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        return new ServerOptions(
                environment.home(),
                environment.text("WALRAS_HOST").orElse("127.0.0.1"),
                environment.number("WALRAS_PORT", 8080, 65_535),
                environment.number("WALRAS_WORKERS", halfTheCores, 1024),
                TrustedProxies.read(environment));
    }

    /** Tomcat would find out too, but only after everything else has started. */
    void requireFreePort() {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getByName(host), port));
        } catch (IOException e) {
            throw new StartException(
                    "Cannot listen on %s port %d (%s). Is Walras running already? If not, set WALRAS_PORT to a free port, and WALRAS_HOST to an address of this machine."
                            .formatted(host, port, e.getMessage()),
                    e);
        }
    }

    Map<String, Object> asProperties() {
        return Map.of(
                // An application.properties in the working folder is some other program's.
                "spring.config.location", "classpath:/",
                "walras.home", home.toString(),
                "walras.workers", workers,
                "server.address", host,
                "server.port", port);
    }
}
