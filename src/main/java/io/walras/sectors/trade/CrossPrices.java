package io.walras.sectors.trade;

import static io.walras.market.Commodities.COMMODITY;
import static io.walras.market.Places.PLACE;

import io.walras.market.Agent;
import io.walras.market.Belief;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Equilibrium;
import io.walras.market.LinearSystems;
import io.walras.market.Payment;
import io.walras.market.Payment.Kind;
import io.walras.market.Period;
import io.walras.market.World;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Substitutes and complements: P_f = intercept_f − slope_f × Q_f + Σ χ_fi × P_i. The sum shifts the curve of f. As χ
 * need not be symmetric no welfare function holds it, so consumers take the shift as given.
 */
public final class CrossPrices implements Agent {
    private static final Setting SWITCH = Setting.of(
            Sector.TRADE,
            Column.toggle("CrossPrices", true, "Demand responds to other commodities' prices."),
            "cross_prices");

    private static final Column OTHER = Column.reference("other", "The commodity whose price matters.", "commodities");
    private static final Column COEFFICIENT = Column.number(
                    "coefficient",
                    Type.Range.ANY,
                    "",
                    "How much willingness to pay rises with the other's price; negative for a complement.")
            .mandatory();

    private static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "cross_prices",
                    "cross price",
                    "How one commodity's price shifts the demand for another.")
            .keyedBy(PLACE, COMMODITY, OTHER)
            .with(COEFFICIENT)
            .overTime()
            .onlyWith(SWITCH.isOn());

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting> settings() {
        return List.of(SWITCH);
    }

    @Override
    public void check(World world, Problems problems) {
        if (world.table(TABLE).things().isEmpty()
                || !world.table(Consumers.TABLE).isWhole()) {
            return;
        }
        for (Period period : world.timeline().periods()) {
            for (List<Values> rows : byPlace(world, period)) {
                boolean curved = rows.stream()
                                .filter(row -> !(hasCurve(world, period, row, COMMODITY, problems)
                                        && hasCurve(world, period, row, OTHER, problems)))
                                .count()
                        == 0;
                if (curved && new Basket(world, period, rows).firstValues().isEmpty()) {
                    problems.error(
                            rows.get(0).cell(COEFFICIENT),
                            "The coefficients at " + Names.quote(rows.get(0).text(PLACE))
                                    + " feed on each other so that no willingness to pay satisfies them. Make them smaller.");
                }
            }
        }
    }

    private static boolean hasCurve(World world, Period period, Values row, Column which, Problems problems) {
        Optional<Values> demand = world.find(Consumers.TABLE, period, row.text(PLACE), row.text(which));
        boolean smooth = demand.filter(values -> !values.has(Consumers.SEGMENTS))
                .flatMap(DemandCurve::of)
                .isPresent();
        if (!smooth) {
            problems.error(
                    row.cell(which),
                    Names.quote(row.text(which)) + " has no demand curve at " + Names.quote(row.text(PLACE)) + " in "
                            + period.name()
                            + ". A cross price needs one for both commodities, neither fixed nor in segments.");
        }
        return smooth;
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (List<Values> rows : byPlace(economy.world(), period)) {
            Basket basket = new Basket(economy.world(), period, rows);
            double[] first = basket.firstValues().orElseThrow();
            List<Shift> shifts = new ArrayList<>();
            for (int f = 0; f < first.length; f++) {
                Decision quantity = economy.find(
                                Consumers.actor(basket.place, basket.commodities.get(f)), Consumers.DEMAND, period)
                        .orElseThrow();
                shifts.add(new Shift(
                        quantity,
                        basket.curves.get(f),
                        first[f],
                        basket.chi[f],
                        shifts,
                        rows.get(0).cell(COEFFICIENT)));
            }
            shifts.forEach(economy::believe);
        }
    }

    private static Collection<List<Values>> byPlace(World world, Period period) {
        return world.rows(TABLE, period).stream()
                .filter(row -> Stream.of(COMMODITY, OTHER)
                        .allMatch(column ->
                                world.commodities().named(row.text(column)).isPresent()))
                .collect(Collectors.groupingBy(row -> row.text(PLACE), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** The commodities that cross prices tie together at one place. */
    private static final class Basket {
        final String place;
        final List<String> commodities;
        final List<DemandCurve> curves;
        final double[][] chi;

        Basket(World world, Period period, List<Values> rows) {
            place = rows.get(0).text(PLACE);
            commodities = rows.stream()
                    .flatMap(row -> Stream.of(row.text(COMMODITY), row.text(OTHER)))
                    .distinct()
                    .toList();
            curves = commodities.stream()
                    .map(name -> Consumers.curve(world, period, rows.get(0).text(PLACE), name)
                            .orElseThrow())
                    .toList();
            chi = new double[commodities.size()][commodities.size()];
            rows.forEach(row -> chi[commodities.indexOf(row.text(COMMODITY))][commodities.indexOf(row.text(OTHER))] =
                    row.number(COEFFICIENT));
        }

        /** Willingness to pay when nothing is consumed: (I − χ) P = intercept. */
        Optional<double[]> firstValues() {
            double[][] matrix = new double[chi.length][chi.length];
            for (int f = 0; f < chi.length; f++) {
                for (int i = 0; i < chi.length; i++) {
                    matrix[f][i] = (f == i ? 1 : 0) - chi[f][i];
                }
            }
            return LinearSystems.solve(
                    matrix, curves.stream().mapToDouble(DemandCurve::intercept).toArray());
        }
    }

    /**
     * Σ χ_fi × P_i for one commodity. At the margin all of it counts. Benefit is the integral along the ray from 0, on
     * which the shift moves evenly from its first value to its last, so only their mean is a gain.
     */
    private static final class Shift implements Belief {
        private final Decision quantity;
        private final DemandCurve curve;
        private final double first;
        private final double[] chi;
        private final List<Shift> basket;
        private final Payment gained;
        private final Payment perceived;
        private double value;

        Shift(
                Decision quantity,
                DemandCurve curve,
                double firstWillingness,
                double[] chi,
                List<Shift> basket,
                Cell source) {
            this.quantity = quantity;
            this.curve = curve;
            this.chi = chi;
            this.basket = basket;
            first = firstWillingness - curve.intercept();
            gained = quantity.pays(Kind.BENEFIT, "other prices", first / 2, source);
            perceived = quantity.pays(Kind.PERCEIVED, "other prices", first / 2, source);
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public double scale() {
            return Math.abs(curve.intercept()) + Math.abs(first);
        }

        @Override
        public double truth(Equilibrium outcome) {
            return IntStream.range(0, chi.length)
                    .mapToDouble(i -> chi[i] * outcome.worth(basket.get(i).quantity))
                    .sum();
        }

        @Override
        public void adopt(double shift, Equilibrium outcome) {
            value = shift;
            gained.revise((first + shift) / 2);
            perceived.revise((first - shift) / 2);
        }
    }
}
