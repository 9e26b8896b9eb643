package io.walras.calibration;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.equilibrium.Finding;
import io.walras.market.model.Economy;
import io.walras.market.model.Market;
import io.walras.market.model.Model;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodities;
import io.walras.market.world.InputRow;
import io.walras.market.world.Period;
import io.walras.market.world.Places;
import io.walras.sectors.food.Crops;
import io.walras.sectors.food.Years;
import io.walras.sectors.trade.Consumers;
import io.walras.sectors.trade.DemandCurve;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the shifts, by solving the economy itself with springs attached, so that it holds for any mix of agents.
 *
 * <p>It seeks the equilibrium with the least squared relative misses, weighted by value. The duality gap is bilinear
 * in prices and quantities, so with the gap as a penalty the two can be fitted in turn, each by one solve:
 *
 * <ol>
 *   <li>Pins hold the quantities, while traders draw the prices towards those observed.
 *   <li>The traders leave, and at their prices the pins draw the quantities towards those observed.
 * </ol>
 *
 * The second step always ends in a true equilibrium of the model, with each pin's pull as a shift. {@link GaussNewton} then follows
 * the derivatives from there.
 */
public final class Fitting {
    /**
     * The weight of the misses against the gap, round by round. The first round reproduces any observations that are an
     * equilibrium. If they are not, the others let prices and quantities meet; long steps would end further away.
     */
    private static final List<Double> FIRMNESS = List.of(1e4, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.01);

    /**
     * What a fitting found.
     *
     * @param isExact false if a shift also changes a slope that a firm heeds, which the fit could not foresee
     */
    public record Result(Layer variant, boolean isExact) {}

    private final Economy economy;
    private final Equilibrium before;
    private final Function<Model, Finding> search;
    private final Map<List<Object>, Observation> observed = new HashMap<>();
    private final Map<List<String>, Double> typical;
    private final Map<List<Object>, Pin> pinOf = new HashMap<>();
    private final List<Shift> shifts = new ArrayList<>();
    private final List<Pin> pins = new ArrayList<>();
    private final List<Trader> traders = new ArrayList<>();

    private Fitting(
            Economy economy, Equilibrium before, List<Observation> observations, Function<Model, Finding> search) {
        this.search = search;
        this.economy = economy;
        this.before = before;
        observations.forEach(seen ->
                observed.put(List.of(seen.table().name(), seen.period(), seen.place(), seen.commodity()), seen));
        typical = observations.stream()
                .collect(Collectors.groupingBy(
                        seen -> List.of(seen.table().name(), seen.commodity()),
                        Collectors.averagingDouble(seen -> Math.abs(seen.value()))));
    }

    /** Gives the variant, and notes the shifts that look implausible. The economy is of no further use. */
    public static Result fit(
            Economy economy,
            Equilibrium before,
            List<Observation> observations,
            Function<Model, Finding> search,
            Problems notes) {
        Fitting fitting = new Fitting(economy, before, observations, search);
        fitting.attach(observations);
        ShiftedTables shifted = fitting.converge(observations)
                .orElseThrow(() -> new BadInputException(
                        Cell.NOWHERE, "No equilibrium was found near the observations. Check them and their units."));
        return new Result(shifted.write(notes), !shifted.bendsMarkUps());
    }

    /** A round whose search gives up is passed over, as the next starts from the last equilibrium all the same. */
    private Optional<ShiftedTables> converge(List<Observation> observations) {
        Optional<ShiftedTables> shifted = Optional.empty();
        Equilibrium reached = solve().orElse(before);
        for (double firmness : FIRMNESS) {
            Optional<Equilibrium> next =
                    fitPrices(reached, firmness).flatMap(priced -> fitQuantities(priced, firmness));
            if (next.isPresent()) {
                reached = next.get();
                shifted = Optional.of(new ShiftedTables(shifts, reached));
                if (new Misses(observations, Observations.modelled(observations, economy, reached)).areNegligible()) {
                    return shifted;
                }
            }
        }
        List<Miss> misses = Stream.concat(
                        pins.stream().flatMap(pin -> pin.miss().stream()),
                        traders.stream().map(Trader::miss))
                .toList();
        traders.forEach(Trader::leave);
        Optional<ShiftedTables> coarse = shifted;
        return new GaussNewton(pins, misses, this::solve)
                .improve(reached)
                .map(closer -> new ShiftedTables(shifts, closer))
                .or(() -> coarse);
    }

    private Optional<Equilibrium> fitPrices(Equilibrium reached, double firmness) {
        pins.forEach(pin -> pin.hold(reached));
        traders.forEach(trader -> trader.enter(firmness));
        return solve();
    }

    private Optional<Equilibrium> fitQuantities(Equilibrium priced, double firmness) {
        pins.forEach(pin -> pin.release(priced, firmness));
        traders.forEach(Trader::leave);
        return solve();
    }

    private Optional<Equilibrium> solve() {
        return search.apply(economy.model()) instanceof Finding.Found found
                ? Optional.of(found.equilibrium())
                : Optional.empty();
    }

