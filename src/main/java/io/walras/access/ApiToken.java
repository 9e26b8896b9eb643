package io.walras.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "api_tokens")
class ApiToken {
    @Id
    @GeneratedValue
    UUID id;

    UUID accountId;
    String name;
    String tokenHash;
    Instant createdAt = Instant.now();

    @Nullable
    Instant lastUsedAt;

    protected ApiToken() {}

    ApiToken(UUID accountId, String name, String token) {
        this.accountId = accountId;
        this.name = name;
        this.tokenHash = Secrets.hash(token);
    }
}
