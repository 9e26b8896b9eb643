package io.walras.engine;

import io.walras.calibration.Observations;
import io.walras.market.accounts.Report;
import io.walras.market.model.AgentType;
import io.walras.market.world.Horizon;
import io.walras.market.world.Places;
import io.walras.market.world.Timeline;
import io.walras.sectors.common.Inputs;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Link;
import io.walras.sectors.common.Stock;
import io.walras.sectors.conversion.Processes;
import io.walras.sectors.conversion.StorageUnits;
import io.walras.sectors.food.Crops;
import io.walras.sectors.food.Herds;
import io.walras.sectors.food.Land;
import io.walras.sectors.policy.Carbon;
import io.walras.sectors.policy.Firms;
import io.walras.sectors.policy.PriceSupports;
import io.walras.sectors.policy.Rules;
import io.walras.sectors.power.HydroRules;
import io.walras.sectors.power.Lines;
import io.walras.sectors.power.NetImports;
import io.walras.sectors.power.Plants;
import io.walras.sectors.power.Reservoirs;
import io.walras.sectors.trade.Consumers;
import io.walras.sectors.trade.CrossElasticities;
import io.walras.sectors.trade.CrossPrices;
import io.walras.sectors.trade.Households;
import io.walras.sectors.trade.Roads;
import io.walras.sectors.trade.Stores;
import io.walras.sectors.trade.Suppliers;
import io.walras.sectors.water.Dams;
import io.walras.sectors.water.Pipes;
import io.walras.tables.Catalog;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every type of agent that the engine knows. A new one is added here and nowhere else. */
final class AgentTypes {
    /** In the order in which they enter: one that acts on another's markets or decisions comes after it. */
    static final List<AgentType> ALL = List.of(
            new Stores(),
            new Consumers(),
            new CrossPrices(),
            new CrossElasticities(),
            new Households(),
            new Suppliers(),
            new Roads(),
            new Processes(),
            new StorageUnits(),
            new Inputs(),
            new Crops(),
            new Land(),
            new Herds(),
            new Dams(),
            new Pipes(),
            new Plants(),
            new Reservoirs(),
            new Lines(),
            new NetImports(),
            new PriceSupports(),
            new Firms(
                    Plants.STRATEGIC,
                    Reservoirs.STRATEGIC,
                    Firms.supply(Suppliers.TABLE),
                    Firms.supply(Processes.TABLE)),
            new HydroRules(),
            new Carbon(),
            new Rules(() -> Formulas.TABLES),
            new Indicators(),
            new Uncertainty(),
            new Observations());

    private static final Setting NAME =
            Setting.of(Sector.BASICS, Column.text("Name", "The scenario's name, for display."));
    private static final Setting DESCRIPTION =
            Setting.of(Sector.BASICS, Column.text("Description", "What the scenario is about."));
    private static final Setting CURRENCY =
            Setting.of(Sector.BASICS, Column.text("Currency", "The unit of money, for display."));

    static final Catalog CATALOG = new Catalog(
            gather(
                            List.of(
                                    Places.NODES.with(
                                            Places.LATITUDE, Places.LONGITUDE, Carbon.REGULATED, Places.REGION),
                                    Kinds.TABLE,
                                    CoreTables.PERIODS,
                                    Places.ZONES,
                                    CoreTables.SERIES,
                                    CoreTables.SETTINGS),
                            AgentType::tables)
                    .stream()
                    // Consumers enter after stores, but every scenario starts with them.
                    .sorted(Comparator.comparing(TableSchema::sector)
                            .thenComparing(table -> Set.of("stores", "processes", "process_flows", "storage_units")
                                            .contains(table.name())
                                    || table.equals(Inputs.TABLE)))
                    .toList(),
            gather(
                            List.of(
                                    NAME,
                                    DESCRIPTION,
                                    CURRENCY,
                                    Timeline.DISCOUNT_RATE,
                                    Horizon.FORESIGHT,
                                    Horizon.SURPRISE_YEAR),
                            AgentType::settings)
                    .stream()
                    .sorted(Comparator.comparing(Setting::sector))
                    .toList());

    static final List<ResultSchema> RESULTS = gather(
            Stream.of(Report.TABLES, List.of(Link.FLOWS, Stock.TABLE), ResolvedInputs.TABLES)
                    .flatMap(List::stream)
                    .toList(),
            AgentType::results);
    static final List<Measure> MEASURES = gather(List.of(), AgentType::measures);

    private AgentTypes() {}

    private static <T> List<T> gather(List<T> first, Function<AgentType, List<T>> part) {
        return Stream.concat(first.stream(), ALL.stream().flatMap(agent -> part.apply(agent).stream()))
                .toList();
    }
}
