package io.walras.market;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses, for each price, the decision whose margin explains it. Any active decision gives a true equation; the aim is
 * a chain that leads upstream to a cost and never in a circle. So prices are settled one by one, each from a decision
 * whose other prices are settled already, the most telling kind of decision first.
 */
final class PriceSetters {
    /** From the most telling to the least. */
    private enum Kind {
        MARGINAL_SELLER,
        BUYER_AT_A_FIXED_PRICE,
        SELLER_WITH_A_SHARED_LIMIT,
        POOL,
        MARGINAL_RESELLER,
        SELLER_AT_CAPACITY,
        /** Its rising cost only restates the price, where a maker or a carrier would lead on to other markets. */
        FOLLOWER,
        MARGINAL_BUYER,
        OTHER
    }

    /** The best comes first. */
    private record Candidate(Term term, Kind kind, double rentShare, int variable) implements Comparable<Candidate> {
        Candidate(Term term, Kind kind, double rentShare) {
            this(term, kind, rentShare, term.variable.index);
        }

        @Override
        public int compareTo(Candidate other) {
            int order = kind != other.kind ? kind.compareTo(other.kind) : Double.compare(rentShare, other.rentShare);
            return order != 0 ? order : Integer.compare(variable, other.variable);
        }
    }

    private final Equilibrium point;
    private final @Nullable Term[] setters;
    private final BitSet settled = new BitSet();
    private final List<Constraint> order = new ArrayList<>();
    private final int[] unsettled;
    /** The commodities that someone makes out of others. */
    private final Set<String> made = new HashSet<>();

    private final PriorityQueue<Candidate> ready = new PriorityQueue<>();
    /** The best candidate so far for each price. */
    private final @Nullable Candidate[] best;

    PriceSetters(Equilibrium point) {
        this.point = point;
        setters = new Term[point.y.length];
        best = new Candidate[point.y.length];
        unsettled = new int[point.x.length];
        List<Constraint> priced =
                point.model.constraints.stream().filter(this::isPriced).toList();
        priced.forEach(row -> row.terms.forEach(term -> unsettled[term.variable.index]++));
        point.model.variables.forEach(this::noteIfMaker);
        point.model.variables.forEach(this::offer);
        priced.stream()
                .filter(row -> point.y[row.index] == 0 && row.lower != row.upper)
                .forEach(row -> settle(row, null));
        drain();
        for (Constraint row : priced) {
            if (!settled.get(row.index)) {
                row.terms.stream()
                        .filter(term -> term.coefficient != 0 && !term.variable.scaffold)
                        .map(this::candidate)
                        .forEach(this::propose);
                drain();
            }
        }
    }

    /** The priced rows, each after those that explain it, as far as that can be. */
    List<Constraint> inOrder() {
        return order;
    }

    /** Empty for a price of 0 under free disposal, which needs no one. */
    Optional<Term> of(Constraint row) {
        return Optional.ofNullable(setters[row.index]);
    }

    boolean isPriced(Constraint row) {
        return row.priceName() != null && point.isDetermined(row);
    }

    private void noteIfMaker(Variable variable) {
        for (Term sale : variable.terms) {
            if (sale.is(Use.PRODUCTION)
                    && sale.coefficient > 0
                    && buysOtherThan(sale.constraint.commodity(), variable)) {
                made.add(sale.constraint.commodity());
            }
        }
    }

    private static boolean buysOtherThan(String commodity, Variable variable) {
        for (Term purchase : variable.terms) {
            if (purchase.constraint instanceof Market input
                    && purchase.coefficient < 0
                    && !input.commodity().equals(commodity)) {
                return true;
            }
        }
        return false;
    }

    private void propose(Candidate candidate) {
        int row = candidate.term().constraint.index;
        if (best[row] == null || candidate.compareTo(best[row]) < 0) {
            best[row] = candidate;
            ready.add(candidate);
        }
    }

    private void drain() {
        while (!ready.isEmpty()) {
            Term term = ready.remove().term();
            if (!settled.get(term.constraint.index)) {
                settle(term.constraint, term);
            }
        }
    }

    private void settle(Constraint row, @Nullable Term setter) {
        settled.set(row.index);
        setters[row.index] = setter;
        order.add(row);
        for (Term term : row.terms) {
            unsettled[term.variable.index]--;
            if (term.variable.pools && term.coefficient < 0 && isActive(term.variable)) {
                term.variable.terms.stream()
                        .filter(this::isOpen)
                        .forEach(sale -> propose(new Candidate(sale, Kind.POOL, -sale.coefficient)));
            }
            offer(term.variable);
        }
    }

    private void offer(Variable variable) {
        if (unsettled[variable.index] == 1 && isActive(variable)) {
            for (Term term : variable.terms) {
                if (isOpen(term)) {
                    propose(candidate(term));
                }
            }
        }
    }

    private boolean isOpen(Term term) {
        return term.coefficient != 0 && isPriced(term.constraint) && !settled.get(term.constraint.index);
    }

    private boolean isActive(Variable variable) {
        return !variable.scaffold && !variable.isFixed() && (point.x[variable.index] != 0 || point.isTight(variable));
    }

    private Candidate candidate(Term own) {
        Variable variable = own.variable;
        boolean atBound = !point.isTight(variable);
        double rent = atBound ? Math.abs(point.gauge.loss[variable.index]) : 0;
        int prices = 0;
        for (Term term : variable.terms) {
            if (term.constraint.priceName() == null) {
                rent += Math.abs(term.coefficient * point.y[term.constraint.index]);
            } else {
                prices++;
            }
        }
        double share = rent == 0 ? 0 : rent / Math.abs(own.coefficient * point.y[own.constraint.index]);
        return new Candidate(own, kind(own, atBound, share < Equilibrium.TELLING, prices > 1), share);
    }

    private boolean hasMoreTellingSeller(Term own) {
        if (!(own.constraint instanceof Market market)) {
            return false;
        }
        boolean bare = own.variable.payments.size() == 1 && own.variable.terms.size() == 1;
        return made.contains(market.commodity())
                || (bare
                        && market.terms.stream()
                                .anyMatch(term ->
                                        term.is(Use.TRANSPORT) && term.coefficient * point.x[term.variable.index] > 0));
    }

    private Kind kind(Term own, boolean atBound, boolean rentFree, boolean linksPrices) {
        Variable variable = own.variable;
        double x = point.x[variable.index];
        boolean sells = own.coefficient * x > 0;
        if (!isActive(variable) || variable.pools) {
            return Kind.OTHER;
        }
        if (rentFree && (sells || own.constraint instanceof Limit)) {
            return !linksPrices && variable.slope() != 0 && hasMoreTellingSeller(own)
                    ? Kind.FOLLOWER
                    : Kind.MARGINAL_SELLER;
        }
        if (sells) {
            return atBound && !own.is(Use.TRANSPORT) ? Kind.SELLER_AT_CAPACITY : Kind.SELLER_WITH_A_SHARED_LIMIT;
        }
        if (variable.actor.role() == Role.CONSUMER) {
            return atBound
                    ? Kind.OTHER
                    : rentFree && variable.slope() == 0 ? Kind.BUYER_AT_A_FIXED_PRICE : Kind.MARGINAL_BUYER;
        }
        if (!rentFree || !linksPrices) {
            return Kind.OTHER;
        }
        return own.is(Use.CONSUMPTION) ? Kind.MARGINAL_BUYER : Kind.MARGINAL_RESELLER;
    }
}
