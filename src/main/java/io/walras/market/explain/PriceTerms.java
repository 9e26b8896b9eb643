package io.walras.market.explain;

import static io.walras.market.model.Results.label;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.AgentId;
import io.walras.market.model.Bound;
import io.walras.market.model.Buckets;
import io.walras.market.model.Columns;
import io.walras.market.model.DerivedPrice;
import io.walras.market.model.Limit;
import io.walras.market.model.Matrix;
import io.walras.market.model.Payments;
import io.walras.market.model.PriceName;
import io.walras.market.model.Results;
import io.walras.market.model.Rows;
import io.walras.market.model.Variable;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers "why this price?". A decision's margin says: what it earns here = what it pays + what it gives up in other
 * markets + the shadow prices of its limits. Solved for one price, these terms add up to it, under the labels that the
 * agent gave them.
 */
public final class PriceTerms {

    private static final Measure AMOUNT =
            Measure.of("amount", Aggregation.NONE, "money/unit", "The term's part of the price.");
    private static final Measure FACTOR =
            Measure.of("factor", Aggregation.NONE, "", "The amount over the other price.");
    public static final ResultSchema TABLE = ResultSchema.of(
                    "price_terms", "Each price as a sum of terms. The first four columns name the price.")
            .keyedBy(
                    Results.PERIOD,
                    label("price", "Its sort, such as price, retail price, consumer price or the value of a stock."),
                    label("place", "The node, the zone or the name of the stock."),
                    Results.COMMODITY,
                    label("agent", "Who sets it."),
                    label("term", "What the term is."),
                    label("via_period", "For a term that is another price: its period."),
                    label("via_price", "Its sort."),
                    label("via_place", "Its place."),
                    label("via_commodity", "Its commodity."))
            .with(AMOUNT, FACTOR);

    private static final PriceName NO_PRICE = new PriceName("", "", "");

    private static final int NO_ROW = -1;

    /** @param via the row of the price that it follows, if it does */
    private record Part(String label, double amount, int via, double factor) {
        Part(String label, double amount) {
            this(label, amount, NO_ROW, Double.NaN);
        }
    }

    private final Equilibrium point;
    private final Columns columns;
    private final Rows rows;
    private final Matrix matrix;
    private final Payments payments;
    private final PeriodSet settled;
    private final ResultBuilder table;
    private final PriceSetters setters;
    /** For a stock's value that is merely carried over: the first one along the way that has a reason of its own. */
    private final @Nullable Part[] carried;

    private PriceTerms(Equilibrium point, PeriodSet settled, ResultBuilder table) {
        this.point = point;
        this.settled = settled;
        this.table = table;
        columns = point.model().columns();
        rows = point.model().rows();
        matrix = point.model().matrix();
        payments = point.model().payments();
        carried = new Part[rows.size()];
        setters = new PriceSetters(point);
    }

    public static void record(Equilibrium point, PeriodSet periods, ResultBuilder table) {
        new PriceTerms(point, periods, table).record();
    }

    private void record() {
        int[] order = setters.settleAll();
        for (int row : order) {
            if (!rows.isMarket(row) && setters.of(row) != PriceSetters.NO_ONE) {
                noteIfCarried(row, parts(setters.of(row)));
            }
        }
        Buckets byPeriod = new Buckets(settled.size(), order.length, k -> settled.indexOf(rows.period(order[k])));
        List<DerivedPrice> derivedPrices = point.model().economy().derivedPrices();
        for (Period period : settled) {
            for (int k : byPeriod.get(settled.indexOf(period))) {
                record(order[k]);
            }
            for (DerivedPrice derived : derivedPrices) {
                if (derived.periods().contains(period)) {
                    record(derived, period);
                }
            }
        }
    }

    private void record(int row) {
        int setter = setters.of(row);
        Part carry = carried[row];
        boolean unset = setter == PriceSetters.NO_ONE;
        List<Part> parts = carry != null
                ? List.of(carry)
                : unset ? List.of(new Part("more is offered than is used", 0)) : parts(setter);
        String agent = unset ? "" : columns.agent(matrix.columnOf(setter)).title();
        for (Part part : parts) {
            write(rows.period(row), rows.priceName(row), agent, part);
        }
    }

    private void record(DerivedPrice price, Period period) {
        if (price instanceof DerivedPrice.Alias alias) {
            int row = alias.market().row(period);
            if (!price.name().equals(alias.market().priceName()) && point.isDetermined(row)) {
                write(period, price.name(), "", via(row, 1));
            }
        } else if (price instanceof DerivedPrice.Paid paid
                && !Double.isNaN(paid.purchase().pricePaid(point).at(period))) {
            int column = paid.purchase().column(period);
            String agent = columns.agent(column).title();
            for (int entry : matrix.column(column)) {
                int row = matrix.rowOf(entry);
                double bought = -matrix.coefficient(entry) / columns.weight(column);
                double money = bought * rows.paid(point, row).at(period);
                if (matrix.isTrade(entry)) {
                    write(period, price.name(), agent, via(row, bought * rows.weight(row)));
                } else if (money != 0) {
                    write(period, price.name(), agent, new Part(labelOf(row, column), money));
                }
            }
            for (int payment : payments.of(column)) {
                if (payments.isTax(payment)) {
                    write(
                            period,
                            price.name(),
                            agent,
                            new Part(
                                    payments.term(payment).label(),
                                    payments.marginal(payment, 0) / columns.weight(column)));
                }
            }
        }
    }

