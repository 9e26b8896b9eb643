package io.walras.access;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

interface ShareLinkRepository extends EntityRepository<ShareLink> {
    Optional<ShareLink> findByToken(String token);

    List<ShareLink> findByTeamIdAndSubjectIdOrderByCreatedAt(UUID team, UUID subject);

    List<ShareLink> findByTeamId(UUID team);
}
