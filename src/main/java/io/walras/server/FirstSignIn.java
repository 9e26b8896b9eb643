package io.walras.server;

import io.walras.access.Accounts;
import io.walras.access.Invitations;
import io.walras.access.RefusedException;
import io.walras.database.Environment;
import io.walras.database.StartException;
import java.util.Optional;
import java.util.Set;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Profile;

/** Sees to it that someone can sign in, and tells the operator where. */
@Profile("!" + Rehearsal.PROFILE)
final class FirstSignIn implements ApplicationListener<ApplicationReadyEvent> {
    private final ServerOptions options;
    private final WebServerApplicationContext context;
    private final Optional<String> firstAdminToken;

    FirstSignIn(
            Environment environment,
            ServerOptions options,
            WebServerApplicationContext context,
            Accounts accounts,
            Invitations invitations) {
        this.options = options;
        this.context = context;
        createConfiguredAdmin(environment, accounts);
        this.firstAdminToken = invitations.inviteFirstAdmin();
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

    /** Comes just before the health check turns good, so a script that waits for that finds the link printed. */
    @Override
    public void onApplicationEvent(ApplicationReadyEvent ready) {
        System.out.println(message());
    }

    private String message() {
        String host = Set.of("0.0.0.0", "::").contains(options.host()) ? "localhost" : options.host();
        String address = "http://%s:%d/"
                .formatted(
                        host.contains(":") ? "[" + host + "]" : host,
                        context.getWebServer().getPort());
        return "Walras is ready at " + address
                + firstAdminToken
                        .map(token ->
                                "\nCreate the first account with this one-time link:\n" + address + "join/" + token)
                        .orElse("");
    }
}
