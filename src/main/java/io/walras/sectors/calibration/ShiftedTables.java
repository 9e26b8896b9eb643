package io.walras.sectors.calibration;

import io.walras.market.Actor;
import io.walras.market.Equilibrium;
import io.walras.sectors.food.Crops;
import io.walras.sectors.trade.Consumers;
import io.walras.sectors.trade.DemandCurve;
import io.walras.tables.Cell;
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
                shiftCost(shift, shift.pin().pull(outcome));
            } else {
                shiftIntercept(shift, -shift.pin().pull(outcome), outcome.value(shift.decision()));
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
        double cost = shift.row().number(Crops.COST);
        crops.add(row(shift, cost + by));
        if (Math.abs(by) > PLAUSIBLE * Math.max(Math.abs(cost), shift.pin().price() / 100)) {
            flag(shift, shift.row().cell(Crops.COST), "growing cost", cost, cost + by);
        }
    }

    /** The slope is written too, as the row beneath may state its curve by a point and an elasticity. */
    private void shiftIntercept(Shift shift, double by, double quantity) {
        DemandCurve curve = DemandCurve.of(shift.row()).orElseThrow();
        demand.add(row(shift, curve.intercept() + by, curve.slope()));
        if (Math.abs(by)
                > PLAUSIBLE * Math.max(curve.slope() * quantity, shift.pin().price())) {
            flag(shift, curve.source(), "demand intercept", curve.intercept(), curve.intercept() + by);
        }
    }

    private void flag(Shift shift, Cell cell, String what, double from, double to) {
        Actor actor = shift.decision().actor();
        flags.warning(
                cell,
                "The " + what + " of " + actor.commodity() + " at " + actor.place() + " moves from "
                        + Numbers.brief(from)
                        + " to " + Numbers.brief(to) + " in "
                        + shift.row().moment().name()
                        + ", which is implausibly far. Check this row, and the observations and their units.");
    }

    private static List<String> row(Shift shift, double... numbers) {
        return Stream.of(
                        shift.row().thing().key().stream(),
                        Stream.of(shift.row().moment().name()),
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
