package io.walras.sectors.conversion;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Limit;
import io.walras.market.model.Market;
import io.walras.market.model.Role;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodities;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Places;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Building;
import io.walras.sectors.common.BuildingChecks;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Stock;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;
import java.util.Optional;

/** A battery, a cavern or a silo buys and sells wholesale: it fills when the price is low, and empties when it is high. */
public final class StorageUnits implements AgentType {
    private static final Column NAME = Column.text("storage_unit", "The storage unit's name.");
    private static final Column CAPACITY =
            Column.number("capacity", Range.LIMIT, "unit", "The most it holds; of a rate, in MWh.");
    private static final Column MIN_SHARE = Column.number(
                    "min_share", Range.ANY.upTo(1), "", "The share of that which it must hold.")
            .orElse(0);
    private static final Column MAX_SHARE = Column.number(
                    "max_share", Range.ANY.orUnlimited(), "", "The share that it may hold.")
            .orElse(1);
    private static final Column CHARGE_RATE = Column.number(
            "charge_rate",
            Range.LIMIT,
            "1/h",
            "The most it buys, as a share of capacity: of a rate in an hour, else in a period.");
    private static final Column DISCHARGE_RATE =
            Column.number("discharge_rate", Range.LIMIT, "1/h", "The most it sells, likewise.");
    private static final Column CHARGE_EFFICIENCY = Column.number(
                    "charge_efficiency", Range.SHARE, "", "The share of what it buys that it stores.")
            .orElse(1);
    private static final Column DISCHARGE_EFFICIENCY = Column.number(
                    "discharge_efficiency",
                    Range.SHARE.aboveLeast(),
                    "",
                    "The share of what it takes out that it sells.")
            .orElse(1);
    private static final Column LOSS = Column.number(
                    "loss", Range.SHARE, "1/h", "The share of the level that is lost in an hour, or a period.")
            .orElse(0);
    private static final Column INFLOW = Column.number(
                    "inflow", Range.ANY, "unit", "What flows in by itself, and may be spilled.")
            .orElse(0);
    private static final Column COST = Column.number("cost", Range.ANY, "money/unit", "The cost of each unit sold.")
            .orElse(0);
    private static final Column HOLDING_COST = Column.number(
                    "holding_cost", Range.ANY, "money/unit", "The cost of holding a unit for an hour, or a period.")
            .orElse(0);
    private static final Column INITIAL = Column.number(
            "initial",
            Range.NOT_NEGATIVE,
            "unit",
            "The level before the first period. Blank: the same as after the last.");
    private static final Column TERMINAL_VALUE = Column.number(
                    "terminal_value", Range.ANY, "money/unit", "The worth of a unit left at the end.")
            .orElse(0);
    private static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "storage_units",
                    "storage unit",
                    "Batteries, caverns and silos, which buy and sell any commodity wholesale.")
            .keyedBy(NAME)
            .with(
                    Places.NODE,
                    Commodities.COMMODITY,
                    CAPACITY,
                    MIN_SHARE,
                    MAX_SHARE,
                    CHARGE_RATE,
                    DISCHARGE_RATE,
                    CHARGE_EFFICIENCY,
                    DISCHARGE_EFFICIENCY,
                    LOSS,
                    INFLOW,
                    COST,
                    HOLDING_COST,
                    INITIAL,
                    TERMINAL_VALUE)
            .and(Building.columns("unit", "money/unit"))
            .overTime()
            .onlyWith(Stock.SWITCH.isOn());

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        world.requireInEveryPeriod(TABLE, problems);
        BuildingChecks.check(world, TABLE, CAPACITY, problems);
        world.requireOrder(TABLE, MIN_SHARE, MAX_SHARE, problems);
        Stock.checkCycles(world, TABLE, INITIAL, problems);
        Stock.warnOfEmptying(world, TABLE, TERMINAL_VALUE, problems);
        Stock.warnOfOverfilling(world, TABLE, INITIAL, CAPACITY, problems);
        for (InputRow row : world.rows(TABLE)) {
            Capacity.requireForShare(row, CAPACITY, MIN_SHARE, problems);
            if (commodity(world, row).filter(held -> held.kind().isRate()).isPresent()) {
                Stock.warnOfWeights(world, row, CHARGE_RATE, problems);
            }
        }
    }

    private static Optional<Commodity> commodity(World world, InputRow row) {
        return world.commodities().named(row.text(Commodities.COMMODITY));
    }

    @Override
    public void enter(Economy economy) {
        for (InputRow row : economy.rows(TABLE)) {
            commodity(economy.world(), row).ifPresent(commodity -> enter(economy, row, commodity));
        }
    }

    /** level = (1 − loss)^H × previous + H × (charge_efficiency × bought − sold ÷ discharge_efficiency + inflow − spilled) */
    private static void enter(Economy economy, InputRow row, Commodity commodity) {
        Agent trader =
                economy.agent(Role.MERCHANT, row).at(row.text(Places.NODE)).dealingIn(commodity);
        Agent holder = trader.counting(commodity.unit(), TimeWeight.STOCK);
        Parameter duration = Parameter.WEIGHT.times(trader.weight().duration());
        Parameter kept = row.get(LOSS).complement().toThe(duration);
        Parameter inflow = row.get(INFLOW).times(duration);
        Parameter charging = row.get(CHARGE_EFFICIENCY).times(duration);

        Capacity capacity = new Capacity(trader.counting(commodity.unit(), trader.weight()), row, CAPACITY);
        Stock stock = new Stock(holder, "level", capacity, row.get(MAX_SHARE), row.get(INITIAL))
                .atLeastShare(row.get(MIN_SHARE));
        Variable bought = trader.decides("charge");
        Variable sold = trader.decides("discharge");
        capacity.limitRate(bought, row.get(CHARGE_RATE));
        capacity.limitRate(sold, row.get(DISCHARGE_RATE));
        Limit balance = holder.keeps(
                        "balance",
                        stock.opening()
                                .times(kept)
                                .plus(bought.times(charging))
                                .minus(sold.times(duration.over(row.get(DISCHARGE_EFFICIENCY))))
                                .minus(stock.level()))
                .atLeast(inflow.negated())
                .atMost(inflow.negated().max(Parameter.ZERO).unnamed())
                .valuedAs(Stock.STORED_VALUE);

        Market market = economy.markets().at(row.text(Places.NODE), commodity);
        // A warning that it charges only to lose power leads to the cell of its efficiency.
        trader.buys(bought.times(row.setBy(CHARGE_EFFICIENCY, 1)), market, Use.STORAGE)
                .sells(sold, market, Use.STORAGE);
        trader.bears("running cost", sold, row.get(COST));
        trader.bears("holding cost", stock.level(), row.get(HOLDING_COST));
        holder.leaves(stock.closing(), row.get(TERMINAL_VALUE));
        stock.looksAhead(
                row,
                row.get(MIN_SHARE).times(capacity.given()),
                kept,
                inflow.plus(row.get(CHARGE_RATE).times(capacity.given()).times(charging)));
        stock.report(balance, duration);
    }
}
