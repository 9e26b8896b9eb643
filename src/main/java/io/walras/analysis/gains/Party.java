package io.walras.analysis.gains;

import java.util.Optional;

/** Those among whom welfare is shared, in the order of the summary's accounts. Every agent within the market is in one. */
public enum Party {
    HOUSEHOLDS("Households", true),
    CONSUMERS("Consumers", false),
    FIRMS("Firms", true),
    PRODUCERS("Producers", false),
    MERCHANTS("Transport and storage", false),
    GOVERNMENT("Government", false);

    private final String title;
    private final boolean named;

    Party(String title, boolean named) {
        this.title = title;
        this.named = named;
    }

    public String title() {
        return title;
    }

    /** Whether its members go by their own names, and not by their kind of agent. */
    boolean isNamed() {
        return named;
    }

    /** That of an account of the summary, households and firms aside. Empty for the world outside. */
    public static Optional<Party> ofAccount(String account) {
        return Optional.ofNullable(
                switch (account) {
                    case "consumer_surplus" -> CONSUMERS;
                    case "producer_surplus" -> PRODUCERS;
                    case "merchandising_surplus" -> MERCHANTS;
                    case "government_revenue" -> GOVERNMENT;
                    default -> null;
                });
    }
}
