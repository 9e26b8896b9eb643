package io.walras.market;

import static io.walras.market.Results.label;

import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers "why this price?". A decision's margin says: what it earns here = what it pays + what it gives up in other
 * markets + the shadow prices of its limits. Solved for one price, these terms add up to it, under the labels that the
 * agent gave them.
 */
final class PriceTerms {

    private static final Measure AMOUNT =
            Measure.of("amount", Aggregation.NONE, "money/unit", "The term's part of the price.");
    private static final Measure FACTOR =
            Measure.of("factor", Aggregation.NONE, "", "The amount over the other price.");
    static final ResultSchema TABLE = ResultSchema.of(
                    "price_terms", "Each price as a sum of terms. The first four columns name the price.")
            .keyedBy(
                    Results.PERIOD,
                    label("price", "Its sort, such as price, retail price, consumer price or water value."),
                    label("place", "The node, zone, reservoir or dam."),
                    Results.COMMODITY,
                    label("agent", "Who sets it."),
                    label("term", "What the term is."),
                    label("via_period", "For a term that is another price: its period."),
                    label("via_price", "Its sort."),
                    label("via_place", "Its place."),
                    label("via_commodity", "Its commodity."))
            .with(AMOUNT, FACTOR);

    private static final PriceName NO_PRICE = new PriceName("", "", "");

    private record Part(
            String label, double amount, @Nullable Constraint via, double factor) {
        Part(String label, double amount) {
            this(label, amount, null, Double.NaN);
        }
    }

    private final Equilibrium point;
    private final Set<Period> settled;
    private final Report report;
    private final PriceSetters setters;
    private final Map<Period, List<Constraint>> byPeriod = new HashMap<>();
    /** For a stock's value that is merely carried over: the first one along the way that has a reason of its own. */
    private final @Nullable Part[] carried;

    PriceTerms(Equilibrium point, Set<Period> settled, Report report) {
        this.point = point;
        this.settled = settled;
        this.report = report;
        carried = new Part[point.y.length];
        setters = new PriceSetters(point);
        for (Constraint row : setters.inOrder()) {
            byPeriod.computeIfAbsent(row.basis.period(), unused -> new ArrayList<>())
                    .add(row);
            if (row instanceof Limit) {
                setters.of(row).ifPresent(setter -> noteIfCarried(row, parts(setter)));
            }
        }
    }

    void record(Period period) {
        for (Constraint row : byPeriod.getOrDefault(period, List.of())) {
            Optional<Term> setter = setters.of(row);
            Part carry = carried[row.index];
            List<Part> parts = carry != null
                    ? List.of(carry)
                    : setter.map(this::parts).orElse(List.of(new Part("more is offered than is used", 0)));
            String agent = setter.map(term -> term.variable.actor.title()).orElse("");
            parts.forEach(part -> write(period, Objects.requireNonNull(row.priceName()), agent, part, report));
        }
    }

    static void ofPurchase(PriceName name, Decision purchase, Equilibrium point, Report report) {
        if (Double.isNaN(point.pricePaid(purchase))) {
            return;
        }
        Basis basis = purchase.basis();
        String agent = purchase.actor().title();
        for (Term term : purchase.variable.terms) {
            if (term.constraint instanceof Market market) {
                write(
                        basis.period(),
                        name,
                        agent,
                        via(market, -term.coefficient * market.basis.weight() / basis.weight(), point),
                        report);
            }
        }
        purchase.variable.payments.stream()
                .filter(payment -> payment.kind == Payment.Kind.TAX)
                .forEach(tax -> write(
                        basis.period(),
                        name,
                        agent,
                        new Part(tax.label, tax.marginalSpending(0) / basis.weight()),
                        report));
    }

    static void ofAlias(PriceName name, Market market, Equilibrium point, Report report) {
        if (!name.equals(market.name) && point.isDetermined(market)) {
            write(market.basis.period(), name, "", via(market, 1, point), report);
        }
    }

    private List<Part> parts(Term own) {
        Variable variable = own.variable;
        double price = point.dual(own.constraint);
        if (variable.pools && own.coefficient > 0) {
            Part pool = via(variable.terms.get(0).constraint, 1, point);
            return withoutNoise(
                    List.of(pool, new Part("difference from the zone's mean", price - pool.amount())), price);
        }
        double perPrice = own.coefficient * own.constraint.basis.weight();
        Map<String, Double> amounts = new LinkedHashMap<>();
        List<Part> parts = new ArrayList<>();
        variable.payments.forEach(payment -> amounts.merge(
                payment.label, payment.marginalSpending(point.x[variable.index]) / perPrice, Double::sum));
        for (Term term : variable.terms) {
            Constraint row = term.constraint;
            double factor = -term.coefficient * row.basis.weight() / perPrice;
            if (row.index == own.constraint.index) {
                continue;
            }
            if (setters.isPriced(row) && settled.contains(row.basis.period())) {
                parts.add(via(row, factor, point));
            } else {
                amounts.merge(labelOf(row, variable), factor * point.dual(row), Double::sum);
            }
        }
        double rent = -point.gauge.loss[variable.index] / perPrice;
        if (Math.abs(rent) > Equilibrium.NOISE * Math.abs(price)) {
            amounts.merge(labelOfBound(variable), rent, Double::sum);
        }
        amounts.forEach((label, amount) -> parts.add(new Part(asReason(label), amount)));
        return withoutNoise(parts, price);
    }

    /** "Road capacity" reads like a cost; the term is there because that capacity is used up. */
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

    private static Part via(Constraint row, double factor, Equilibrium point) {
        return new Part(Objects.requireNonNull(row.priceName()).sort(), factor * point.dual(row), row, factor);
    }

    private static String labelOf(Constraint row, Variable variable) {
        if (row instanceof Limit limit && limit.priceName() == null) {
            return limit.actor.name().isEmpty() || limit.actor.name().equals(variable.actor.name())
                    ? limit.label
                    : limit.actor.describe(limit.label);
        }
        return "expected " + Objects.requireNonNull(row.priceName()).sort();
    }

    private String labelOfBound(Variable variable) {
        if (variable.isFixed()) {
            return "value of the " + variable.label;
        }
        Bound bound = Bound.of(variable, point.gauge.loss[variable.index] > 0);
        return bound.isSetByCell() ? variable.actor.kind() + " " + bound.name() : "no " + variable.label + " to spare";
    }

    private void noteIfCarried(Constraint row, List<Part> parts) {
        Part only = parts.get(0);
        if (parts.size() == 1 && only.via() != null && Objects.equals(only.via().priceName(), row.priceName())) {
            Part further = carried[only.via().index];
            carried[row.index] = further == null
                    ? only
                    : new Part(only.label(), only.amount(), further.via(), only.factor() * further.factor());
        }
    }

    private static void write(Period period, PriceName name, String agent, Part part, Report report) {
        Constraint row = part.via();
        PriceName via = row == null ? NO_PRICE : Objects.requireNonNull(row.priceName());
        report.add(
                TABLE,
                period.name(),
                name.sort(),
                name.place(),
                name.commodity(),
                agent,
                part.label(),
                row == null ? "" : row.basis.period().name(),
                via.sort(),
                via.place(),
                via.commodity(),
                part.amount(),
                part.factor());
    }
}
