package io.walras.market;

/** Whose surplus an actor's profit is part of. */
public enum Role {
    CONSUMER("consumer_surplus"),
    PRODUCER("producer_surplus"),
    MERCHANT("merchandising_surplus"),
    GOVERNMENT("government_revenue"),
    /** Sellers beyond the model's border, whose takings are a cost to those within. */
    OUTSIDE("import_cost");

    private final String account;

    Role(String account) {
        this.account = account;
    }

    String account() {
        return account;
    }
}