    private List<Part> parts(int own) {
        int column = matrix.columnOf(own);
        double price = point.price(matrix.rowOf(own));
        if (columns.is(column, Variable.Trait.POOL) && matrix.coefficient(own) > 0) {
            int purchase = IntStream.of(matrix.column(column))
                    .filter(entry -> matrix.coefficient(entry) < 0)
                    .findFirst()
                    .orElseThrow();
            Part pool = via(matrix.rowOf(purchase), 1);
            return withoutNoise(
                    List.of(pool, new Part("difference from the zone's mean", price - pool.amount())), price);
        }
        double perPrice = matrix.coefficient(own) * rows.weight(matrix.rowOf(own));
        Map<String, Double> amounts = new LinkedHashMap<>();
        List<Part> parts = new ArrayList<>();
        for (int payment : payments.of(column)) {
            amounts.merge(
                    payments.term(payment).label(),
                    payments.marginal(payment, point.value(column)) / perPrice,
                    Double::sum);
        }
        for (int entry : matrix.column(column)) {
            int row = matrix.rowOf(entry);
            double factor = -matrix.coefficient(entry) * rows.weight(row) / perPrice;
            if (entry == own) {
                continue;
            }
            if (setters.isPriced(row) && settled.contains(rows.period(row))) {
                parts.add(via(row, factor));
            } else {
                amounts.merge(labelOf(row, column), factor * point.price(row), Double::sum);
            }
        }
        double rent = -point.loss(column) / perPrice;
        if (Math.abs(rent) > Equilibrium.NOISE * Math.abs(price)) {
            amounts.merge(labelOfBound(column), rent, Double::sum);
        }
        amounts.forEach((label, amount) -> parts.add(new Part(asReason(label), amount)));
        return withoutNoise(parts, price);
    }

    /** "Link capacity" reads like a cost; the term is there because that capacity is used up. */
    private static String asReason(String label) {
        String owner = label.substring(0, Math.max(0, label.indexOf(' ')));
        return label.substring(owner.length()).equals(" capacity") ? "because the " + owner + " is at capacity" : label;
    }

    private static List<Part> withoutNoise(List<Part> parts, double price) {
        List<Part> telling = new ArrayList<>(parts.size());
        for (Part part : parts) {
            if (Math.abs(part.amount()) > Equilibrium.TELLING * Math.abs(price)) {
                telling.add(part);
            }
        }
        return telling.isEmpty() ? List.of(new Part("nothing at the margin costs anything", 0)) : telling;
    }

    private Part via(int row, double factor) {
        return new Part(rows.priceName(row).sort(), factor * point.price(row), row, factor);
    }

    private String labelOf(int row, int column) {
        if (rows.constraint(row) instanceof Limit limit && !rows.isPriced(row)) {
            AgentId owner = limit.agent();
            return limit.levy().isEmpty()
                            && (owner.name().isEmpty()
                                    || owner.name().equals(columns.agent(column).name()))
                    ? limit.label()
                    : owner.describe(limit.label());
        }
        return "expected " + rows.priceName(row).sort();
    }

    private String labelOfBound(int column) {
        Bound bound = columns.bound(column, point.loss(column) > 0);
        if (bound.exact()) {
            return "value of the " + bound.label();
        }
        return bound.isSetByCell() ? bound.agent().kind() + " " + bound.name() : "no " + bound.label() + " to spare";
    }

    private void noteIfCarried(int row, List<Part> parts) {
        Part only = parts.get(0);
        if (parts.size() == 1
                && only.via() != NO_ROW
                && rows.priceName(only.via()).equals(rows.priceName(row))) {
            Part further = carried[only.via()];
            carried[row] = further == null
                    ? only
                    : new Part(only.label(), only.amount(), further.via(), only.factor() * further.factor());
        }
    }

    private void write(Period period, PriceName name, String agent, Part part) {
        PriceName via = part.via() == NO_ROW ? NO_PRICE : rows.priceName(part.via());
        table.add(
                period.name(),
                name.sort(),
                name.place(),
                name.commodity(),
                agent,
                part.label(),
                part.via() == NO_ROW ? "" : rows.period(part.via()).name(),
                via.sort(),
                via.place(),
                via.commodity(),
                part.amount(),
                part.factor());
    }
}
