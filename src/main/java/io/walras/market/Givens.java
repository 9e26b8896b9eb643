package io.walras.market;

import static io.walras.market.Results.figure;
import static io.walras.market.Results.label;

import io.walras.tables.Catalog;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;

/** The inputs that a reader of results needs beside them, as they were resolved. */
final class Givens {
    static final TableSchema PERIODS = Results.table(Sector.BASICS, "periods", "The periods, parents first.")
            .keyedBy(Results.PERIOD)
            .with(
                    label("year", "Its year."),
                    label("season", "Its season."),
                    label("parent", "The period before, on a chain too."),
                    figure("hours", "h", "Its length."),
                    figure("weight", "", "How many alike periods it stands for."),
                    figure("probability", "", "The chance of the whole path to it."),
                    figure("discount", "", "What its money is worth in the first year."));
    static final TableSchema NODES = Results.table(Sector.BASICS, "nodes", "The nodes.")
            .keyedBy(Results.NODE)
            .with(
                    label("regulated", "yes or no."),
                    figure("latitude", "°N", "For the map."),
                    figure("longitude", "°E", "For the map."));
    static final TableSchema COMMODITIES = Results.table(
                    Sector.BASICS, "commodities", "The commodities that were traded.")
            .keyedBy(Results.COMMODITY)
            .with(label("kind", "Its kind."), label("unit", "Its unit."));
    static final TableSchema SETTINGS = Results.table(Sector.BASICS, "settings", "Every setting, defaults included.")
            .keyedBy(label("setting", "Its name."))
            .with(label("value", "Its value."));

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
