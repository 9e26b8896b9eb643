package io.walras.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "share_links")
class ShareLink {
    @Id
    @GeneratedValue
    UUID id;
    /** Kept as it is, so that it can be copied again: whoever can read it here can read the subject here too. */
    String token = Secrets.create();

    UUID teamId;
    UUID subjectId;
    UUID createdBy;
    Instant createdAt = Instant.now();

    @Nullable
    Instant expiresAt;

    protected ShareLink() {}

    ShareLink(UUID teamId, UUID subjectId, UUID createdBy, @Nullable Instant expiresAt) {
        this.teamId = teamId;
        this.subjectId = subjectId;
        this.createdBy = createdBy;
        this.expiresAt = expiresAt;
    }

    boolean isLive() {
        return expiresAt == null || expiresAt.isAfter(Instant.now());
    }
}
