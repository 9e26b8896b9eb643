package io.walras.calibration;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.AgentId;
import io.walras.market.world.Parameter;
import io.walras.sectors.food.Crops;
import io.walras.sectors.trade.Consumers;
import io.walras.sectors.trade.DemandCurve;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes shifts as an ordinary variant: rows of demand and crops, narrowed to their periods. */
final class ShiftedTables {
    /** A shift of more than this share of what it shifts deserves a second look. */
    private static final double PLAUSIBLE = 0.5;

    private final List<List<String>> demand = new ArrayList<>();
    private final List<List<String>> crops = new ArrayList<>();
    private final Problems flags = new Problems();

    ShiftedTables(List<Shift> shifts, Equilibrium outcome) {
        for (Shift shift : shifts) {
            if (shift.isOfCrop()) {
                shiftCost(shift, shift.pin().pull(outcome).at(shift.period()));
            } else {
                shiftIntercept(
                        shift,
                        -shift.pin().pull(outcome).at(shift.period()),
                        shift.variable().at(outcome, shift.period()));
            }
        }
    }

    Layer write(Problems notes) {
        flags.list().forEach(notes::add);
        return new Layer(
                "Calibrated",
                List.of(
                        sheet(Consumers.TABLE, demand, DemandCurve.INTERCEPT, DemandCurve.SLOPE),
                        sheet(Crops.TABLE, crops, Crops.COST)));
    }

    private void shiftCost(Shift shift, double by) {
        double cost = shift.row().get(Crops.COST).at(shift.period());
        crops.add(row(shift, cost + by));
        if (Math.abs(by) > PLAUSIBLE * Math.max(Math.abs(cost), shift.pin().price() / 100)) {
            flag(shift, shift.row().get(Crops.COST), "growing cost", cost, cost + by);
        }
    }

    /** The slope is written too, as the row beneath may state its curve by a point and an elasticity. */
    private void shiftIntercept(Shift shift, double by, double quantity) {
        DemandCurve curve = DemandCurve.of(shift.variable().agent().economy().world(), shift.row())
                .orElseThrow();
        double intercept = curve.intercept().at(shift.period());
        double slope = curve.slope().at(shift.period());
        demand.add(row(shift, intercept + by, slope));
        if (Math.abs(by) > PLAUSIBLE * Math.max(slope * quantity, shift.pin().price())) {
            flag(shift, curve.intercept(), "demand intercept", intercept, intercept + by);
        }
    }

    private void flag(Shift shift, Parameter shifted, String what, double from, double to) {
        AgentId agent = shift.variable().agent().id();
        flags.warning(
                shifted.cell(shift.period()),
                "The " + what + " of " + agent.commodity() + " at " + agent.place() + " moves from "
                        + Numbers.brief(from)
                        + " to " + Numbers.brief(to) + " in "
                        + shift.period().name()
                        + ", which is implausibly far. Check this row, and the observations and their units.");
    }

    private static List<String> row(Shift shift, double... numbers) {
        return Stream.of(
                        shift.row().entity().key().stream(),
                        Stream.of(shift.period().name()),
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
