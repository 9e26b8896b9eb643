package io.walras.engine;

import io.walras.market.model.Columns;
import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import io.walras.market.model.PriceName;
import io.walras.market.model.Role;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodities;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.tables.Entity;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Warns of what is odd in the shape of an economy, before any solving. */
final class ConnectivityCheck {
    private final Model model;
    private final Columns columns;
    private final Matrix matrix;
    private final BitSet supplied = new BitSet();

    private ConnectivityCheck(Model model) {
        this.model = model;
        columns = model.columns();
        matrix = model.matrix();
    }

    static void warn(Model model, Problems problems) {
        ConnectivityCheck check = new ConnectivityCheck(model);
        check.warnOfLoneNodes(problems);
        check.traceSupply();
        check.warnOfUnservedDemand(problems);
    }

    private void warnOfLoneNodes(Problems problems) {
        World world = model.economy().world();
        Set<String> joined = new HashSet<>();
        for (int entry = 0; entry < matrix.size(); entry++) {
            if (matrix.is(entry, Use.TRANSPORT) || tradesElsewhere(entry)) {
                joined.add(model.rows().priceName(matrix.rowOf(entry)).place());
            }
        }
        for (Entity node : world.table(Places.NODES).entities()) {
            String name = node.key().get(0);
            if (world.places().nodes().size() > 1
                    && !joined.contains(name)
                    && !world.places().isInAZone(name)) {
                problems.warning(
                        node.origin(),
                        Names.quote(name)
                                + " is not connected: no road, line or pipe reaches it, so it trades with no other node.");
            }
        }
    }

    /** A process joins the nodes of its flows. */
    private boolean tradesElsewhere(int entry) {
        return matrix.isTrade(entry)
                && columns.agent(matrix.columnOf(entry)).place().isEmpty()
                && IntStream.of(matrix.column(matrix.columnOf(entry)))
                                .filter(matrix::isTrade)
                                .mapToObj(trade -> model.rows().priceName(matrix.rowOf(trade)))
                                .filter(name -> name.sort().equals(PriceName.WHOLESALE))
                                .map(PriceName::place)
                                .distinct()
                                .count()
                        > 1;
    }

    /** A market is supplied when someone can sell there who needs nothing from a market that is not. */
    private void traceSupply() {
        BitSet open = new BitSet();
        open.set(0, columns.size());
        for (int next = 0; !open.isEmpty(); ) {
            int column = open.nextSetBit(next) < 0 ? open.nextSetBit(0) : open.nextSetBit(next);
            open.clear(column);
            next = column;
            if (!columns.is(column, Variable.Trait.SCAFFOLD)) {
                supply(column, 1, open);
                supply(column, -1, open);
            }
        }
    }

    private void supply(int column, int direction, BitSet open) {
        if ((direction > 0 ? columns.upper(column) > 0 : columns.lower(column) < 0) && canBuy(column, direction)) {
            for (int entry : matrix.column(column)) {
                int row = matrix.rowOf(entry);
                if (matrix.isTrade(entry) && direction * matrix.coefficient(entry) > 0 && !supplied.get(row)) {
                    supplied.set(row);
                    for (int other : matrix.row(row)) {
                        open.set(matrix.columnOf(other));
                    }
                }
            }
        }
    }

    private boolean canBuy(int column, int direction) {
        for (int entry : matrix.column(column)) {
            if (matrix.isTrade(entry)
                    && direction * matrix.coefficient(entry) < 0
                    && !supplied.get(matrix.rowOf(entry))) {
                return false;
            }
        }
        return true;
    }

    private void warnOfUnservedDemand(Problems problems) {
        IntStream.range(0, columns.size())
                .filter(column -> columns.agent(column).role() == Role.CONSUMER
                        && columns.upper(column) > 0
                        && IntStream.of(matrix.column(column)).anyMatch(matrix::isTrade))
                .boxed()
                .collect(Collectors.groupingBy(columns::agent, LinkedHashMap::new, Collectors.toList()))
                .forEach((consumer, purchases) -> {
                    if (purchases.stream().noneMatch(purchase -> canBuy(purchase, 1))) {
                        problems.warning(
                                columns.bound(purchases.get(0), false).source().in(Commodities.COMMODITY.name()),
                                "No supply of " + consumer.commodity() + " can reach " + consumer.place()
                                        + ". Add a producer, or a link to a node that has one.");
                    }
                });
    }
}
