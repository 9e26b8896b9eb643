package io.walras.calibration;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.AgentId;
import io.walras.market.model.Economy;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.sectors.food.Crops;
import io.walras.sectors.policy.Firms;
import io.walras.sectors.trade.Consumers;
import io.walras.sectors.trade.DemandCurve;
import io.walras.sectors.trade.IsoelasticCurve;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes shifts as an ordinary variant: rows of demand and crops, narrowed to their periods. */
final class ShiftedTables {
    /** A shift of more than this share of what it shifts deserves a second look. */
    private static final double PLAUSIBLE = 0.5;

    private static final double NEGLIGIBLE = 1e-4;

    private final List<List<String>> demand = new ArrayList<>();
    private final List<List<String>> points = new ArrayList<>();
    private final List<List<String>> crops = new ArrayList<>();
    private final Problems flags = new Problems();
    private boolean bendsMarkUps;

    ShiftedTables(List<Shift> shifts, Equilibrium outcome) {
        Set<List<Object>> baskets = new HashSet<>();
        for (Shift shift : shifts) {
            if (shift.isOfCrop()) {
                shiftCost(shift, shift.pin().pull(outcome).at(shift.period()));
            } else if (shift.line().isPresent()) {
                shiftLine(
                        shift,
                        shift.line().get(),
                        -shift.pin().pull(outcome).at(shift.period()),
                        shift.variable().at(outcome, shift.period()));
            } else if (baskets.add(List.of(shift.variable().agent().id().place(), shift.period()))) {
                shiftCurves(shift.variable().agent().id().place(), shift.period(), outcome);
            }
        }
    }

    Layer write(Problems notes) {
        flags.list().forEach(notes::add);
        return new Layer(
                "Calibrated",
                List.of(
                        points.isEmpty()
                                ? sheet(Consumers.TABLE, demand, DemandCurve.INTERCEPT, DemandCurve.SLOPE)
                                : sheet(
                                        Consumers.TABLE,
                                        Stream.concat(
                                                        demand.stream()
                                                                .map(row -> Stream.concat(
                                                                                row.stream(), Stream.of("", "", ""))
                                                                        .toList()),
                                                        points.stream())
                                                .toList(),
                                        DemandCurve.INTERCEPT,
                                        DemandCurve.SLOPE,
                                        DemandCurve.PRICE,
                                        DemandCurve.QUANTITY,
                                        DemandCurve.ELASTICITY),
                        sheet(Crops.TABLE, crops, Crops.COST)));
    }

    boolean bendsMarkUps() {
        return bendsMarkUps;
    }

    private void shiftCost(Shift shift, double by) {
        double cost = shift.row().get(Crops.COST).at(shift.period());
        crops.add(row(shift.row(), shift.period(), cost + by));
        if (Math.abs(by) > PLAUSIBLE * Math.max(Math.abs(cost), shift.pin().price() / 100)) {
            flag(shift.variable(), shift.period(), shift.row().get(Crops.COST), "growing cost", cost + by);
        }
    }

    /**
     * The slope is written too, as the row beneath may state its curve by a point and an elasticity. A line that follows income
     * must stay such a point, whose price is moved with its elasticity, so that the slope is kept.
     */
    private void shiftLine(Shift shift, DemandCurve line, double by, double quantity) {
        Period period = shift.period();
        InputRow row = shift.row();
        double intercept = line.intercept().at(period);
        double slope = line.slope().at(period);
        double moved = row.get(DemandCurve.PRICE).at(period) + by;
        if (line.isThroughAPoint() && row.get(DemandCurve.INCOME_ELASTICITY).at(period) != 0 && moved > 0) {
            points.add(row(
                    row,
                    period,
                    Double.NaN,
                    Double.NaN,
                    moved,
                    Double.NaN,
                    row.get(DemandCurve.ELASTICITY).at(period) * moved / (moved - by)));
        } else {
            demand.add(row(row, period, intercept + by, slope));
        }
        if (Math.abs(by) > PLAUSIBLE * Math.max(slope * quantity, shift.pin().price())) {
            flag(shift.variable(), period, line.intercept(), "demand intercept", intercept + by);
        }
    }

    /** Scales each constant-elasticity demand of a place, so that it buys what it does when the pulls are part of its prices. */
    private void shiftCurves(String place, Period period, Equilibrium outcome) {
        Economy economy = outcome.model().economy();
        Map<String, IsoelasticCurve> curves = new LinkedHashMap<>();
        economy.world()
                .commodities()
                .all()
                .forEach(good -> IsoelasticCurve.at(economy.world(), place, good.name()).stream()
                        .filter(curve -> curve.periods().contains(period))
                        .forEach(curve -> curves.put(good.name(), curve)));
        Function<String, Variable> demandFor =
                good -> Consumers.find(economy, period, place, good).orElseThrow();
        Function<String, Parameter> ratioOf = good -> curves.containsKey(good)
                ? demandFor.apply(good).worth(outcome).over(curves.get(good).price())
                : Parameter.ONE;
        curves.forEach((good, curve) -> {
            Parameter stated = curve.row().get(DemandCurve.QUANTITY);
            double factor = demandFor.apply(good).at(outcome, period)
                    / curve.quantity(ratioOf).at(period);
            if (factor > 0 && Double.isFinite(factor)) {
                bendsMarkUps |= Math.abs(factor - 1) > NEGLIGIBLE
                        && !economy.reported(Firms.MARKUPS).isEmpty();
                points.add(row(
                        curve.row(),
                        period,
                        Double.NaN,
                        Double.NaN,
                        Double.NaN,
                        factor * stated.at(period),
                        Double.NaN));
                if (Math.abs(factor - 1) > PLAUSIBLE) {
                    flag(demandFor.apply(good), period, stated, "reference quantity", factor * stated.at(period));
                }
            }
        });
    }

    private void flag(Variable decision, Period period, Parameter shifted, String what, double to) {
        AgentId agent = decision.agent().id();
        flags.warning(
                shifted.cell(period),
                "The " + what + " of " + agent.commodity() + " at " + agent.place() + " moves from "
                        + Numbers.brief(shifted.at(period)) + " to " + Numbers.brief(to) + " in " + period.name()
                        + ", which is implausibly far. Check this row, and the observations and their units.");
    }

    /** NaN leaves a cell as it is. */
    private static List<String> row(InputRow shifted, Period period, double... numbers) {
        return Stream.of(
                        shifted.entity().key().stream(),
                        Stream.of(period.name()),
                        DoubleStream.of(numbers).mapToObj(Numbers::format))
                .flatMap(part -> part)
                .toList();
    }

    private static Sheet sheet(TableSchema schema, List<List<String>> rows, Column... values) {
        List<String> header = Stream.of(schema.key().stream(), Stream.of(CoreTables.PERIOD), Stream.of(values))
                .flatMap(part -> part)
                .map(Column::name)
                .toList();
        return Sheet.of(schema.name(), header, rows);
    }
}
