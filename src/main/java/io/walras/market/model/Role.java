package io.walras.market.model;

import io.walras.tables.Aggregation;
import io.walras.tables.Measure;

/** Whose surplus an actor's profit is part of. */
public enum Role {
    CONSUMER("consumer_surplus", "Consumers' benefit less what they pay."),
    PRODUCER("producer_surplus", "Producers' profits."),
    MERCHANT("merchandising_surplus", "The profits of transport and storage."),
    GOVERNMENT("government_revenue", "Taxes and permits less subsidies."),
    /** Sellers beyond the model's border, whose takings are a cost to those within. */
    OUTSIDE("import_cost", "What is paid to sellers beyond the model's border.");

    private final String account;
    private final String help;

    Role(String account, String help) {
        this.account = account;
        this.help = help;
    }

    public Measure account() {
        return Measure.of(account, Aggregation.TOTAL, "money", help);
    }
}
