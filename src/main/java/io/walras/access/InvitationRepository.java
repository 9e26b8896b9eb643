package io.walras.access;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

interface InvitationRepository extends EntityRepository<Invitation> {
    Optional<Invitation> findByTokenHash(String hash);

    List<Invitation> findByTeamIdOrderByExpiresAt(UUID team);

    void deleteByIdAndTeamId(UUID id, UUID team);
}
