package io.walras.sectors.conversion;

import io.walras.market.equilibrium.FreeLunch;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.market.world.World;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Refuses processes that feed each other and have something left over. One with no inputs at all is a plain source. */
final class ProcessLoops {
    private record Flow(String process, List<String> market, InputRow row, Parameter amount) {}

    private final List<Flow> flows;
    private final List<String> processes;
    private final List<List<String>> markets;

    private ProcessLoops(List<Flow> flows) {
        this.flows = flows;
        processes = flows.stream().map(Flow::process).distinct().toList();
        markets = flows.stream().map(Flow::market).distinct().toList();
    }

    static void check(World world, Problems problems) {
        List<Flow> flows = inCircles(world.rows(Processes.FLOWS).stream()
                .map(row -> new Flow(
                        row.text(Processes.PROCESS), row.entity().key().subList(1, 3), row, row.get(Processes.AMOUNT)))
                .toList());
        if (!flows.isEmpty()) {
            new ProcessLoops(flows).check(world.timeline().periods(), problems);
        }
    }

    /** Leaves out each process that needs something which none of the others makes, until there are no more. */
    private static List<Flow> inCircles(List<Flow> flows) {
        Set<List<String>> made = flows.stream()
                .filter(flow -> ever(flow, amount -> amount > 0))
                .map(Flow::market)
                .collect(Collectors.toSet());
        Map<String, Boolean> supplied = flows.stream()
                .filter(flow -> ever(flow, amount -> amount < 0))
                .collect(Collectors.toMap(Flow::process, flow -> made.contains(flow.market()), Boolean::logicalAnd));
        List<Flow> kept = flows.stream()
                .filter(flow -> supplied.getOrDefault(flow.process(), false))
                .toList();
        return kept.size() == flows.size() ? kept : inCircles(kept);
    }

    private static boolean ever(Flow flow, DoublePredicate test) {
        return !flow.row().periods().where(flow.amount(), test).isEmpty();
    }

    /** If the best amounts of all periods together make no loop, no period's do. */
    private void check(PeriodSet periods, Problems problems) {
        if (loop(flow -> flow.row().periods().stream()
                        .mapToDouble(flow.amount()::at)
                        .max()
                        .orElse(0))
                .isEmpty()) {
            return;
        }
        Set<List<Double>> tried = new HashSet<>();
        for (Period period : periods) {
            ToDoubleFunction<Flow> amount = flow ->
                    flow.row().periods().contains(period) ? flow.amount().at(period) : 0;
            List<String> loop =
                    tried.add(flows.stream().map(amount::applyAsDouble).toList()) ? loop(amount) : List.of();
            if (!loop.isEmpty()) {
                Flow output = flows.stream()
                        .filter(flow -> loop.contains(flow.process()))
                        .max(Comparator.comparingDouble(amount))
                        .orElseThrow();
                problems.error(
                        output.amount().cell(period),
                        "The processes "
                                + Sentences.list(loop.stream().map(Names::quote).toList(), 6)
                                + " form a loop that makes something from nothing in " + Sentences.period(period)
                                + ": together they give back more than they use. Check their amounts, or add the input that they draw on.");
                return;
            }
        }
    }

    private List<String> loop(ToDoubleFunction<Flow> amount) {
        double[][] amounts = new double[processes.size()][markets.size()];
        flows.forEach(flow -> amounts[processes.indexOf(flow.process())][markets.indexOf(flow.market())] +=
                amount.applyAsDouble(flow));
        return IntStream.of(FreeLunch.find(amounts)).mapToObj(processes::get).toList();
    }
}
