package io.walras.engine;

import static io.walras.market.model.Results.label;

import io.walras.market.accounts.Report;
import io.walras.market.model.Results;
import io.walras.market.world.Period;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.sectors.policy.Carbon;
import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.List;

/** The inputs that a reader of results needs beside them, as they were resolved. */
final class ResolvedInputs {

    private static final Measure HOURS = Measure.of("hours", Aggregation.NONE, "h", "Its length.");
    private static final Measure WEIGHT =
            Measure.of("weight", Aggregation.NONE, "", "How many alike periods it stands for.");
    private static final Measure PROBABILITY =
            Measure.of("probability", Aggregation.NONE, "", "The chance of the whole path to it.");
    private static final Measure DISCOUNT =
            Measure.of("discount", Aggregation.NONE, "", "What its money is worth in the first year.");
    static final ResultSchema PERIODS = ResultSchema.of("periods", "The periods, parents first.")
            .keyedBy(Results.PERIOD)
            .labelled(
                    label("year", "Its year."),
                    label("season", "Its season."),
                    label("parent", "The period before, on a chain too."))
            .with(
                    HOURS,
                    WEIGHT,
                    PROBABILITY,
                    DISCOUNT,
                    Measure.of("repeats", Aggregation.NONE, "", "How often its stretch occurs."));

    private static final Measure LATITUDE = Measure.of("latitude", Aggregation.NONE, "°N", "For the map.");
    private static final Measure LONGITUDE = Measure.of("longitude", Aggregation.NONE, "°E", "For the map.");
    static final ResultSchema NODES = ResultSchema.of("nodes", "The nodes.")
            .keyedBy(Results.NODE)
            .labelled(label("regulated", "yes or no."))
            .with(LATITUDE, LONGITUDE)
            .followedBy(label("region", "Its region."));

    static final ResultSchema COMMODITIES = ResultSchema.of("commodities", "The commodities that were traded.")
            .keyedBy(Results.COMMODITY)
            .labelled(label("kind", "Its kind."), label("unit", "Its unit."));
    static final ResultSchema SETTINGS = ResultSchema.of("settings", "Every setting, defaults included.")
            .keyedBy(label("setting", "Its name."))
            .labelled(label("value", "Its value."));

    static final List<ResultSchema> TABLES = List.of(PERIODS, NODES, COMMODITIES, SETTINGS);

    private ResolvedInputs() {}

    static void record(World world, Report report) {
        report.fill(
                PERIODS,
                table -> world.timeline()
                        .periods()
                        .forEach(period -> table.add(
                                period.name(),
                                period.moment().year(),
                                period.season(),
                                period.parent().map(Period::name).orElse(""),
                                period.hours(),
                                period.weight(),
                                period.probability(),
                                period.discount(),
                                period.repeats())));
        report.fill(
                NODES,
                table -> world.table(Places.NODES)
                        .samples()
                        .forEach(node -> table.add(
                                node.text(Places.NODE_NAME),
                                node.text(Carbon.REGULATED),
                                node.number(Places.LATITUDE),
                                node.number(Places.LONGITUDE),
                                node.text(Places.REGION))));
        report.fill(
                COMMODITIES,
                table -> world.commodities()
                        .all()
                        .forEach(commodity ->
                                table.add(commodity.name(), commodity.kind().word(), commodity.unit())));
        report.fill(
                SETTINGS,
                table -> AgentTypes.CATALOG
                        .settings()
                        .forEach(setting ->
                                table.add(setting.name(), world.settings().text(setting))));
    }
}
