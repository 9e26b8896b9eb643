package io.walras.calibration;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.NODE;
import static io.walras.market.world.Places.PLACE;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.world.Period;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The tables of what was observed. Solving ignores them. */
public final class Observations implements AgentType {
    /** No reference, so that a variant with other periods can still be solved. */
    static final Column PERIOD = Column.text("period", "When it was observed.");

    static final TableSchema PRICES = table(
            "observed_prices",
            "observed price",
            "Wholesale prices to calibrate to.",
            NODE,
            Column.number("price", Range.ANY, "money/unit", "The observed price."));
    static final TableSchema CONSUMPTION = table(
            "observed_consumption",
            "observed quantity",
            "Consumption to calibrate to.",
            Places.BUYER,
            Column.number("quantity", Range.NOT_NEGATIVE, "unit", "The observed quantity."));
    static final TableSchema AREAS = table(
            "observed_areas",
            "observed area",
            "Crop areas to calibrate to.",
            PLACE,
            Column.number("area", Range.NOT_NEGATIVE, "area", "The observed area."));

    private static TableSchema table(String name, String noun, String help, Column where, Column value) {
        return TableSchema.of(Sector.OBSERVATIONS, name, noun, help)
                .keyedBy(PERIOD, where, COMMODITY)
                .with(value);
    }

    /** The observations that have a value and belong to a period. */
    public static List<Observation> read(World world, Problems problems) {
        Map<String, Period> periods =
                world.timeline().periods().stream().collect(Collectors.toMap(Period::name, period -> period));
        List<Observation> observations = new ArrayList<>();
        for (TableSchema schema : List.of(PRICES, CONSUMPTION, AREAS)) {
            Column value = schema.values().get(0);
            world.table(schema).samples().filter(row -> row.has(value)).forEach(row -> {
                Period period = periods.get(row.text(PERIOD));
                if (period == null) {
                    problems.error(
                            row.cell(PERIOD),
                            Names.quote(row.text(PERIOD)) + " is not in periods. "
                                    + Names.suggest(
                                            row.text(PERIOD), periods.keySet(), "Correct it, or remove the row."));
                } else {
                    observations.add(new Observation(
                            schema,
                            period,
                            row.entity().key().get(1),
                            row.text(COMMODITY),
                            row.number(value),
                            row.cell(value)));
                }
            });
        }
        if (observations.isEmpty() && !problems.hasErrors()) {
            problems.error(
                    Cell.of(PRICES.name()),
                    "There is nothing to calibrate to. Add rows to observed_prices, observed_consumption or observed_areas.");
        }
        return observations;
    }

    /** What the model says of each; NaN where it has no such entity. */
    public static double[] modelled(List<Observation> observations, Economy economy, Equilibrium equilibrium) {
        return observations.stream()
                .mapToDouble(seen -> seen.modelled(economy, equilibrium))
                .toArray();
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(PRICES, CONSUMPTION, AREAS);
    }

    @Override
    public void enter(Economy economy) {}
}
