package io.walras.sectors.policy;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.NODE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Market;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.Column;
import io.walras.tables.Entity;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** The government buys to hold a price at a floor, and sells to hold it at a ceiling. */
public final class PriceSupports implements AgentType {
    private static final Column FLOOR =
            Column.number("floor", Range.ANY, "money/unit", "The price at which it buys. Blank: it never does.");
    private static final Column CEILING = Column.number(
            "ceiling",
            Range.ANY.orUnlimited(),
            "money/unit",
            "The price at which it sells; 0 for food aid. Blank: it never does.");
    private static final Column BUY_MAX =
            Column.number("buy_max", Range.LIMIT, "unit", "The most that it buys in a period.");
    private static final Column SELL_MAX = Column.number("sell_max", Range.LIMIT, "unit", "The most that it sells.");
    private static final Column VALUE = Column.number(
                    "value",
                    Range.ANY,
                    "money/unit",
                    "What a unit that it holds is worth, in welfare and in its revenue.")
            .orElse(0);
    private static final TableSchema TABLE = TableSchema.of(
                    Sector.POLICY,
                    "price_supports",
                    "price support",
                    "Floors and ceilings that the government defends by buying and selling.")
            .keyedBy(NODE, COMMODITY)
            .with(FLOOR, CEILING, BUY_MAX, SELL_MAX, VALUE)
            .overTime();

    private static final Measure BOUGHT = measure("bought", "At the floor or below.", "purchases");
    private static final Measure SOLD = measure("sold", "At the ceiling or above.", "sales");
    private static final ResultSchema RESULTS = ResultSchema.of(
                    "price_supports", "What the government buys and sells to hold prices.")
            .keyedBy(Results.PERIOD, Results.NODE, Results.COMMODITY)
            .with(BOUGHT, SOLD);

    private static Measure measure(String name, String help, String title) {
        return Measure.of(name, Aggregation.AMOUNT, "unit", help)
                .titled("Government " + title)
                .charted(ChartSpec.of(ChartSpec.Form.STACK, "node"));
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(RESULTS);
    }

    @Override
    public void check(World world, Problems problems) {
        world.requireOrder(TABLE, FLOOR, CEILING, problems);
        for (Entity support : world.table(TABLE).entities()) {
            if (!support.everHas(FLOOR) && !support.everHas(CEILING)) {
                problems.warning(
                        support.origin().in(FLOOR.name()),
                        "With no floor and no ceiling this does nothing. Enter one of them.");
            }
        }
    }

    @Override
    public void enter(Economy economy) {
        for (InputRow row : economy.rows(TABLE)) {
            economy.world()
                    .commodities()
                    .named(row.text(COMMODITY))
                    .ifPresent(commodity -> enter(economy, row, commodity));
        }
    }

    private static void enter(Economy economy, InputRow row, Commodity commodity) {
        Agent government = economy.agent(
                        AgentId.local(Role.GOVERNMENT, TABLE.noun(), row.text(NODE), ""), row.periods())
                .dealingIn(commodity);
        Market market = economy.markets().at(row.text(NODE), commodity);
        Variable bought = government
                .during(row.where(FLOOR, Double::isFinite))
                .decides("purchases")
                .atMost(row.get(BUY_MAX));
        Variable sold = government
                .during(row.where(CEILING, Double::isFinite))
                .decides("sales")
                .atMost(row.get(SELL_MAX));
        trade(bought.agent(), bought, market, row, FLOOR);
        trade(sold.agent(), sold.negated(), market, row, CEILING);
        government
                .reports(RESULTS, row.text(NODE), commodity.name())
                .with(BOUGHT, bought)
                .with(SOLD, sold);

        Parameter chances = government.weight().factor().over(Parameter.DISCOUNT);
        economy.reviews((answer, settled, problems) -> {
            PeriodSet free = row.where(VALUE, worth -> worth == 0).and(settled);
            double sales = free.stream()
                    .mapToDouble(sold.times(chances).in(answer)::at)
                    .sum();
            double unbacked = sales
                    - free.stream()
                            .mapToDouble(bought.times(chances).in(answer)::at)
                            .sum();
            if (unbacked > 1e-6 * sales) {
                problems.warning(
                        row.cell(VALUE),
                        "The government sells " + Numbers.brief(unbacked) + " more " + commodity.name() + " at "
                                + row.text(NODE)
                                + " than it buys, and at a value of 0 that costs it nothing, as with a gift from abroad. If it is none, enter what a unit is worth.");
            }
        });
    }

    /** What it takes in is worth its value. It acts as if that were the price that it defends. */
    private static void trade(Agent government, Expression taken, Market market, InputRow row, Column defended) {
        String label = "price " + defended.name();
        government.buys(taken, market, Use.STORAGE).pays(Term.Kind.BENEFIT, label, taken, row.get(VALUE));
        government.pays(Term.Kind.PERCEIVED, label, taken, row.get(VALUE).minus(row.get(defended)));
    }
}
