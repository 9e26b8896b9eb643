package io.walras.access;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

interface ApiTokenRepository extends EntityRepository<ApiToken> {
    List<ApiToken> findByAccountIdOrderByCreatedAtDesc(UUID account);

    Optional<ApiToken> findByIdAndAccountId(UUID id, UUID account);

    void deleteByAccountId(UUID account);
}
