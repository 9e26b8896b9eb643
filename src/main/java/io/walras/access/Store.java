package io.walras.access;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Repository;

/** Finds and saves this package's entities. It flushes what it changes, as {@link Rights} reads past Hibernate. */
@Repository
class Store {
    private final EntityManager entities;

    Store(EntityManager entities) {
        this.entities = entities;
    }

    <T> T get(Class<T> type, UUID id) {
        return Optional.ofNullable(entities.find(type, id)).orElseThrow(NotFoundException::new);
    }

    /** As {@link #get}, and holds off others who would change it until the transaction ends. */
    <T> T lock(Class<T> type, UUID id) {
        return Optional.ofNullable(entities.find(type, id, LockModeType.PESSIMISTIC_WRITE))
                .orElseThrow(NotFoundException::new);
    }

    /** Makes changes that concern all accounts, such as taking a username or losing an admin, one at a time. */
    void lockAccounts() {
        entities.createNativeQuery("lock table accounts in share row exclusive mode")
                .executeUpdate();
    }

    /** The entities whose attributes have the given values. */
    <T> List<T> all(Class<T> type, Map<String, ?> attributes) {
        CriteriaBuilder builder = entities.getCriteriaBuilder();
        CriteriaQuery<T> query = builder.createQuery(type);
        Root<T> root = query.from(type);
        query.where(attributes.entrySet().stream()
                .map(attribute -> builder.equal(root.get(attribute.getKey()), attribute.getValue()))
                .toArray(jakarta.persistence.criteria.Predicate[]::new));
        return entities.createQuery(query).getResultList();
    }

    <T> Optional<T> one(Class<T> type, Map<String, ?> attributes) {
        return all(type, attributes).stream().findFirst();
    }

    Optional<Account> accountNamed(String username) {
        String folded = NameRules.fold(username);
        return NameRules.isUsername(folded) ? one(Account.class, Map.of("username", folded)) : Optional.empty();
    }

    Account accountOf(Caller caller) {
        Account account = get(Account.class, caller.user().id());
        if (!account.active) {
            throw new ForbiddenException("Your account has been deactivated. Ask an admin.");
        }
        return account;
    }

    <T> T add(T entity) {
        entities.persist(entity);
        entities.flush();
        return entity;
    }

    void remove(Object entity) {
        entities.remove(entity);
        entities.flush();
    }
}
