package io.walras.engine;

import io.walras.engine.Outcome.Verdict;
import io.walras.engine.Progress.Phase;
import io.walras.market.Breach;
import io.walras.market.Economy;
import io.walras.market.Finding;
import io.walras.market.History;
import io.walras.market.Horizon;
import io.walras.market.Period;
import io.walras.market.Report;
import io.walras.tables.Aggregation;
import io.walras.tables.Layer;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Stream;

/** One solve from layers to tables, window by window; with perfect foresight there is one window. */
final class Run {
    static final Measure RESIDUAL =
            Measure.of("residual", Aggregation.NONE, "", "The worst relative breach that the check found.");
    static final Measure BUILD_SECONDS =
            Measure.of("build_seconds", Aggregation.NONE, "s", "The time taken to build the model.");
    static final Measure SOLVE_SECONDS =
            Measure.of("solve_seconds", Aggregation.NONE, "s", "The time taken to solve it.");

    private final SolveOptions options;
    private final Problems problems = new Problems();
    private final Worlds worlds;
    private final History history = new History();
    private final Report report = new Report(Agents.RESULTS, Agents.MEASURES);
    private Breach worst = Breach.NONE;
    private long lapStart = System.nanoTime();
    private double buildSeconds;
    private double solveSeconds;

    Run(List<Layer> layers, SolveOptions options) {
        this.options = options;
        options.announce(Phase.BUILDING);
        worlds = Worlds.read(layers, problems);
        problems.throwIfErrors();
        worlds.survey(problems);
    }

    Outcome solve() {
        NavigableSet<Integer> years = Horizon.years(worlds.actual());
        while (!years.isEmpty()) {
            Horizon.Window window = worlds.window(years.first());
            Economy economy = Economy.of(worlds.in(years.first()), window.seen(), history, Agents.ALL);
            Finding finding = search(economy);
            String plan = Horizon.isLimited(worlds.actual()) ? "In the plan made in " + years.first() + ": " : "";
            if (finding instanceof Finding.Impossible impossible) {
                return Outcome.without(
                        Verdict.INFEASIBLE,
                        plan + impossible.message(),
                        Stream.concat(impossible.causes().stream(), problems.list().stream())
                                .toList());
            }
            if (finding instanceof Finding.GaveUp gaveUp) {
                return Outcome.without(Verdict.FAILED, plan + gaveUp.message(), problems.list());
            }
            window.settled().forEach(period -> years.remove(period.year()));
            keep(economy, (Finding.Found) finding, window.settled(), !years.isEmpty());
        }
        return finish();
    }

    private Finding search(Economy economy) {
        buildSeconds += lap();

        Finding finding = options.search(economy);
        solveSeconds += lap();
        return finding;
    }

    private void keep(Economy economy, Finding.Found found, List<Period> settled, boolean goesOn) {
        options.announce(Phase.REPORTING);
        worst = found.breach().size() > worst.size() ? found.breach() : worst;
        report.record(economy, found.equilibrium(), settled, options.threads());
        if (goesOn) {
            economy.settle(found.equilibrium(), settled);
        }
        lapStart = System.nanoTime();
    }

    private Outcome finish() {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put(RESIDUAL.name(), worst.size());
        measures.put(BUILD_SECONDS.name(), Math.rint(buildSeconds * 1000) / 1000);
        measures.put(SOLVE_SECONDS.name(), Math.rint(solveSeconds * 1000) / 1000);
        report.noteOnBlankPrices().ifPresent(problems::add);
        String message =
                "Checked: markets clear, limits hold and no agent could gain by deviating. " + worst.describe();
        return new Outcome(
                Verdict.SOLVED, message, problems.list(), report.finish(worlds.actual(), Agents.CATALOG, measures));
    }

    private double lap() {
        long start = lapStart;
        lapStart = System.nanoTime();
        return (lapStart - start) / 1e9;
    }
}
