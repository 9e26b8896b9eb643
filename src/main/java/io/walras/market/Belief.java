package io.walras.market;

/**
 * A number that an actor takes as given although the equilibrium decides it, such as a yield that depends on the price.
 * Beliefs are how the kernel holds terms that no single program can: it solves again until they come true.
 */
public interface Belief {
    /** The value now held. */
    double value();

    /** A size against which its errors are measured; 0 while they do not matter. */
    double scale();

    /** What the value ought to be, given this outcome. */
    double truth(Equilibrium outcome);

    /** Holds exactly this value from now on, and revises the payments and trades that depend on it. */
    void adopt(double value, Equilibrium outcome);

    /** The value nearest to a proposed one to which the search can safely move from the one that it held. */
    default double temper(double proposed, double held) {
        return proposed;
    }
}
