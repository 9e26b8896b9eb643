package io.walras.sectors.calibration;

import io.walras.market.Actor;
import io.walras.market.Commodities;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Equilibrium;
import io.walras.market.Market;
import io.walras.market.Payment;
import io.walras.market.Period;
import io.walras.market.Places;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.sectors.food.Crops;
import io.walras.sectors.food.Years;
import io.walras.sectors.trade.Consumers;
import io.walras.sectors.trade.DemandCurve;
import io.walras.tables.Layer;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Finds the shifts, by solving the economy itself with springs attached, so that it holds for any mix of agents.
 *
 * <ol>
 *   <li>Pins hold the observed quantities, and at each observed price a make-believe trader buys below it and sells
 *       above. Where the observations are an equilibrium, it trades nothing.
 *   <li>The pins move to what could be reached, and the economy is solved again.
 *   <li>The traders leave, and consumers take up what they traded at the prices found.
 * </ol>
 *
 * What remains is a true equilibrium of the model with each pin's pull as a shift.
 */
public final class Fitting {
    /** The traders' elasticity where consumption is observed too: an error is then shared evenly between the two. */
    private static final double EVEN = 1;
    /** Elsewhere the price is all that is known. */
    private static final double FIRM = 1e4;

    private final Economy economy;
    private final Equilibrium before;
    private final Map<List<Object>, Observation> observed = new HashMap<>();
    private final Map<List<String>, Double> typical;
    private final Map<List<Object>, Pin> pins = new HashMap<>();
    private final Set<List<Object>> consumptionKnown = new HashSet<>();
    private final List<Shift> shifts = new ArrayList<>();
    private final List<Shift> pinned = new ArrayList<>();
    private final List<Decision> traders = new ArrayList<>();

    private Fitting(Economy economy, Equilibrium before, List<Observation> observations) {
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
    public static Layer fit(
            Economy economy,
            Equilibrium before,
            List<Observation> observations,
            Function<Economy, Equilibrium> solve,
            Problems notes) {
        Fitting fitting = new Fitting(economy, before, observations);
        fitting.attach(observations);
        Equilibrium reached = solve.apply(economy);
        fitting.pinned.forEach(shift -> shift.pin().settle(reached));
        Equilibrium priced = solve.apply(economy);
        fitting.traders.forEach(trader -> trader.fixedAt(0, null));
        fitting.pinned.stream().filter(shift -> !shift.isOfCrop()).forEach(shift -> fitting.release(shift, priced));
        return ShiftedTables.write(fitting.shifts, solve.apply(economy), notes);
    }

    private void release(Shift demand, Equilibrium priced) {
        Actor consumer = demand.decision().actor();
        boolean known = find(
                        Observations.CONSUMPTION,
                        demand.decision().basis().period(),
                        consumer.place(),
                        consumer.commodity())
                .isPresent();
        demand.pin().release(priced, DemandCurve.of(demand.row()).orElseThrow().slope(), known);
    }

    private void attach(List<Observation> observations) {
        // Sizes are read off the first equilibrium before anything is added that it does not know.
        List<Runnable> additions = new ArrayList<>();
        for (Period period : economy.world().timeline().periods()) {
            economy.world().rows(Consumers.TABLE, period).forEach(row -> consider(row, period, additions));
            economy.world().rows(Crops.TABLE, period).forEach(row -> considerCrop(row, period, additions));
        }
        observations.stream()
                .filter(seen -> seen.isIn(Observations.PRICES))
                .forEach(seen -> seen.market(economy).ifPresent(market -> considerPrice(seen, market, additions)));
        additions.forEach(Runnable::run);
    }

    private void consider(Values row, Period period, List<Runnable> additions) {
        String place = row.text(Places.PLACE);
        String commodity = row.text(Commodities.COMMODITY);
        Decision demand = economy.find(Consumers.actor(place, commodity), Consumers.DEMAND, period)
                .orElse(null);
        if (demand == null || row.has(Consumers.SEGMENTS)) {
            return;
        }
        Optional<Observation> quantity = find(Observations.CONSUMPTION, period, place, commodity);
        List<String> nodes = economy.world().places().nodesOf(place).stream()
                .filter(tie -> tie.share() > 0)
                .map(Places.Tie::node)
                .toList();
        if (quantity.isEmpty()
                && nodes.stream()
                        .allMatch(node -> find(Observations.PRICES, period, node, commodity)
                                .isEmpty())) {
            additions.add(() -> carry(row, demand));
            return;
        }
        quantity.ifPresent(known -> nodes.forEach(node -> consumptionKnown.add(List.of(period, node, commodity))));
        double target = quantity.map(Observation::value).orElse(before.value(demand));
        double price = size(typical(Observations.PRICES, commodity), before.pricePaid(demand), before.worth(demand));
        double scale = size(target, before.value(demand), typical(Observations.CONSUMPTION, commodity));
        additions.add(() -> pin(row, demand, target, price, scale));
    }

    private void considerCrop(Values row, Period period, List<Runnable> additions) {
        String place = row.text(Places.PLACE);
        String crop = row.text(Crops.CROP);
        economy.find(Crops.actor(place, crop), Crops.AREA, period)
                .ifPresent(area -> find(Observations.AREAS, period, place, crop)
                        .ifPresentOrElse(
                                seen -> {
                                    double price = size(
                                            Math.max(Math.abs(row.number(Crops.COST)), -before.pricePaid(area)),
                                            row.number(Crops.COST));
                                    double scale =
                                            size(seen.value(), typical(Observations.AREAS, crop), before.value(area));
                                    additions.add(() -> pin(row, area, seen.value(), price, scale));
                                },
                                () -> additions.add(() -> carry(row, area))));
    }

    /** The trader sells u at a cost of price × u + ½ slope × u². */
    private void considerPrice(Observation seen, Market market, List<Runnable> additions) {
        double volume = market.trades().stream()
                        .mapToDouble(trade -> Math.abs(trade.coefficient() * before.value(trade.decision())))
                        .sum()
                / 2;
        double elasticity =
                consumptionKnown.contains(List.of(seen.period(), seen.place(), seen.commodity())) ? EVEN : FIRM;
        double slope = size(seen.value(), typical(Observations.PRICES, seen.commodity()))
                / size(volume, typical(Observations.CONSUMPTION, seen.commodity()))
                / elasticity;
        additions.add(() -> {
            Decision trade = economy.decide(
                            Actor.local(Role.MERCHANT, "calibration trader", seen.place(), seen.commodity()),
                            "trade",
                            "",
                            market.basis())
                    .ofEitherSign();
            trade.pays(Payment.Kind.PERCEIVED, "calibration", seen.value(), seen.cell())
                    .withSlope(slope);
            trade.sells(market, 1, Use.TRANSPORT);
            traders.add(trade);
        });
    }

    private void pin(Values row, Decision decision, double target, double price, double quantity) {
        Shift shift = new Shift(row, decision, new Pin(economy, decision, target, price, quantity));
        pins.put(List.of(decision.actor(), decision.basis().period()), shift.pin());
        pinned.add(shift);
        shifts.add(shift);
    }

    /** With no observation of its own, a decision takes the shift of the same season in the latest year that has one. */
    private void carry(Values row, Decision decision) {
        Period period = decision.basis().period();
        Years.sameSeasonBefore(period)
                .map(earlier -> pins.get(List.of(decision.actor(), earlier)))
                .ifPresent(pin -> {
                    Shift shift = new Shift(row, decision, pin);
                    pins.put(List.of(decision.actor(), period), pin);
                    shifts.add(shift);
                    economy.believe(shift.carried());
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
