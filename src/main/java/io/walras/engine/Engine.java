package io.walras.engine;

import io.walras.market.accounts.Report;
import io.walras.market.model.Economy;
import io.walras.market.model.History;
import io.walras.market.world.Horizon;
import io.walras.sectors.common.Kinds;
import io.walras.solver.Program;
import io.walras.tables.Catalog;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import io.walras.tables.ResultCatalog;
import io.walras.tables.ResultSchema;
import java.util.List;
import java.util.stream.Stream;

/** The way in: checks and solves a scenario, given as its layers with the root first. */
public final class Engine {

    private Engine() {}

    /** Every input table and setting. */
    public static Catalog catalog() {
        return AgentTypes.CATALOG;
    }

    /** The keys, units and meanings of the result tables. */
    public static List<ResultSchema> resultSchemas() {
        return Stream.concat(Stream.of(Report.SUMMARY), AgentTypes.RESULTS.stream())
                .toList();
    }

    /** All that is declared about results, for those who show them. */
    public static ResultCatalog resultCatalog() {
        return new ResultCatalog(
                resultSchemas(),
                Stream.of(
                                Report.MEASURES,
                                AgentTypes.MEASURES,
                                Report.APPRAISAL,
                                List.of(
                                        RollingHorizon.RESIDUAL,
                                        RollingHorizon.BUILD_SECONDS,
                                        RollingHorizon.SOLVE_SECONDS,
                                        RollingHorizon.BUILD_GAP))
                        .flatMap(List::stream)
                        .toList(),
                Kinds.RATES);
    }

    /** The release, and a digest of the code that computes results: equal versions give equal answers. */
    public static String version() {
        return Version.TEXT;
    }

    /** Every error and warning, without solving. */
    public static List<Problem> check(List<Layer> layers) {
        return check(layers, new Problems()).list();
    }

    /** The same, into a collector that can also tell their causes. */
    public static Problems check(List<Layer> layers, Problems problems) {
        Worlds.read(layers, problems).survey(problems);
        return problems;
    }

    /**
     * Finds the equilibrium, or the reason why there is none.
     *
     * @throws BadInputException with every problem, if any is an error
     */
    public static Outcome solve(List<Layer> layers, SolveOptions options) {
        return new RollingHorizon(layers, options, false).solve();
    }

    /**
     * Solves, and differentiates a formula by every number in the scenario.
     *
     * @throws BadInputException with every problem, if any is an error or the formula cannot be used
     */
    public static Drivers drivers(List<Layer> layers, String formula, SolveOptions options) {
        return Drivers.of(layers, formula, options);
    }

    /**
     * Finds the variant that reproduces the tables of observations.
     *
     * @throws BadInputException with every problem, if any is an error or the scenario has no equilibrium
     */
    public static Calibration calibrate(List<Layer> layers, SolveOptions options) {
        return Calibration.of(layers, options);
    }

    /**
     * The program that a solve starts with, for another solver.
     *
     * @throws BadInputException with every problem, if any is an error
     */
    public static Program program(List<Layer> layers) {
        Problems problems = new Problems();
        Worlds worlds = Worlds.read(layers, problems);
        problems.throwIfErrors();
        int year = Horizon.years(worlds.actual()).first();
        return Economy.of(worlds.in(year), worlds.window(year).seen(), new History(), AgentTypes.ALL)
                .model()
                .toProgram();
    }
}
