package io.walras.market.accounts;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;

/** A sum of money. As a parameter it keeps the derivatives by itself, which its ledger then passes on to the postings. */
final class Balance extends Parameter {
    double amount;
    double seed;

    @Override
    public double at(Period period) {
        return amount;
    }

    @Override
    public void differentiate(Period period, double derivative, Partials partials) {
        seed += derivative;
    }
}
