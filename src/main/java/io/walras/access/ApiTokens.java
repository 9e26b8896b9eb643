package io.walras.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Bearer tokens for scripts. A token acts as its account, and only its hash is stored. */
@Service
public class ApiTokens {
    /** Lets secret scanners, and people, tell what a stray token is. */
    private static final String PREFIX = "walras_";

    private final ApiTokenRepository tokens;
    private final AccountRepository accounts;
    private final JdbcClient jdbc;

    /** A new token: the only time that its text is known. */
    public record Issued(UUID id, String token) {}

    public record Listed(
            UUID id,
            String name,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {}

    ApiTokens(ApiTokenRepository tokens, AccountRepository accounts, JdbcClient jdbc) {
        this.tokens = tokens;
        this.accounts = accounts;
        this.jdbc = jdbc;
    }

    @Transactional
    public Issued issue(Caller caller, String name) {
        String token = PREFIX + Secrets.create();
        return new Issued(
                tokens.saveAndFlush(new ApiToken(accounts.of(caller).id, NameRules.label(name), token)).id, token);
    }

    /** Newest first. */
    public List<Listed> list(Caller caller) {
        return tokens.findByAccountIdOrderByCreatedAtDesc(accounts.of(caller).id).stream()
                .map(token -> new Listed(token.id, token.name, token.createdAt, token.lastUsedAt))
                .toList();
    }

    @Transactional
    public void revoke(Caller caller, UUID id) {
        tokens.delete(tokens.findByIdAndAccountId(id, accounts.of(caller).id)
                .orElseThrow(() -> new NotFoundException("You have no token with this id.")));
    }

    /** The token's account, if it is active. Use is noted once a minute, so most requests write nothing. */
    public Optional<Caller.User> holder(String token) {
        return jdbc.sql("""
                        with noted as (
                            update api_tokens set last_used_at = now() where token_hash = :hash
                            and (last_used_at is null or last_used_at < now() - interval '1 minute'))
                        select accounts.id, accounts.name from api_tokens join accounts on accounts.id = account_id
                        where token_hash = :hash and active""")
                .param("hash", Secrets.hash(token))
                .query(Caller.User.class)
                .optional();
    }
}