    private void attach(List<Observation> observations) {
        // Sizes are read off the first equilibrium before anything is added that it does not know.
        List<Runnable> additions = new ArrayList<>();
        List<InputRow> demands = economy.rows(Consumers.TABLE);
        List<InputRow> crops = economy.rows(Crops.TABLE);
        for (Period period : economy.periods()) {
            demands.stream()
                    .filter(row -> row.periods().contains(period))
                    .forEach(row -> consider(row, period, additions));
            crops.stream()
                    .filter(row -> row.periods().contains(period))
                    .forEach(row -> considerCrop(row, period, additions));
        }
        observations.stream()
                .filter(seen -> seen.isIn(Observations.PRICES))
                .forEach(seen -> seen.market(economy).ifPresent(market -> considerPrice(seen, market, additions)));
        additions.forEach(Runnable::run);
    }

    private void consider(InputRow row, Period period, List<Runnable> additions) {
        String place = row.text(Places.PLACE);
        String commodity = row.text(Commodities.COMMODITY);
        Variable demand = economy.decision(Consumers.id(place, commodity), Consumers.DEMAND)
                .in(period)
                .orElse(null);
        if (demand == null || row.has(Consumers.SEGMENTS)) {
            return;
        }
        Optional<Observation> quantity = find(Observations.CONSUMPTION, period, place, commodity);
        if (quantity.isEmpty()
                && economy.world().places().nodesOf(place).stream()
                        .allMatch(tie -> find(Observations.PRICES, period, tie.node(), commodity)
                                .isEmpty())) {
            additions.add(() -> carry(row, demand, period));
            return;
        }
        double target = quantity.map(Observation::value).orElse(demand.at(before, period));
        double price = size(
                typical(Observations.PRICES, commodity),
                demand.pricePaid(before).at(period),
                demand.worth(before).at(period));
        double scale = size(target, demand.at(before, period), typical(Observations.CONSUMPTION, commodity));
        double slope = DemandCurve.of(economy.world(), row)
                .map(line -> line.slope().at(period))
                .orElse(0.0);
        additions.add(
                () -> pin(row, demand, period, new Pin.Target(target, quantity.isPresent(), slope, price, scale)));
    }

    private void considerCrop(InputRow row, Period period, List<Runnable> additions) {
        String place = row.text(Places.PLACE);
        String crop = row.text(Crops.CROP);
        Variable area =
                economy.decision(Crops.id(place, crop), Crops.AREA).in(period).orElse(null);
        Observation seen = find(Observations.AREAS, period, place, crop).orElse(null);
        if (area == null) {
            return;
        }
        if (seen == null) {
            additions.add(() -> carry(row, area, period));
            return;
        }
        double cost = row.get(Crops.COST).at(period);
        double price = size(Math.max(Math.abs(cost), -area.pricePaid(before).at(period)), cost);
        double scale = size(seen.value(), typical(Observations.AREAS, crop), area.at(before, period));
        additions.add(() -> pin(row, area, period, new Pin.Target(seen.value(), true, 0, price, scale)));
    }

    /** At a firmness of 1, a hundredth of the market's volume moves the trader's price by a hundredth. */
    private void considerPrice(Observation seen, Market market, List<Runnable> additions) {
        double volume = IntStream.of(before.model().matrix().row(market.row(seen.period())))
                        .mapToDouble(entry -> Math.abs(before.amount(entry)))
                        .sum()
                / 2;
        double slope = size(seen.value(), typical(Observations.PRICES, seen.commodity()))
                / size(volume, typical(Observations.CONSUMPTION, seen.commodity()));
        additions.add(() -> traders.add(new Trader(economy, seen, market, slope)));
    }

    private void pin(InputRow row, Variable variable, Period period, Pin.Target target) {
        Pin pin = new Pin(variable, period, target);
        pinOf.put(List.of(variable.agent().id(), period), pin);
        pins.add(pin);
        shifts.add(new Shift(row, variable, period, pin));
    }

    /** With no observation of its own, a decision takes the shift of the same season in the latest year that has one. */
    private void carry(InputRow row, Variable variable, Period period) {
        Years.sameSeasonBefore(period)
                .map(earlier -> pinOf.get(List.of(variable.agent().id(), earlier)))
                .ifPresent(pin -> {
                    Shift shift = new Shift(row, variable, period, pin);
                    pinOf.put(List.of(variable.agent().id(), period), pin);
                    shifts.add(shift);
                    shift.carry();
                });
    }

    private Optional<Observation> find(TableSchema table, Period period, String place, String commodity) {
        return Optional.ofNullable(observed.get(List.of(table.name(), period, place, commodity)));
    }

    private double typical(TableSchema table, String commodity) {
        return typical.getOrDefault(List.of(table.name(), commodity), 0.0);
    }

    /** The first of these that is neither 0 nor missing. */
    private static double size(double... candidates) {
        return DoubleStream.of(candidates)
                .map(Math::abs)
                .filter(size -> size > 0)
                .findFirst()
                .orElse(1);
    }
}
