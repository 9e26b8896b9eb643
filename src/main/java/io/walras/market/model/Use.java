package io.walras.market.model;

/** What a trade is, in a node's balance. */
public enum Use {
    PRODUCTION,
    CONSUMPTION,
    TRANSPORT,
    STORAGE
}
