package io.walras.engine;

import io.walras.engine.Outcome.Verdict;
import io.walras.engine.Progress.Phase;
import io.walras.market.accounts.LiveResults;
import io.walras.market.accounts.Report;
import io.walras.market.equilibrium.Breach;
import io.walras.market.equilibrium.Circulations;
import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.equilibrium.Finding;
import io.walras.market.equilibrium.PriceRanges;
import io.walras.market.equilibrium.WholeUnits;
import io.walras.market.formula.Evaluation;
import io.walras.market.model.Economy;
import io.walras.market.model.History;
import io.walras.market.model.Model;
import io.walras.market.world.Horizon;
import io.walras.market.world.PeriodSet;
import io.walras.solver.Solver;
import io.walras.tables.Aggregation;
import io.walras.tables.Layer;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.ResultTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.Stream;

/** One solve from layers to tables, window by window; with perfect foresight there is one window. */
final class RollingHorizon {
    static final Measure RESIDUAL =
            Measure.of("residual", Aggregation.NONE, "", "The worst relative breach that the check found.");
    static final Measure BUILD_SECONDS =
            Measure.of("build_seconds", Aggregation.NONE, "s", "The time taken to build the model.");
    static final Measure SOLVE_SECONDS =
            Measure.of("solve_seconds", Aggregation.NONE, "s", "The time taken to solve it.");

    static final Measure BUILD_GAP = Measure.of(
            "build_gap",
            Aggregation.NONE,
            "",
            "With whole units: the share of the objective by which another plan might be better.");

    private final SolveOptions options;
    private final Problems problems = new Problems();
    private final Worlds worlds;
    private final History history;
    private final boolean traced;
    private final List<LiveResults.Plan> plans = new ArrayList<>();
    private final Report report;
    private Breach worst = Breach.NONE;
    private long lapStart = System.nanoTime();
    private double gap = Double.NaN;
    private double buildSeconds;
    private double solveSeconds;

    /** A traced run keeps each answer, for its derivatives. */
    RollingHorizon(List<Layer> layers, SolveOptions options, boolean traced) {
        this.traced = traced;
        history = new History(traced);
        this.options = options;
        options.announce(Phase.BUILDING);
        worlds = Worlds.read(layers, problems);
        worlds.survey(problems);
        problems.throwIfErrors();
        Set<String> sources = isWanted(Indicators.RESULTS.name()) ? Indicators.sources(worlds.actual()) : Set.of();
        report = new Report(
                AgentTypes.RESULTS.stream()
                        .filter(table -> !table.equals(Indicators.RESULTS)
                                && (isWanted(table.name()) || sources.contains(table.name())))
                        .toList(),
                AgentTypes.MEASURES);
    }

    Worlds worlds() {
        return worlds;
    }

    List<LiveResults.Plan> plans() {
        return plans;
    }

    private boolean isWanted(String table) {
        return table.equals(Report.SUMMARY.name()) || options.tables().test(table);
    }

    Outcome solve() {
        NavigableSet<Integer> years = Horizon.years(worlds.actual());
        while (!years.isEmpty()) {
            Horizon.Window window = worlds.window(years.first());
            Economy economy = Economy.of(worlds.in(years.first()), window.seen(), history, AgentTypes.ALL);
            Finding finding = search(economy);
            if (!(finding instanceof Finding.Found) && economy.dropPrecautions()) {
                finding = search(economy);
            }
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
        Model model = economy.model();
        buildSeconds += lap();
        Finding finding = options.solve(model);
        solveSeconds += lap();
        return finding;
    }

    private void keep(Economy economy, Finding.Found found, PeriodSet settled, boolean goesOn) {
        options.announce(Phase.REPORTING);
        worst = found.breach().size() > worst.size() ? found.breach() : worst;
        Equilibrium answer = found.equilibrium();
        if (!Double.isNaN(found.gap())) {
            gap = Double.isNaN(gap) ? found.gap() : Math.max(gap, found.gap());
            WholeUnits.warn(economy, found.gap(), problems);
        }
        report.record(answer, settled, options.threads(), () -> {
            economy.review(answer, settled, problems);
            new Circulations(answer).warn(settled, problems);
            PriceRanges.warn(answer, settled, Solver.quiet(), problems);
        });
        if (traced) {
            plans.add(new LiveResults.Plan(answer, settled));
        }
        if (goesOn) {
            economy.settle(answer, settled);
        }
        lapStart = System.nanoTime();
    }

    private Outcome finish() {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put(RESIDUAL.name(), worst.size());
        measures.put(BUILD_SECONDS.name(), Math.rint(buildSeconds * 1000) / 1000);
        measures.put(SOLVE_SECONDS.name(), Math.rint(solveSeconds * 1000) / 1000);
        if (!Double.isNaN(gap)) {
            measures.put(BUILD_GAP.name(), gap);
        }
        ResolvedInputs.record(worlds.actual(), report);
        report.noteOnBlankPrices().ifPresent(problems::add);
        String message = WholeUnits.shortfall(worlds.actual().settings(), gap)
                        .map(text -> text + " ")
                        .orElse("") + "Checked: markets clear, limits hold and no agent could gain by deviating. "
                + worst.describe();
        return new Outcome(
                Verdict.SOLVED, message, problems.list(), withIndicators(report.finish(worlds.actual(), measures)));
    }

    /** The tables that were worked out only for the indicators are dropped. */
    private List<ResultTable> withIndicators(List<ResultTable> tables) {
        List<ResultTable> wanted = new ArrayList<>(tables);
        wanted.removeIf(table -> !isWanted(table.name()));
        if (isWanted(Indicators.RESULTS.name())) {
            Evaluation evaluation = new Formulas(worlds.actual())
                    .on(name -> tables.stream()
                            .filter(table -> table.name().equals(name))
                            .findFirst());
            wanted.add(Indicators.evaluate(worlds.actual(), evaluation));
        }
        return wanted;
    }

    private double lap() {
        long start = lapStart;
        lapStart = System.nanoTime();
        return (lapStart - start) / 1e9;
    }
}
