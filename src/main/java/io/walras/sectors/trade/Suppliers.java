package io.walras.sectors.trade;

import static io.walras.market.Commodities.COMMODITY;
import static io.walras.market.Places.NODE;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Period;
import io.walras.market.Results;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.List;

/** Any supply curve: imports, desalination, a textbook's. A supplier picks x and delivers yield × x. */
public final class Suppliers implements Agent {
    private static final Column NAME = Column.text("supplier", "The supplier's name.");
    private static final Column COST = Column.number("cost", Range.ANY, "money/unit", "The cost of the first unit.")
            .orElse(0);
    private static final Column COST_SLOPE = Column.number(
                    "cost_slope", Range.NOT_NEGATIVE, "money/unit²", "How much more each further unit costs.")
            .orElse(0);
    private static final Column CAPACITY =
            Column.number("capacity", Range.LIMIT, "unit", "The most it can supply. With a build_cost, blank is 0.");
    private static final Column YIELD = Column.number(
                    "yield", Range.NOT_NEGATIVE, "", "What is delivered for each unit chosen.")
            .orElse(1);
    private static final Column AHEAD = Column.flag(
                    "ahead", "Whether it chooses before it sees which of the sibling periods comes.")
            .orElse("no");
    private static final Column BUILD_COST = Column.number(
            "build_cost",
            Range.NOT_NEGATIVE,
            "money/unit",
            "Lets it build capacity, at this cost in each period in which that is ready.");

    public static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "suppliers",
                    "supplier",
                    "Sellers with a supply curve, such as importers or desalination plants.")
            .keyedBy(NAME)
            .with(
                    NODE,
                    COMMODITY,
                    COST,
                    COST_SLOPE,
                    CAPACITY,
                    YIELD,
                    AHEAD,
                    BUILD_COST,
                    Capacity.BUILD_MAX,
                    Capacity.BUILD_LAG)
            .overTime();

    private static final Measure CHOSEN = Measure.of("quantity", Aggregation.AMOUNT, "unit", "What it chose.");
    private static final Measure DELIVERED = Measure.of("delivered", Aggregation.AMOUNT, "unit", "Yield times that.")
            .titled("Deliveries")
            .charted(ChartSpec.of(Form.STACK, "supplier").titled("Deliveries by supplier"));
    private static final ResultSchema SUPPLY = ResultSchema.of("supply", "What suppliers choose and deliver.")
            .keyedBy(Results.PERIOD, Results.label("supplier", "The supplier."))
            .labelled(Results.NODE, Results.COMMODITY)
            .with(CHOSEN, DELIVERED);

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(SUPPLY, Capacity.INVESTMENTS);
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (Values row : economy.world().rows(TABLE, period)) {
            economy.world()
                    .commodities()
                    .named(row.text(COMMODITY))
                    .ifPresent(commodity -> enter(economy, period, row, commodity));
        }
    }

    private static void enter(Economy economy, Period period, Values row, Commodity commodity) {
        Actor supplier = Actor.named(Role.PRODUCER, "supplier", row.text(NAME))
                .at(row.text(NODE))
                .dealingIn(commodity);
        String unit = commodity.flowUnit();
        Decision supply = economy.decide(supplier, "supply", unit, commodity.basis(period), row.flag(AHEAD))
                .costs("supply cost", row, COST, COST_SLOPE);
        new Capacity(economy, supplier, row, CAPACITY, BUILD_COST, unit, period.each()).limit(supply, 1, false, unit);
        double yield = row.number(YIELD);
        supply.sells(economy.markets().at(supplier.place(), commodity, period), yield, Use.PRODUCTION);
        Inputs.buy(economy, supply, supplier.name(), supplier.place());
        economy.report(
                period,
                (equilibrium, report) -> report.add(
                        SUPPLY,
                        period.name(),
                        supplier.name(),
                        supplier.place(),
                        commodity.name(),
                        equilibrium.value(supply),
                        yield * equilibrium.value(supply)));
    }
}
