package io.walras.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "members")
class Member {
    @Id
    @GeneratedValue
    UUID id;

    @ManyToOne
    Team team;

    @ManyToOne
    Account account;

    @Enumerated(EnumType.STRING)
    TeamRole role;

    protected Member() {}

    Member(Team team, Account account, TeamRole role) {
        this.team = team;
        this.account = account;
        this.role = role;
    }
}
