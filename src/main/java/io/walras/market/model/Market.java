package io.walras.market.model;

import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.market.world.TimeWeight;
import java.util.ArrayList;
import java.util.List;

/** Where agents meet: what is sold covers what is bought, and the dual is the price at which they pay each other. */
public final class Market extends Constraint {
    private final PriceName name;

    private final TimeWeight weight;
    private final boolean freeDisposal;
    private final List<Trade> trades = new ArrayList<>();
    private boolean stockBalance;

    Market(PriceName name, TimeWeight weight, boolean freeDisposal) {
        this.name = name;

        this.weight = weight;
        this.freeDisposal = freeDisposal;
    }

    void add(Trade trade) {
        if (!trade.agent().periods().isEmpty()) {
            trades.add(trade);
        }
    }

    /** Marks a market through which a stock passes from one period to the next. */
    public Market asStockBalance() {
        stockBalance = true;
        return this;
    }

    /** The trades entered so far. */
    public List<Trade> trades() {
        return List.copyOf(trades);
    }

    /** NaN where nothing is traded, so that many prices would do. */
    public double price(Valuation answer, Period period) {
        int row = row(period);
        return row >= 0 && answer.isDetermined(row) ? dual(answer, period) : Double.NaN;
    }

    @Override
    public PriceName priceName() {
        return name;
    }

    @Override
    public String commodity() {
        return name.commodity();
    }

    @Override
    public TimeWeight weight() {
        return weight;
    }

    @Override
    public boolean isStockBalance() {
        return stockBalance;
    }

    @Override
    String describe(Period period) {
        return "market for " + name.commodity() + (name.place().isEmpty() ? "" : " at " + name.place()) + " in "
                + Sentences.period(period);
    }

    /** It is open wherever someone trades. */
    @Override
    PeriodSet inForce() {
        PeriodSet open = PeriodSet.EMPTY;
        for (Trade trade : trades) {
            open = open.or(trade.agent().periods());
        }
        return open;
    }

    @Override
    double lower(Period period) {
        return 0;
    }

    @Override
    double upper(Period period) {
        return freeDisposal ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    void fill(Period period, Matrix.Builder row) {
        for (int k = 0; k < trades.size(); k++) {
            Trade trade = trades.get(k);
            if (trade.agent().periods().contains(period)) {
                trade.quantity().expand(period, 1, row.forTrade(trade));
            }
        }
    }
}
