package io.walras.access;

import java.io.Serializable;
import java.util.UUID;

/** Who is acting. It carries no rights: those are read afresh at every call, by {@link Rights}. */
public sealed interface Caller extends Serializable {
    /** This caller's account, for what a visitor may not do. */
    User user();

    /** Someone with an account. */
    record User(UUID id, String name) implements Caller {
        @Override
        public User user() {
            return this;
        }
    }

    /** Someone who holds a read-only link to one subject, such as a run. */
    record Visitor(UUID link, UUID subject) implements Caller {
        @Override
        public User user() {
            throw new ForbiddenException("This link is read-only. Sign in to do more.");
        }
    }
}
