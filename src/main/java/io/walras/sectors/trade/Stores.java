package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.NODE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Market;
import io.walras.market.model.Role;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Stock;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** A store buys wholesale and serves all of its node's consumers, now or later. Nothing goes back on the road. */
public final class Stores implements AgentType {
    private static final Column CAPACITY = Column.number("capacity", Range.LIMIT, "unit", "The most it holds.");
    private static final Column COST = Column.number(
                    "cost", Range.ANY, "money/unit", "The cost of holding a unit for a period.")
            .orElse(0);
    private static final Column COST_SLOPE = Column.number(
                    "cost_slope", Range.NOT_NEGATIVE, "money/unit²", "How much more each further unit costs to hold.")
            .orElse(0);
    private static final Column INITIAL = Column.number(
                    "initial", Range.NOT_NEGATIVE, "unit", "The stock before the first period.")
            .orElse(0);
    private static final Column LOSS = Column.number("loss", Range.SHARE, "", "The share that spoils in a period.")
            .orElse(0);
    private static final Column TERMINAL_VALUE = Column.number(
                    "terminal_value", Range.ANY, "money/unit", "The worth of a unit left at the end.")
            .orElse(0);

    private static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE, "stores", "store", "Stocks that carry a commodity from one period to the next.")
            .keyedBy(NODE, COMMODITY)
            .with(CAPACITY, COST, COST_SLOPE, INITIAL, LOSS, TERMINAL_VALUE)
            .overTime()
            .onlyWith(Stock.SWITCH.isOn());

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting> settings() {
        return List.of(Stock.SWITCH);
    }

    @Override
    public void check(World world, Problems problems) {
        world.requireInEveryPeriod(TABLE, problems);
        Stock.warnOfEmptying(world, TABLE, TERMINAL_VALUE, problems);
        Stock.warnOfOverfilling(world, TABLE, INITIAL, CAPACITY, problems);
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

    /** sold = bought + ((1 − loss)^weight × previous stock − stock) ÷ weight */
    private static void enter(Economy economy, InputRow row, Commodity commodity) {
        String node = row.text(NODE);
        Agent store = economy.agent(AgentId.local(Role.MERCHANT, "store", node, ""), row.periods())
                .dealingIn(commodity);
        Agent holder = store.counting(commodity.unit(), TimeWeight.EACH);
        Market retail = economy.markets().openRetail(node, commodity).asStockBalance();
        Variable bought = store.decides("purchases");
        Stock stock = new Stock(holder, "stock", new Capacity(holder, row, CAPACITY), row.get(INITIAL))
                .atLeast(Parameter.ZERO);
        Expression kept = stock.opening().times(row.get(LOSS).complement().toThe(Parameter.WEIGHT));
        Parameter perFlow =
                Parameter.ONE.over(Parameter.WEIGHT.times(store.weight().duration()));
        store.buys(bought, economy.markets().at(node, commodity), Use.STORAGE)
                .sells(bought.plus(kept.minus(stock.level()).times(perFlow)), retail, Use.STORAGE);
        holder.bears("storage cost", stock.level(), row.get(COST)).withSlope(row.get(COST_SLOPE));
        holder.leaves(stock.closing(), row.get(TERMINAL_VALUE));
        stock.report(retail::price, Expression.zero());
    }
}
