package io.walras.market;

import static io.walras.market.Results.label;

import io.walras.tables.Aggregation;
import io.walras.tables.Catalog;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;

/** The inputs that a reader of results needs beside them, as they were resolved. */
final class Givens {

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
            .with(HOURS, WEIGHT, PROBABILITY, DISCOUNT);

    private static final Measure LATITUDE = Measure.of("latitude", Aggregation.NONE, "°N", "For the map.");
    private static final Measure LONGITUDE = Measure.of("longitude", Aggregation.NONE, "°E", "For the map.");
    static final ResultSchema NODES = ResultSchema.of("nodes", "The nodes.")
            .keyedBy(Results.NODE)
            .labelled(label("regulated", "yes or no."))
            .with(LATITUDE, LONGITUDE);

    static final ResultSchema COMMODITIES = ResultSchema.of("commodities", "The commodities that were traded.")
            .keyedBy(Results.COMMODITY)
            .labelled(label("kind", "Its kind."), label("unit", "Its unit."));
    static final ResultSchema SETTINGS = ResultSchema.of("settings", "Every setting, defaults included.")
            .keyedBy(label("setting", "Its name."))
            .labelled(label("value", "Its value."));

    private Givens() {}

    static void record(World world, Catalog catalog, Report report) {
        for (Period period : world.timeline().periods()) {
            report.add(
                    PERIODS,
                    period.name(),
                    period.moment().year(),
                    period.season(),
                    period.parent().map(Period::name).orElse(""),
                    period.hours(),
                    period.weight(),
                    period.probability(),
                    period.discount());
        }
        world.table(Places.NODES)
                .samples()
                .forEach(node -> report.add(
                        NODES,
                        node.text(Places.NODE_NAME),
                        node.text(Places.REGULATED),
                        node.number(Places.LATITUDE),
                        node.number(Places.LONGITUDE)));
        world.commodities()
                .all()
                .forEach(commodity -> report.add(
                        COMMODITIES, commodity.name(), commodity.kind().word(), commodity.unit()));
        catalog.settings()
                .forEach(setting ->
                        report.add(SETTINGS, setting.name(), world.settings().text(setting)));
    }
}
