package io.walras.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "teams")
class Team {
    @Id
    @GeneratedValue
    UUID id;

    String name;

    protected Team() {}

    Team(String name) {
        this.name = name;
    }
}
