package io.walras.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "accounts")
@DynamicUpdate
class Account {
    @Id
    @GeneratedValue
    UUID id;

    String username;
    String name;

    @Nullable
    String passwordHash;

    @Nullable
    String openid;

    boolean admin;
    boolean active = true;
    int generation;
    UUID ownTeamId;

    protected Account() {}

    Account(String username, String name, Team own) {
        this.username = username;
        this.name = name;
        this.ownTeamId = own.id;
    }

    Caller.User caller() {
        return new Caller.User(id, name);
    }

    Login login() {
        return new Login(caller(), generation);
    }

    Profile profile() {
        return new Profile(id, username, name, admin, active, passwordHash != null, openid != null);
    }
}
