package io.walras.server;

import io.walras.access.Accounts;
import io.walras.access.Invitations;
import io.walras.access.RefusedException;
import io.walras.database.Environment;
import io.walras.database.StartException;
import java.util.Optional;
import java.util.Set;
import org.springframework.boot.web.context.WebServerApplicationContext;

/** Sees to it that someone can sign in, and tells the operator where. */
final class Welcome {
    private final Options options;
    private final WebServerApplicationContext context;
    private final Invitations invitations;

    Welcome(
            Environment environment,
            Options options,
            WebServerApplicationContext context,
            Accounts accounts,
            Invitations invitations) {
        this.options = options;
        this.context = context;
        this.invitations = invitations;
        createConfiguredAdmin(environment, accounts);
    }

    private static void createConfiguredAdmin(Environment environment, Accounts accounts) {
        Optional<String> username = environment.text("WALRAS_ADMIN_USER");
        Optional<String> password = environment.text("WALRAS_ADMIN_PASSWORD");
        if (username.isPresent() != password.isPresent()) {
            throw new StartException("Set both WALRAS_ADMIN_USER and WALRAS_ADMIN_PASSWORD, or neither.");
        }
        try {
            username.ifPresent(name -> accounts.createConfiguredAdmin(name, password.orElseThrow()));
        } catch (RefusedException e) {
            throw new StartException("Check WALRAS_ADMIN_USER and WALRAS_ADMIN_PASSWORD. " + e.getMessage(), e);
        }
    }

    String message() {
        String host = Set.of("0.0.0.0", "::").contains(options.host()) ? "localhost" : options.host();
        String address = "http://%s:%d/"
                .formatted(
                        host.contains(":") ? "[" + host + "]" : host,
                        context.getWebServer().getPort());
        return "Walras is ready at " + address
                + invitations
                        .inviteFirstAdmin()
                        .map(token ->
                                "\nCreate the first account with this one-time link:\n" + address + "join/" + token)
                        .orElse("");
    }
}
