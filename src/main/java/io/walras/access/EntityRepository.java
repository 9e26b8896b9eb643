package io.walras.access;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.repository.NoRepositoryBean;

/** Save with {@code saveAndFlush}, as {@link Rights} reads past Hibernate. */
@NoRepositoryBean
interface EntityRepository<T> extends JpaRepository<T, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<T> findLockedById(UUID id);

    default T require(UUID id) {
        return findById(id).orElseThrow(NotFoundException::new);
    }

    /** As {@link #require}, and holds off others who would change it until the transaction ends. */
    default T lock(UUID id) {
        return findLockedById(id).orElseThrow(NotFoundException::new);
    }
}
