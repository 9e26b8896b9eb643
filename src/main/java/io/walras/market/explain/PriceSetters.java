package io.walras.market.explain;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.Columns;
import io.walras.market.model.Matrix;
import io.walras.market.model.Role;
import io.walras.market.model.Rows;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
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

    /**
     * The best comes first.
     *
     * @param outlay on something that is made. The least goes first, so that buyers price a by-product and its maker the main one
     */
    private record Candidate(int entry, Kind kind, double rentShare, double outlay, int column)
            implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            int order = kind != other.kind ? kind.compareTo(other.kind) : Double.compare(rentShare, other.rentShare);
            order = order != 0 ? order : Double.compare(outlay, other.outlay);
            return order != 0 ? order : Integer.compare(column, other.column);
        }
    }

    static final int NO_ONE = -1;

    private final Equilibrium point;
    private final Columns columns;
    private final Rows rows;
    private final Matrix matrix;
    private final int[] setters;
    private final BitSet settled = new BitSet();
    private final IntStream.Builder order = IntStream.builder();
    private final int[] unsettled;
    /** The commodities that someone makes out of others. */
    private final Set<String> made = new HashSet<>();

    private final PriorityQueue<Candidate> ready = new PriorityQueue<>();
    /** The best candidate so far for each price. */
    private final @Nullable Candidate[] best;

    PriceSetters(Equilibrium point) {
        this.point = point;
        columns = point.model().columns();
        rows = point.model().rows();
        matrix = point.model().matrix();
        setters = new int[rows.size()];
        Arrays.fill(setters, NO_ONE);
        best = new Candidate[rows.size()];
        unsettled = new int[columns.size()];
    }

    /** Gives the priced rows, each after those that explain it, as far as that can be. */
    int[] settleAll() {
        for (int entry = 0; entry < matrix.size(); entry++) {
            unsettled[matrix.columnOf(entry)] += isPriced(matrix.rowOf(entry)) ? 1 : 0;
            noteIfMade(entry);
        }
        for (int column = 0; column < columns.size(); column++) {
            offer(column);
        }
        int[] priced = IntStream.range(0, rows.size()).filter(this::isPriced).toArray();
        for (int row : priced) {
            if (point.dual(row) == 0 && !rows.isEquation(row)) {
                settle(row, NO_ONE);
            }
        }
        drain();
        for (int row : priced) {
            if (!settled.get(row)) {
                for (int entry : matrix.row(row)) {
                    if (matrix.coefficient(entry) != 0
                            && !columns.is(matrix.columnOf(entry), Variable.Trait.SCAFFOLD)) {
                        propose(candidate(entry));
                    }
                }
                drain();
            }
        }
        return order.build().toArray();
    }

    /** The entry of the column that sets a row's price. A price of 0 under free disposal needs {@link #NO_ONE}. */
    int of(int row) {
        return setters[row];
    }

    boolean isPriced(int row) {
        return rows.isPriced(row) && point.isDetermined(row);
    }

    private void noteIfMade(int sale) {
        if (matrix.is(sale, Use.PRODUCTION)
                && matrix.coefficient(sale) > 0
                && matrix.lengthOfColumn(matrix.columnOf(sale)) > 1) {
            for (int purchase : matrix.column(matrix.columnOf(sale))) {
                if (matrix.isTrade(purchase)
                        && matrix.coefficient(purchase) < 0
                        && !commodity(purchase).equals(commodity(sale))) {
                    made.add(commodity(sale));
                }
            }
        }
    }

    private String commodity(int entry) {
        return rows.constraint(matrix.rowOf(entry)).commodity();
    }

    private void propose(Candidate candidate) {
        int row = matrix.rowOf(candidate.entry());
        if (best[row] == null || candidate.compareTo(best[row]) < 0) {
            best[row] = candidate;
            ready.add(candidate);
        }
    }

    private void drain() {
        while (!ready.isEmpty()) {
            int entry = ready.remove().entry();
            if (!settled.get(matrix.rowOf(entry))) {
                settle(matrix.rowOf(entry), entry);
            }
        }
    }

    private void settle(int row, int setter) {
        settled.set(row);
        setters[row] = setter;
        order.add(row);
        for (int entry : matrix.row(row)) {
            int column = matrix.columnOf(entry);
            unsettled[column]--;
            if (columns.is(column, Variable.Trait.POOL) && matrix.coefficient(entry) < 0 && isActive(column)) {
                IntStream.of(matrix.column(column))
                        .filter(this::isOpen)
                        .forEach(sale -> propose(new Candidate(sale, Kind.POOL, -matrix.coefficient(sale), 0, column)));
            }
            offer(column);
        }
    }

    private void offer(int column) {
        if (unsettled[column] == 1 && isActive(column)) {
            for (int entry : matrix.column(column)) {
                if (isOpen(entry)) {
                    propose(candidate(entry));
                }
            }
        }
    }

    private boolean isOpen(int entry) {
        return matrix.coefficient(entry) != 0 && isPriced(matrix.rowOf(entry)) && !settled.get(matrix.rowOf(entry));
    }

    private boolean isActive(int column) {
        return !columns.is(column, Variable.Trait.SCAFFOLD)
                && !columns.isFixed(column)
                && (point.value(column) != 0 || (point.isTight(column) && !meetsABlankPrice(column)));
    }

    /** An idle link to a market without a price may just break even, but only at a price that means nothing. */
    private boolean meetsABlankPrice(int column) {
        return IntStream.of(matrix.column(column))
                .map(matrix::rowOf)
                .anyMatch(row -> rows.isMarket(row) && !point.isDetermined(row));
    }

    private Candidate candidate(int own) {
        int column = matrix.columnOf(own);
        boolean atBound = !point.isTight(column);
        double rent = Math.abs(point.rent(column));
        int prices = 0;
        for (int entry : matrix.column(column)) {
            if (rows.isPriced(matrix.rowOf(entry))) {
                prices++;
            } else {
                rent += earning(entry);
            }
        }
        double share = rent == 0 ? 0 : rent / earning(own);
        Kind kind = kind(own, atBound, share < Equilibrium.TELLING, prices > 1);
        boolean buysAProduct = kind == Kind.MARGINAL_BUYER && made.contains(commodity(own));
        return new Candidate(own, kind, share, buysAProduct ? earning(own) * point.value(column) : 0, column);
    }

    private double earning(int entry) {
        return Math.abs(matrix.coefficient(entry) * point.dual(matrix.rowOf(entry)));
    }

    private boolean hasMoreTellingSeller(int own) {
        int column = matrix.columnOf(own);
        boolean bare = point.model().payments().of(column).length == 1 && matrix.lengthOfColumn(column) == 1;
        return matrix.isTrade(own)
                && (made.contains(commodity(own))
                        || (bare
                                && IntStream.of(matrix.row(matrix.rowOf(own)))
                                        .anyMatch(
                                                entry -> matrix.is(entry, Use.TRANSPORT) && point.amount(entry) > 0)));
    }

    private Kind kind(int own, boolean atBound, boolean rentFree, boolean linksPrices) {
        int column = matrix.columnOf(own);
        boolean sells = point.amount(own) > 0;
        boolean sloped = point.model().payments().slopeOfColumn(column) != 0;
        if (!isActive(column) || columns.is(column, Variable.Trait.POOL)) {
            return Kind.OTHER;
        }
        if (rentFree && (sells || !matrix.isTrade(own))) {
            return !linksPrices && sloped && hasMoreTellingSeller(own) ? Kind.FOLLOWER : Kind.MARGINAL_SELLER;
        }
        if (sells) {
            return atBound && !matrix.is(own, Use.TRANSPORT)
                    ? Kind.SELLER_AT_CAPACITY
                    : Kind.SELLER_WITH_A_SHARED_LIMIT;
        }
        if (columns.agent(column).role() == Role.CONSUMER) {
            return atBound ? Kind.OTHER : rentFree && !sloped ? Kind.BUYER_AT_A_FIXED_PRICE : Kind.MARGINAL_BUYER;
        }
        if (!rentFree || !linksPrices) {
            return Kind.OTHER;
        }
        return matrix.is(own, Use.CONSUMPTION) ? Kind.MARGINAL_BUYER : Kind.MARGINAL_RESELLER;
    }
}
