package io.walras.study.seek;

import io.walras.address.AddressBook;
import io.walras.address.Adjustment;
import io.walras.address.InputCells;
import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.SolveOptions;
import io.walras.engine.WarmStart;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** The formula as a function of the levers. Each value is a true equilibrium, with its drivers. */
final class Equilibria {
    /** The share of a lever's range over which a difference stands in for a derivative. */
    private static final double STEP = 1e-5;

    private final AddressBook book;
    private final List<Lever> levers;
    private final List<InputCells> cells;
    private final String formula;
    private final SolveOptions options;
    private final Consumer<Seeker.Step> listener;
    private final WarmStart last = new WarmStart();
    private int solves;

    Equilibria(
            AddressBook book,
            List<Lever> levers,
            String formula,
            SolveOptions options,
            Consumer<Seeker.Step> listener) {
        this.book = book;
        this.levers = levers;
        this.cells = levers.stream().map(lever -> book.find(lever.address())).toList();
        this.formula = formula;
        this.options = options.withTables(Set.of());
        this.listener = listener;
    }

    /** The values that the scenario has, as far as the ranges allow. */
    RealVector present() {
        return vector(i -> levers.get(i).shareOf(cells.get(i).value()));
    }

    List<Double> values(RealVector point) {
        return IntStream.range(0, levers.size())
                .mapToObj(i -> levers.get(i).at(point.getEntry(i)))
                .toList();
    }

    Layer variant(RealVector point) {
        List<Double> values = values(point);
        List<Adjustment> adjustments = IntStream.range(0, levers.size())
                .mapToObj(i -> cells.get(i).setTo(values.get(i)))
                .toList();
        return book.variant(
                adjustments.stream().map(Adjustment::describe).collect(Collectors.joining(", ")), adjustments);
    }

    /** Solved from where the last warm solve ended. */
    Trial warm(RealVector point) {
        return at(point, options.warmedBy(last));
    }

    /** Solved as a run of its variant would be. */
    Trial cold(RealVector point) {
        return at(point, options);
    }

    private Trial at(RealVector point, SolveOptions how) {
        Drivers drivers = solve(point, how);
        if (Double.isNaN(drivers.value())) {
            return new Trial(point, Double.NaN, vector(i -> 0));
        }
        // The variant may have narrowed new rows, which only a new book knows.
        AddressBook varied = new AddressBook(Engine.catalog(), book.with(variant(point)));
        return new Trial(point, drivers.value(), vector(i -> {
            Lever lever = levers.get(i);
            double derivative = derivative(drivers.table(), varied.find(lever.address()));
            return Double.isNaN(derivative)
                    ? difference(point, i, drivers.value(), how)
                    : derivative * (lever.high() - lever.low());
        }));
    }

    /** The sum over the cells. NaN where a kink shows no slope, as when a 0 switches a part of the model off. */
    private static double derivative(ResultTable drivers, InputCells cells) {
        Set<List<String>> places = cells.cells().stream()
                .map(cell -> List.of(
                        cell.table(), Integer.toString(cell.layer()), Integer.toString(cell.row()), cell.column()))
                .collect(Collectors.toSet());
        List<ResultColumn> keys = Stream.of("table", "layer", "row", "column")
                .<ResultColumn>map(drivers::labels)
                .toList();
        ResultTable own = cells.isSetting()
                ? drivers.where("table", CoreTables.SETTINGS.name())
                        .where("name", cells.column().name())
                : drivers.select(IntStream.range(0, drivers.size())
                        .filter(row -> places.contains(
                                keys.stream().map(key -> key.text(row)).toList()))
                        .toArray());
        double sum = IntStream.range(0, own.size())
                .mapToDouble(own.figures("derivative")::value)
                .sum();
        return sum == 0 && own.where("kink", "no").size() == 0 ? Double.NaN : sum;
    }

    private double difference(RealVector point, int lever, double value, SolveOptions how) {
        double step = point.getEntry(lever) + STEP <= 1 ? STEP : -STEP;
        RealVector beside = point.copy();
        beside.addToEntry(lever, step);
        double change = solve(beside, how).value() - value;
        return Math.abs(change) > 1e-9 * Math.abs(value) ? change / step : 0;
    }

    private Drivers solve(RealVector point, SolveOptions how) {
        Layer variant = variant(point);
        Drivers drivers;
        try {
            drivers = Engine.drivers(book.with(variant), formula, how);
        } catch (BadInputException refusal) {
            Problem first = refusal.problems().get(0);
            throw first.at().table().isEmpty()
                    ? refusal
                    : new BadInputException(
                            Cell.NOWHERE,
                            variant.name() + " does not suit the rest of "
                                    + first.at().table() + ", so narrow the range. " + first.message());
        }
        listener.accept(
                new Seeker.Step(++solves, values(point), drivers.outcome().verdict(), drivers.value()));
        return drivers;
    }

    private RealVector vector(IntToDoubleFunction entry) {
        return new ArrayRealVector(
                IntStream.range(0, levers.size()).mapToDouble(entry).toArray());
    }
}
