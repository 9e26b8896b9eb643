package io.walras.market.world;

/** Takes the partial derivatives of a parameter, one by one. The same leaf may come several times, and then adds up. */
public interface Partials {
    /** A leaf is an {@link Input}, or something that the equilibrium decides. */
    void add(Parameter leaf, Period period, double derivative);
}
