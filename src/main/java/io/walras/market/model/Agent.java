package io.walras.market.model;

import io.walras.market.world.Commodity;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.tables.ResultSchema;
import java.util.List;

/**
 * One who decides and has a profit, as its problem is being stated. What is said through it holds in its periods, in its
 * unit, and with its weight of time. Each method that changes those gives a new view and leaves this one as it is.
 */
public record Agent(Economy economy, AgentId id, PeriodSet periods, String unit, TimeWeight weight) {
    public Agent at(String place) {
        return as(new AgentId(id.role(), id.kind(), id.name(), place, id.commodity(), id.firm()));
    }

    /** For a named agent that is equally at several places, as a link is at its ends. */
    public Agent spanning(List<String> places) {
        economy.locate(id, places);
        return this;
    }

    public Agent ownedBy(String firm) {
        return as(new AgentId(id.role(), id.kind(), id.name(), id.place(), id.commodity(), firm));
    }

    /** It counts in the commodity's unit from here on, by the hour if that is a rate. */
    public Agent dealingIn(Commodity traded) {
        return as(new AgentId(id.role(), id.kind(), id.name(), id.place(), traded.name(), id.firm()))
                .counting(traded.flowUnit(), traded.timeWeight());
    }

    public Agent counting(String otherUnit, TimeWeight otherWeight) {
        return new Agent(economy, id, periods, otherUnit, otherWeight);
    }

    public Agent during(PeriodSet some) {
        return new Agent(economy, id, periods.and(some), unit, weight);
    }

    private Agent as(AgentId other) {
        return new Agent(economy, other, periods, unit, weight);
    }

    /** A choice of 0 or more in each period. */
    public Variable decides(String label) {
        return decides(label, false);
    }

    /** With {@code ahead}, sibling periods share one choice, as it is made before their state is seen. */
    public Variable decides(String label, boolean ahead) {
        return economy.add(this, label, ahead);
    }

    /** A limit on a sum of its decisions, which is in force wherever it is given a finite bound. */
    public Limit keeps(String label, Expression sum) {
        return economy.add(new Limit(this, label, sum));
    }

    public Agent sells(Expression quantity, Market market, Use use) {
        market.add(new Trade(this, quantity, use));
        return this;
    }

    public Agent buys(Expression quantity, Market market, Use use) {
        return sells(quantity.negated(), market, use);
    }

    public Term pays(Term.Kind kind, String label, Expression quantity, Parameter perUnit) {
        Term term = new Term(this, kind, label, quantity, perUnit);
        economy.terms.add(term);
        return term;
    }

    /** A real cost of each unit. */
    public Term bears(String label, Expression quantity, Parameter perUnit) {
        return pays(Term.Kind.COST, label, quantity, perUnit);
    }

    /** Values what is left at a leaf. Where only the view ends and the world goes on, that is a belief and no gain. */
    public void leaves(Expression left, Parameter worth) {
        Agent last = counting(unit, TimeWeight.ONCE).during(economy.leaves());
        PeriodSet ends = last.periods.where(period -> period.children().isEmpty());
        last.during(ends).pays(Term.Kind.BENEFIT, "terminal value", left, worth);
        last.during(last.periods.without(ends)).pays(Term.Kind.PERCEIVED, "terminal value", left, worth.negated());
    }

    /** A row of a result table for each period, with these labels after the period's name. */
    public ReportedRows reports(ResultSchema table, String... labels) {
        return economy.add(new ReportedRows(this, table, List.of(labels)));
    }

    /** Has what it pays for each unit of a purchase explained, as a price of this sort. */
    public void explains(String sort, Variable purchase) {
        economy.derivedPrices.add(
                new DerivedPrice.Paid(new PriceName(sort, id.place(), id.commodity()), periods, purchase));
    }

    /** Has a price of this sort explained as being that of a market. */
    public void explains(String sort, Market market) {
        economy.derivedPrices.add(
                new DerivedPrice.Alias(new PriceName(sort, id.place(), id.commodity()), periods, market));
    }
}
