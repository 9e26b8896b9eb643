package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.market.world.TimeWeight;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Where agents meet: what is sold covers what is bought, and the dual is the price at which they pay each other. */
public final class Market extends Constraint {
    private final PriceName name;

    private final TimeWeight weight;
    private final boolean freeDisposal;
    private final List<Trade> trades = new ArrayList<>();
    private final List<Parameter> responses = new ArrayList<>();
    private boolean stockBalance;
    private boolean suppliedByGovernment;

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

    /** Marks a market in permits, in which what a buyer pays is a tax of its own region. */
    public Market suppliedByGovernment() {
        suppliedByGovernment = true;
        return this;
    }

    public boolean isSuppliedByGovernment() {
        return suppliedByGovernment;
    }

    /** Notes how much less a consumer buys here for each unit more of the price. */
    public void respondsBy(Parameter response) {
        responses.add(response);
    }

    /** The sum of those: 1 ÷ the slope of demand. */
    public Parameter response() {
        return Parameter.sum(responses);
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

    public Parameter price(Valuation answer) {
        return Parameter.computed(period -> price(answer, period), dual(answer)::differentiate);
    }

    @Override
    public boolean movesMoneyOf(AgentId party) {
        return true;
    }

    @Override
    public Parameter side(boolean floor) {
        return freeDisposal && !floor ? Parameter.UNLIMITED : Parameter.ZERO;
    }

    @Override
    public void differentiate(Period period, IntToDoubleFunction weightOfColumn, Partials partials) {
        for (Trade trade : trades) {
            if (trade.agent().periods().contains(period)) {
                trade.quantity().differentiate(period, 1, weightOfColumn, partials);
            }
        }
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
    void fill(Period period, Matrix.Builder row) {
        for (int k = 0; k < trades.size(); k++) {
            Trade trade = trades.get(k);
            if (trade.agent().periods().contains(period)) {
                trade.quantity().expand(period, 1, row.forTrade(trade));
            }
        }
    }
}
