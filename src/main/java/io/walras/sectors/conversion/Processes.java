package io.walras.sectors.conversion;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Market;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodities;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.sectors.common.Building;
import io.walras.sectors.common.BuildingChecks;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Ramps;
import io.walras.sectors.common.Sales;
import io.walras.sectors.policy.Carbon;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A process turns commodities into others in fixed proportions: a mill, a heat pump, combined heat and power, a pipeline. */
public final class Processes implements AgentType {
    private static final String ACTIVITY = "activity";
    private static final Column NAME = Column.text("process", "The process's name.");
    private static final Column TECHNOLOGY = Column.text("technology", "For charts.");
    private static final Column CAPACITY = Column.number(
            "capacity",
            Range.LIMIT,
            ACTIVITY,
            "Its most activity: in an hour if any of its flows is a rate, else in a period.");
    private static final Column AVAILABILITY = Column.number(
                    "availability",
                    Range.NOT_NEGATIVE.likelyPercentFrom(1.5),
                    "",
                    "The share of the capacity that can run.")
            .orElse(1);
    private static final Column MIN_SHARE = Column.number(
                    "min_share", Range.ANY.upTo(1), "", "The share that must; negative if it can run backwards.")
            .orElse(0);
    private static final Column COST = Column.number(
                    "cost", Range.ANY, "money/activity", "The running cost of the first unit.")
            .orElse(0);
    private static final Column COST_SLOPE = Column.number(
                    "cost_slope", Range.NOT_NEGATIVE, "money/activity²", "How much more each further unit costs.")
            .orElse(0);
    private static final Column EMISSIONS = Column.number(
                    "emissions", Range.ANY, "t/activity", "Its rate of emissions.")
            .orElse(0);
    public static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "processes",
                    "process",
                    "Whatever turns commodities into others: mills, heat pumps, electrolysers, pipelines.")
            .keyedBy(NAME)
            .with(
                    Sales.FIRM,
                    TECHNOLOGY,
                    CAPACITY,
                    AVAILABILITY,
                    MIN_SHARE,
                    COST,
                    COST_SLOPE,
                    EMISSIONS,
                    Ramps.UP,
                    Ramps.DOWN)
            .and(Building.columns(ACTIVITY, "money/activity"))
            .overTime();

    static final Column PROCESS = Column.reference("process", "The process.", "processes");
    static final Column AMOUNT = Column.number(
                    "amount", Range.ANY, "unit/activity", "What one unit of activity makes, or if negative uses.")
            .mandatory();
    static final TableSchema FLOWS = TableSchema.of(
                    Sector.TRADE, "process_flows", "process flow", "What each process makes and uses, and where.")
            .keyedBy(PROCESS, Places.NODE, Commodities.COMMODITY)
            .with(AMOUNT)
            .overTime();

    private static final String UNITS = "units of activity";
    private static final Measure RUN = Measure.of(
                    ACTIVITY, Aggregation.AMOUNT, UNITS, "In an hour if the process is hourly, else in a period.")
            .linear()
            .titled("Process activity")
            .charted(ChartSpec.of(ChartSpec.Form.STACK, "process").titled("Processes for {commodity}"));
    private static final Measure EMITTED =
            Measure.of("emissions", Aggregation.AMOUNT, "t", "Likewise.").linear();
    private static final Measure SIZE = Capacity.measure(UNITS);
    private static final Measure AVAILABLE = Capacity.available(UNITS, Aggregation.AMOUNT);
    private static final ResultSchema RESULTS = ResultSchema.of("processes", "How hard each process runs.")
            .keyedBy(Results.PERIOD, Results.label("process", "The process."))
            .labelled(
                    Results.label(
                            "node",
                            "Where its main flow is: the first that it makes, or for an hourly process the first rate."),
                    Results.label("commodity", "That flow's commodity."),
                    Results.FIRM,
                    Results.label("technology", "As given."))
            .with(RUN, EMITTED, SIZE, AVAILABLE)
            .about(TABLE.name());

    /** One row of what a process makes or uses. */
    private record Flow(InputRow row, Commodity commodity) {
        boolean isMade() {
            return !row.where(AMOUNT, amount -> amount > 0).isEmpty();
        }
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE, FLOWS);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(RESULTS);
    }

    @Override
    public void check(World world, Problems problems) {
        BuildingChecks.check(world, TABLE, CAPACITY, problems);
        world.requireOrder(TABLE, MIN_SHARE, AVAILABILITY, problems);
        Map<String, List<InputRow>> flows = flows(world);
        for (InputRow row : world.rows(TABLE)) {
            if (world.table(FLOWS).isWhole() && !flows.containsKey(row.text(NAME))) {
                problems.error(
                        row.cell(NAME),
                        Names.quote(row.text(NAME))
                                + " makes and uses nothing. Give it rows in process_flows, or remove it.");
            }
            Capacity.requireForShare(row, CAPACITY, MIN_SHARE, problems);
        }
        ProcessLoops.check(world, problems);
    }

    private static Map<String, List<InputRow>> flows(World world) {
        return world.rows(FLOWS).stream().collect(Collectors.groupingBy(flow -> flow.text(PROCESS)));
    }

    /** One that trades a commodity which is switched off is left out. */
    @Override
    public void enter(Economy economy) {
        Map<String, List<InputRow>> byProcess = flows(economy.world());
        for (InputRow row : economy.rows(TABLE)) {
            List<InputRow> rows = byProcess.getOrDefault(row.text(NAME), List.of());
            List<Flow> flows = rows.stream()
                    .flatMap(flow -> economy
                            .world()
                            .commodities()
                            .named(flow.text(Commodities.COMMODITY))
                            .map(commodity -> new Flow(flow, commodity))
                            .stream())
                    .toList();
            if (flows.size() == rows.size()) {
                enter(economy, row, flows);
            }
        }
    }

    /** min_share × capacity ≤ x ≤ availability × capacity */
    private static void enter(Economy economy, InputRow row, List<Flow> flows) {
        Flow main = Collections.min(
                flows,
                Comparator.comparing((Flow flow) -> !flow.commodity().kind().isRate())
                        .thenComparing(flow -> !flow.isMade()));
        Agent process = economy.agent(Role.PRODUCER, row)
                .spanning(flows.stream()
                        .map(flow -> flow.row().text(Places.NODE))
                        .distinct()
                        .toList())
                .ownedBy(row.text(Sales.FIRM))
                .counting("", main.commodity().timeWeight());
        Variable activity = process.decides(ACTIVITY);
        Capacity capacity = new Capacity(process, row, CAPACITY);
        Parameter availability = row.get(AVAILABILITY);
        capacity.limit(activity, availability);
        capacity.floor(activity, row.get(MIN_SHARE));
        Ramps.limit(activity, capacity, row.get(MIN_SHARE).times(capacity.given()), availability);
        process.bears("running cost", activity, row.get(COST)).withSlope(row.get(COST_SLOPE));
        boolean carries = flows.stream().map(Flow::commodity).distinct().count() == 1
                && flows.stream().map(Flow::isMade).distinct().count() == 2;
        for (Flow flow : flows) {
            Market market = economy.markets().at(flow.row().text(Places.NODE), flow.commodity());
            Expression made = activity.times(flow.row()
                    .get(AMOUNT)
                    .times(process.weight().duration())
                    .over(market.weight().duration()));
            process.during(flow.row().where(AMOUNT, amount -> amount >= 0))
                    .sells(made, market, carries ? Use.TRANSPORT : Use.PRODUCTION);
            process.during(flow.row().where(AMOUNT, amount -> amount < 0))
                    .sells(made, market, carries ? Use.TRANSPORT : Use.CONSUMPTION);
        }
        Expression emitted = activity.times(row.get(EMISSIONS));
        Carbon.tally(process, emitted, Carbon.chargeIfUniform(activity, row.get(EMISSIONS)));
        process.reports(
                        RESULTS,
                        row.text(NAME),
                        main.row().text(Places.NODE),
                        main.commodity().name(),
                        row.text(Sales.FIRM),
                        row.text(TECHNOLOGY))
                .with(RUN, activity)
                .with(EMITTED, emitted)
                .with(SIZE, capacity.figure(Parameter.ONE))
                .with(AVAILABLE, capacity.figure(availability));
    }
}
