package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.PLACE;

import io.walras.market.equilibrium.LinearSystems;
import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Figure;
import io.walras.market.model.Term;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Places;
import io.walras.market.world.Sentences;
import io.walras.market.world.World;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Substitutes and complements: P_f = intercept_f − slope_f × Q_f + Σ χ_fi × P_i. The sum shifts the curve of f. As χ
 * need not be symmetric no welfare function holds it, so consumers take the shift as given.
 */
public final class CrossPrices implements AgentType {
    static final Setting SWITCH = Setting.of(
            Sector.TRADE,
            Column.toggle("CrossPrices", true, "Demand responds to other commodities' prices."),
            "cross_prices",
            "cross_elasticities");

    /** The share of its quantity by which a curve may move without a word. */
    private static final double NOTICEABLE = 0.005;

    static final Column OTHER = Column.reference("other", "The commodity whose price matters.", "commodities");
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
            .keyedBy(Places.BUYER, COMMODITY, OTHER)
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
        if (!world.table(Consumers.TABLE).isWhole()) {
            return;
        }
        for (Basket basket : baskets(world, world.timeline().periods())) {
            boolean curved = basket.rows.stream()
                            .filter(row -> !(hasCurve(basket, row, COMMODITY, problems)
                                    && hasCurve(basket, row, OTHER, problems)))
                            .count()
                    == 0;
            if (curved) {
                basket.periods
                        .where(period -> basket.firstValues(period).isEmpty())
                        .forEach(
                                period -> problems.error(
                                        basket.rows.get(0).get(COEFFICIENT).cell(period),
                                        "The coefficients at " + Names.quote(basket.place)
                                                + " feed on each other so that no willingness to pay satisfies them. Make them smaller."));
            }
        }
    }

    private static boolean hasCurve(Basket basket, InputRow row, Column which, Problems problems) {
        boolean smooth = basket.curves.containsKey(row.text(which));
        if (!smooth) {
            problems.error(
                    row.cell(which),
                    Names.quote(row.text(which)) + " has no linear demand curve at " + Names.quote(basket.place)
                            + " in "
                            + basket.periods.get(0).name()
                            + ". A cross price needs one for both commodities, neither fixed nor in segments.");
        }
        return smooth;
    }

    @Override
    public void enter(Economy economy) {
        for (Basket basket : baskets(economy.world(), economy.periods())) {
            List<double[]> first = basket.periods.stream()
                    .map(period -> basket.firstValues(period).orElseThrow())
                    .toList();
            for (String commodity : basket.commodities) {
                int f = basket.commodities.indexOf(commodity);
                shift(
                        economy,
                        basket,
                        commodity,
                        Parameter.computed(
                                period -> first.get(basket.periods.indexOf(period))[f],
                                (period, seed, partials) -> basket.differentiateFirstValue(f, period, seed, partials)));
            }
        }
    }

    /**
     * The shift is Σ χ_fi × P_i. At the margin all of it counts. Benefit is the integral along the ray from 0, on which the shift
     * moves evenly from its first value to its last, so only their mean is a gain.
     */
    private static void shift(Economy economy, Basket basket, String commodity, Parameter firstWillingness) {
        DemandCurve curve = basket.curve(commodity);
        Variable quantity = basket.demand(economy, commodity);
        Parameter first = firstWillingness.minus(curve.intercept());
        Parameter shift = economy.believes(
                        basket.periods, Parameter.ZERO, "cross prices so strong that they feed on each other")
                .comesTrueAs(basket.shift(commodity, other -> basket.demand(economy, other)::worth))
                .scaledBy(Parameter.computed(
                        period -> Math.abs(curve.intercept().at(period)) + Math.abs(first.at(period))));
        Agent consumer = quantity.agent().during(basket.periods);
        consumer.pays(
                Term.Kind.BENEFIT, "other prices", quantity, first.plus(shift).times(0.5));
        consumer.pays(
                Term.Kind.PERCEIVED,
                "other prices",
                quantity,
                first.minus(shift).times(0.5));
        if (curve.isThroughAPoint()) {
            Figure stated = basket.shift(
                    commodity,
                    other -> basket.curve(other).isThroughAPoint()
                            ? Figure.of(basket.curve(other).row().get(DemandCurve.PRICE))
                            : basket.demand(economy, other)::worth);
            economy.reviews((answer, settled, problems) -> basket.periods
                    .and(settled)
                    .forEach(period -> warnIfMoved(basket, commodity, stated.at(answer, period), period, problems)));
        }
    }

    /** People state the point as what is bought at today's prices, the other commodities' included. */
    private static void warnIfMoved(Basket basket, String commodity, double shift, Period period, Problems problems) {
        DemandCurve curve = basket.curve(commodity);
        double stated = curve.row().get(DemandCurve.QUANTITY).at(period);
        double moved = shift / curve.slope().at(period);
        if (Math.abs(moved) > NOTICEABLE * stated) {
            problems.warning(
                    basket.rowsOf(commodity).get(0).get(COEFFICIENT).cell(period),
                    "At the stated prices, cross prices move the demand for " + commodity + " at " + basket.place
                            + " by " + Numbers.brief(Math.rint(1000 * moved / stated) / 10)
                            + "%, from its stated " + Numbers.brief(stated) + " to " + Numbers.brief(stated + moved)
                            + " in " + Sentences.period(period)
                            + ". To keep the curve on that point, give it an intercept of "
                            + Numbers.brief(curve.intercept().at(period) - shift)
                            + " and a slope of " + Numbers.brief(curve.slope().at(period)) + " in demand.");
        }
    }

    private static List<Basket> baskets(World world, PeriodSet periods) {
        Map<String, List<InputRow>> byPlace = world.rows(TABLE).stream()
                .filter(row -> Stream.of(COMMODITY, OTHER)
                        .allMatch(column ->
                                world.commodities().named(row.text(column)).isPresent()))
                .collect(Collectors.groupingBy(row -> row.text(PLACE), LinkedHashMap::new, Collectors.toList()));
        List<Basket> baskets = new ArrayList<>();
        byPlace.forEach((place, rows) -> {
            List<DemandCurve> curves = Basket.commoditiesOf(rows).stream()
                    .flatMap(commodity -> Consumers.curves(world, place, commodity).stream())
                    .filter(curve -> !curve.row().has(Consumers.SEGMENTS))
                    .toList();
            periods
                    .cutBy(Stream.concat(
                            rows.stream().map(InputRow::periods),
                            curves.stream().map(DemandCurve::periods)))
                    .stream()
                    .map(piece -> new Basket(place, piece, rows, curves))
                    .filter(basket -> !basket.rows.isEmpty())
                    .forEach(baskets::add);
        });
        return baskets;
    }

    /** The commodities that cross prices tie together at one place, over periods in which the same rows hold. */
    private static final class Basket {
        final String place;
        final PeriodSet periods;
        final List<InputRow> rows;
        final List<String> commodities;
        final Map<String, DemandCurve> curves = new HashMap<>();
        private final List<Parameter> coefficients;

        Basket(String place, PeriodSet periods, List<InputRow> allRows, List<DemandCurve> allCurves) {
            this.place = place;
            this.periods = periods;
            rows = allRows.stream()
                    .map(row -> row.during(periods))
                    .filter(row -> !row.periods().isEmpty())
                    .toList();
            coefficients = rows.stream().map(row -> row.get(COEFFICIENT)).toList();
            commodities = commoditiesOf(rows);
            allCurves.stream()
                    .filter(curve -> curve.periods().contains(periods.get(0)))
                    .forEach(curve -> curves.put(curve.row().text(COMMODITY), curve));
        }

        static List<String> commoditiesOf(List<InputRow> rows) {
            return rows.stream()
                    .flatMap(row -> Stream.of(row.text(COMMODITY), row.text(OTHER)))
                    .distinct()
                    .toList();
        }

        List<InputRow> rowsOf(String commodity) {
            return rows.stream()
                    .filter(row -> row.text(COMMODITY).equals(commodity))
                    .toList();
        }

        DemandCurve curve(String commodity) {
            return Objects.requireNonNull(curves.get(commodity));
        }

        Variable demand(Economy economy, String commodity) {
            return Consumers.find(economy, periods.get(0), place, commodity).orElseThrow();
        }

        /** Σ χ_fi × P_i */
        Figure shift(String commodity, Function<String, Figure> priceOf) {
            List<Figure> parts = rowsOf(commodity).stream()
                    .<Figure>map(row -> {
                        Figure price = priceOf.apply(row.text(OTHER));
                        Parameter chi = row.get(COEFFICIENT);
                        return answer -> chi.times(price.in(answer));
                    })
                    .toList();
            return answer ->
                    Parameter.sum(parts.stream().map(part -> part.in(answer)).toList());
        }

        /** Willingness to pay when nothing is consumed: (I − χ) P = intercept. */
        Optional<double[]> firstValues(Period period) {
            return LinearSystems.solve(
                    matrix(period, false),
                    commodities.stream()
                            .mapToDouble(
                                    commodity -> curve(commodity).intercept().at(period))
                            .toArray());
        }

        /** dP_f = λᵀ (d intercept + dχ P), where (I − χ)ᵀ λ is 1 at f and else 0. */
        void differentiateFirstValue(int f, Period period, double seed, Partials partials) {
            double[] prices = firstValues(period).orElseThrow();
            double[] unit = new double[prices.length];
            unit[f] = seed;
            double[] adjoint = LinearSystems.solve(matrix(period, true), unit).orElse(unit);
            for (int g = 0; g < prices.length; g++) {
                curve(commodities.get(g)).intercept().differentiate(period, adjoint[g], partials);
            }
            for (int k = 0; k < rows.size(); k++) {
                coefficients
                        .get(k)
                        .differentiate(period, adjoint[index(k, COMMODITY)] * prices[index(k, OTHER)], partials);
            }
        }

        private double[][] matrix(Period period, boolean transposed) {
            double[][] matrix = new double[commodities.size()][commodities.size()];
            for (int f = 0; f < matrix.length; f++) {
                matrix[f][f] = 1;
            }
            for (int k = 0; k < rows.size(); k++) {
                matrix[index(k, transposed ? OTHER : COMMODITY)][index(k, transposed ? COMMODITY : OTHER)] -=
                        coefficients.get(k).at(period);
            }
            return matrix;
        }

        private int index(int row, Column which) {
            return commodities.indexOf(rows.get(row).text(which));
        }
    }
}
