package io.walras.market.accounts;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.AgentId;
import io.walras.market.model.Constraint;
import io.walras.market.model.Market;
import io.walras.market.model.Model;
import io.walras.market.model.Payments;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Unknown;
import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The books. Each agent's profit comes from its own trades and payments, and each surplus from its agents' profits.
 * Welfare comes from benefits and costs alone, so that it equals their sum only if the markets really clear.
 */
final class Ledger {
    /** An agent's accounts over the whole run. */
    static final class Book {
        final Balance revenue = new Balance();
        final Balance spending = new Balance();

        /** What it pays the government of its own region. */
        final Balance taxes = new Balance();

        final Map<String, Parameter> regions;

        Book(Map<String, Parameter> regions) {
            this.regions = regions;
        }

        Parameter profit() {
            return Parameter.computed(
                    period -> Math.abs(revenue.amount - spending.amount) < Equilibrium.NOISE * revenue.amount
                            ? 0
                            : revenue.amount - spending.amount,
                    revenue.minus(spending)::differentiate);
        }
    }

    /** All agents' accounts in one period, weighted. */
    static final class Page {
        final Balance benefit = new Balance();
        final Balance cost = new Balance();
        private final Map<Role, Balance> byRole = new EnumMap<>(Role.class);

        Balance of(Role role) {
            return byRole.computeIfAbsent(role, unused -> new Balance());
        }
    }

    final Map<AgentId, Book> books = new LinkedHashMap<>();

    /** By the period's position, as before a surprise the periods are those of another world. */
    final Map<Integer, Page> pages = new HashMap<>();

    /** The taxes that go to a named region, whoever pays them. */
    final Map<String, Balance> treasuries = new LinkedHashMap<>();

    void record(Equilibrium point, PeriodSet periods) {
        new Posting(point, periods, null).postAll();
    }

    /** Passes the derivatives by the accounts on to what was recorded of this answer. */
    void differentiate(Equilibrium point, PeriodSet periods, Partials partials) {
        new Posting(point, periods, partials).postAll();
    }

    /** One pass over an answer's money. Forwards it adds each gain to its accounts; backwards it gathers their seeds. */
    private final class Posting {
        private final Equilibrium point;
        private final Model model;
        private final PeriodSet periods;
        private final @Nullable Partials partials;
        private final List<Page> open;

        private AgentId agent = AgentId.GOVERNMENT;

        /** A block's columns come in a row, so the last book opened is nearly always the next. */
        private @Nullable Book book;

        private double gain;
        private double seed;

        Posting(Equilibrium point, PeriodSet periods, @Nullable Partials partials) {
            this.point = point;
            this.periods = periods;
            this.partials = partials;
            model = point.model();
            open = periods.stream()
                    .map(period -> pages.computeIfAbsent(period.position(), unused -> new Page()))
                    .toList();
        }

        void postAll() {
            for (int column = 0; column < model.columns().size(); column++) {
                if (!agent.equals(model.columns().agent(column))) {
                    agent = model.columns().agent(column);
                    book = null;
                }
                for (int entry : model.matrix().column(column)) {
                    postEntry(column, entry);
                }
                for (int payment : model.payments().of(column)) {
                    postPayment(column, payment);
                }
            }
        }

        private void postEntry(int column, int entry) {
            int row = model.matrix().rowOf(entry);
            Period period = model.rows().period(row);
            Constraint constraint = model.rows().constraint(row);
            if (!periods.contains(period) || !constraint.movesMoneyOf(agent)) {
                return;
            }
            Parameter price = model.rows().paid(point, row);
            begin(point.amount(entry) * price.at(period));
            if (constraint instanceof Market market) {
                earn(period);
                if (market.isSuppliedByGovernment()) {
                    enter(book().taxes, -1);
                }
            } else {
                tax(due(column, row), constraint.levy().orElseThrow().region());
            }
            if (partials != null && seed != 0) {
                Unknown.amount(point, entry).times(price).differentiate(period, seed, partials);
            }
        }

        /** A levy on a sum over a year or a path falls due as each part of that sum is decided. */
        private Period due(int column, int row) {
            Period decided = model.columns().period(column);
            Period last = model.rows().period(row);
            TimeWeight weight = model.rows().constraint(row).weight();
            return periods.contains(decided)
                            && (weight == TimeWeight.PATH
                                    || (weight == TimeWeight.ONCE && decided.year() == last.year()))
                    ? decided
                    : last;
        }

        private void postPayment(int column, int payment) {
            Payments payments = model.payments();
            Period period = payments.period(payment);
            Term term = payments.term(payment);
            if (!periods.contains(period) || term.kind() == Term.Kind.PERCEIVED) {
                return;
            }
            begin(-payments.spending(payment, point.value(column)));
            if (term.kind() == Term.Kind.TAX) {
                tax(period, term.region());
            } else {
                earn(period);
                enter(
                        term.kind() == Term.Kind.COST ? page(period).cost : page(period).benefit,
                        term.kind() == Term.Kind.COST ? -1 : 1);
            }
            if (partials != null && seed != 0) {
                payments.differentiate(payment, point.value(column), 0, -seed, partials);
                partials.add(
                        Unknown.quantity(point, column),
                        period,
                        -seed * payments.marginal(payment, point.value(column)));
            }
        }

        private void begin(double nextGain) {
            gain = nextGain;
            seed = 0;
        }

        private void tax(Period period, Optional<String> region) {
            credit(bookOf(AgentId.GOVERNMENT), -1);
            enter(page(period).of(Role.GOVERNMENT), -1);
            enter(
                    region.isEmpty() ? book().taxes : treasuries.computeIfAbsent(region.get(), unused -> new Balance()),
                    -1);
            earn(period);
        }

        private void earn(Period period) {
            credit(book(), 1);
            enter(page(period).of(agent.role()), 1);
        }

        private void credit(Book to, int sign) {
            enter(sign * gain > 0 ? to.revenue : to.spending, sign * gain > 0 ? sign : -sign);
        }

        private void enter(Balance account, int sign) {
            if (partials == null) {
                account.amount += sign * gain;
            } else {
                seed += sign * account.seed;
            }
        }

        private Page page(Period period) {
            return open.get(periods.indexOf(period));
        }

        private Book book() {
            book = book == null ? bookOf(agent) : book;
            return book;
        }

        private Book bookOf(AgentId owner) {
            return books.computeIfAbsent(
                    owner, unused -> new Book(model.economy().regionsOf(owner)));
        }
    }
}
