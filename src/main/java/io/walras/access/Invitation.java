package io.walras.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "invitations")
class Invitation {
    @Id
    @GeneratedValue
    UUID id;

    String tokenHash;

    @Nullable
    UUID teamId;

    @Enumerated(EnumType.STRING)
    TeamRole role;

    @Nullable
    UUID createdBy;

    Instant expiresAt;

    protected Invitation() {}

    Invitation(String token, TeamRole role, Instant expiresAt) {
        this.tokenHash = Secrets.hash(token);
        this.role = role;
        this.expiresAt = expiresAt;
    }
}
