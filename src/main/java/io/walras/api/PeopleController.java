package io.walras.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.walras.access.ApiTokens;
import io.walras.access.Caller;
import io.walras.access.Login;
import io.walras.access.Logins;
import io.walras.access.Teams;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "People")
class PeopleController {
    private final Logins logins;
    private final ApiTokens tokens;
    private final Teams teams;

    record TokenRequest(
            @Nullable String username,
            @Nullable String password,
            @Nullable String name) {}

    record TeamEntry(UUID id, String name, String role) {}

    PeopleController(Logins logins, ApiTokens tokens, Teams teams) {
        this.logins = logins;
        this.tokens = tokens;
        this.teams = teams;
    }

    @Operation(summary = "Exchange a username and password for a token")
    @SecurityRequirements
    @PostMapping("/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    ApiTokens.Issued issue(@RequestBody TokenRequest body, HttpServletRequest request) {
        if (body.username() == null || body.password() == null) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "Give a username and a password.");
        }
        Login login = logins.withPassword(body.username(), body.password(), request.getRemoteAddr())
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.UNAUTHORIZED, "Wrong username or password."));
        return tokens.issue(login.user(), requireNonNullElse(body.name(), "Made through the API"));
    }

    @Operation(summary = "List your tokens")
    @GetMapping("/tokens")
    List<ApiTokens.Listed> tokens(Caller caller) {
        return tokens.list(caller);
    }

    @Operation(summary = "Revoke one of your tokens")
    @DeleteMapping("/tokens/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(Caller caller, @PathVariable UUID id) {
        tokens.revoke(caller, id);
    }

    @Operation(summary = "List your teams, your own first")
    @GetMapping("/teams")
    List<TeamEntry> teams(Caller caller) {
        return teams.of(caller).stream()
                .map(team -> new TeamEntry(
                        team.team(), team.name(), team.role().name().toLowerCase(Locale.ROOT)))
                .toList();
    }
}
