package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.NODE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.World;
import io.walras.sectors.common.Building;
import io.walras.sectors.common.BuildingChecks;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Inputs;
import io.walras.sectors.common.Sales;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** Any supply curve: imports, desalination, a textbook's. A supplier picks x and delivers yield × x. */
public final class Suppliers implements AgentType {
    private static final Column NAME = Column.text("supplier", "The supplier's name.");
    private static final Column CAPACITY =
            Column.number("capacity", Range.LIMIT, "unit", "The most it can supply. With a build_cost, blank is 0.");
    private static final Column YIELD = Column.number(
                    "yield", Range.NOT_NEGATIVE, "", "What is delivered for each unit chosen.")
            .orElse(1);
    private static final Column AHEAD = Column.flag(
                    "ahead", "Whether it chooses before it sees which of the sibling periods comes.")
            .orElse("no");
    public static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "suppliers",
                    "supplier",
                    "Sellers with a supply curve, such as importers or desalination plants.")
            .keyedBy(NAME)
            .with(NODE, COMMODITY, SupplyCurve.COST, SupplyCurve.SLOPE, CAPACITY, YIELD, AHEAD)
            .and(Building.columns("unit", "money/unit"))
            .and(List.of(Sales.FIRM, SupplyCurve.POWER))
            .and(Sales.taxes("money/unit"))
            .overTime();

    private static final Measure CHOSEN =
            Measure.of("quantity", Aggregation.AMOUNT, "unit", "What it chose.").linear();
    private static final Measure DELIVERED = Measure.of("delivered", Aggregation.AMOUNT, "unit", "Yield times that.")
            .linear()
            .titled("Deliveries")
            .charted(ChartSpec.of(Form.STACK, "supplier").titled("Deliveries by supplier"));
    private static final Measure SIZE = Capacity.measure("unit");
    private static final ResultSchema SUPPLY = ResultSchema.of("supply", "What suppliers choose and deliver.")
            .keyedBy(Results.PERIOD, Results.label("supplier", "The supplier."))
            .labelled(Results.NODE, Results.COMMODITY)
            .with(CHOSEN, DELIVERED, SIZE)
            .about(TABLE.name());

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(SUPPLY, Building.INVESTMENTS);
    }

    @Override
    public List<Setting> settings() {
        return Building.SETTINGS;
    }

    @Override
    public void check(World world, Problems problems) {
        BuildingChecks.check(world, TABLE, CAPACITY, problems);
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
        String node = row.text(NODE);
        Agent supplier =
                economy.agent(Role.PRODUCER, row).at(node).dealingIn(commodity).ownedBy(row.text(Sales.FIRM));
        Variable supply = supplier.decides("supply", row.flag(AHEAD));
        SupplyCurve.bear(supply, row);
        Capacity capacity = new Capacity(supplier, row, CAPACITY);
        capacity.limit(supply, Parameter.ONE);
        Expression delivered = supply.times(row.get(YIELD));
        Sales.sell(supplier, delivered, economy.markets().at(node, commodity), row);
        Inputs.buy(supply, row.text(NAME), node);
        supplier.reports(SUPPLY, row.text(NAME), node, commodity.name())
                .with(CHOSEN, supply)
                .with(DELIVERED, delivered)
                .with(SIZE, capacity.figure(Parameter.ONE));
    }
}
