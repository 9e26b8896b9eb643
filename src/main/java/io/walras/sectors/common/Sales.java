package io.walras.sectors.common;

import io.walras.market.model.Agent;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.Market;
import io.walras.market.model.Term;
import io.walras.market.model.Use;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.tables.Column;
import io.walras.tables.Type.Range;
import java.util.List;

/** What producers have in common as sellers: an owner, and taxes on what they deliver. */
public final class Sales {
    public static final Column FIRM = Column.text("firm", "Its owner.");

    /** A share of a price, as taxes by value are. */
    public static final Range RATE = Range.ANY.likelyPercentFrom(4);

    private static final Column TAX = Column.number(
                    "tax", Range.ANY, "money/unit", "A tax on each unit delivered; negative for a subsidy.")
            .orElse(0);
    private static final Column TAX_RATE = Column.number(
                    "tax_rate",
                    RATE,
                    "",
                    "A tax as a share of the price. A rate of 1 with a tax of -70 is a guaranteed price of 70, or a contract for difference.")
            .orElse(0);

    private Sales() {}

    public static List<Column> taxes(String priceUnit) {
        return List.of(TAX.measuredIn(priceUnit), TAX_RATE);
    }

    /** A unit delivered earns the price × (1 − tax_rate) − tax. */
    public static void sell(Agent seller, Expression delivered, Market market, InputRow row) {
        seller.sells(delivered, market, Use.PRODUCTION);
        if (row.entity().everHas(TAX) || row.entity().everHas(TAX_RATE)) {
            seller.pays(
                    Term.Kind.TAX,
                    "tax",
                    delivered,
                    row.get(TAX).plus(byValue(seller, row.get(TAX_RATE), market::dual)));
        }
    }

    /** A rate times a price, which the payer takes as given. */
    public static Parameter byValue(Agent payer, Parameter rate, Figure price) {
        return rate.times(payer.economy()
                .believes(
                        payer.periods().where(rate, share -> share != 0),
                        Parameter.ZERO,
                        "a guaranteed price or a subsidy by value on something that has no limit")
                .comesTrueAs(price));
    }
}
