package io.walras.market.equilibrium;

import io.walras.market.model.Economy;
import io.walras.market.model.Model;
import io.walras.solver.BranchAndBound;
import io.walras.solver.SearchProgress;
import io.walras.solver.Solver;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Settings;
import io.walras.tables.Type.Range;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the best orders in whole units, and then the equilibrium with those orders fixed. */
public final class WholeUnits {
    public static final Setting GAP = Setting.of(
            Sector.BASICS,
            Column.number(
                            "BuildGap",
                            Range.SHARE,
                            "",
                            "With a build_size, the share of the objective within which the best plan is sought.")
                    .orElse(1e-6));

    private WholeUnits() {}

    /** Without whole units this is just the continuous equilibrium. */
    public static Finding solve(
            Model model, EquilibriumSolver continuous, Solver solver, BranchAndBound.Monitor monitor) {
        Economy economy = model.economy();
        Map<Integer, Double> sizes = new TreeMap<>();
        economy.lumpy()
                .forEach((order, size) ->
                        order.periods().forEach(period -> sizes.put(order.column(period), size.at(period))));
        Finding relaxed = continuous.solve(model);
        if (sizes.isEmpty() || !(relaxed instanceof Finding.Found found)) {
            return relaxed;
        }
        int[] columns = sizes.keySet().stream().mapToInt(column -> column).toArray();
        BranchAndBound search = new BranchAndBound(
                found.equilibrium().model().toProgram(),
                columns,
                sizes.values().stream().mapToDouble(size -> size).toArray(),
                solver);
        double[] orders = search.search(economy.settings().number(GAP), monitor).orElse(null);
        if (orders == null) {
            return search.isExhausted()
                    ? impossible(economy)
                    : new Finding.GaveUp("The search found no plan of whole units. Give fewer assets a build_size.");
        }
        economy.hold(
                IntStream.range(0, columns.length).boxed().collect(Collectors.toMap(k -> columns[k], k -> orders[k])));
        Finding priced = continuous.solve(economy.model());
        economy.hold(Map.of());
        return priced instanceof Finding.Found answer
                ? new Finding.Found(answer.equilibrium(), answer.breach(), search.gap())
                : priced;
    }

    private static Finding impossible(Economy economy) {
        String message =
                "The limits can be met, but by no plan of whole units. Make a build_size smaller, or allow more to be built.";
        return new Finding.Impossible(
                message,
                economy.lumpy().entrySet().stream()
                        .filter(order -> !order.getKey().periods().isEmpty())
                        .map(order -> Problem.error(
                                order.getValue().cell(order.getKey().periods().get(0)), message))
                        .toList());
    }

    /** What must be said of a plan with this gap, if it is short of the one asked for. */
    public static Optional<String> shortfall(Settings settings, double gap) {
        return gap > settings.number(GAP)
                ? Optional.of("The search over whole units was stopped, and its best plan kept. Its gap is "
                        + SearchProgress.percent(gap) + ": another plan may be better by that share of the objective.")
                : Optional.empty();
    }

    /** Says what a search that ended at this gap could not prove. */
    public static void warn(Economy economy, double gap, Problems problems) {
        if (!economy.beliefs().isEmpty()) {
            problems.warning(
                    Cell.NOWHERE,
                    "With taxes by value, curved demand or supply, cross prices or yields that follow prices, the model is no single program, so the whole units ordered are only locally best.");
        }
        shortfall(economy.settings(), gap)
                .ifPresent(text -> problems.warning(
                        economy.settings().cell(GAP),
                        text + " To reach BuildGap, search for longer or give fewer assets a build_size."));
    }
}
