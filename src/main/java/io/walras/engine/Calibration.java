package io.walras.engine;

import static io.walras.market.model.Results.label;

import io.walras.calibration.Fitting;
import io.walras.calibration.Misses;
import io.walras.calibration.Observation;
import io.walras.calibration.Observations;
import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.equilibrium.Finding;
import io.walras.market.model.Economy;
import io.walras.market.model.History;
import io.walras.market.model.Results;
import io.walras.market.world.Horizon;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Measure;
import io.walras.tables.Overlay;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The outcome of calibrating.
 *
 * @param variant to lay over the layers that were calibrated
 * @param fit each observation beside what the model gives without the variant and with it
 * @param notes implausible shifts, and the observations that could not be reproduced
 */
public record Calibration(Layer variant, ResultTable fit, List<Problem> notes) {
    private static final int MOST_REFITS = 30;

    private static final ResultSchema FIT = ResultSchema.of("fit", "Observed against modelled.")
            .keyedBy(label("table", "The table of observations."), Results.PERIOD, Results.PLACE, Results.COMMODITY)
            .with(
                    Measure.of("observed", Aggregation.NONE, "", "What was observed."),
                    Measure.of("before", Aggregation.NONE, "", "The model as it was."),
                    Measure.of("after", Aggregation.NONE, "", "The calibrated model."));

    static Calibration of(List<Layer> layers, SolveOptions options) {
        Problems problems = new Problems();
        World world = Worlds.read(layers, problems).actual();
        Horizon.refuse(world, Cell.of(CoreTables.SETTINGS.name()), "calibration", problems);
        List<Observation> observations = Observations.read(world, problems);
        problems.throwIfErrors();

        Problems notes = new Problems();
        Economy economy = economy(world);
        Equilibrium first = solve(economy, options);
        double[] before = Observations.modelled(observations, economy, first);
        Fitting.Result fitted = Fitting.fit(economy, first, observations, options::solve, notes);
        Layer variant = fitted.variant();
        for (int round = 0; !fitted.isExact() && round < MOST_REFITS; round++) {
            World shifted = read(with(layers, variant));
            Economy again = economy(shifted);
            fitted = Fitting.fit(
                    again, solve(again, options), Observations.read(shifted, problems), options::solve, notes);
            variant = Overlay.flatten(AgentTypes.CATALOG, List.of(variant, fitted.variant()));
        }
        double[] after = modelled(with(layers, variant), options);

        ResultBuilder fit = new ResultBuilder(FIT);
        for (int i = 0; i < after.length; i++) {
            Observation seen = observations.get(i);
            fit.add(
                    seen.table().name(),
                    seen.period().name(),
                    seen.place(),
                    seen.commodity(),
                    seen.value(),
                    before[i],
                    after[i]);
        }
        new Misses(observations, after).list(notes);
        return new Calibration(variant, fit.build(), notes.list());
    }

    /** The proof: the variant as written, read and solved like any other. */
    private static double[] modelled(List<Layer> layers, SolveOptions options) {
        World world = read(layers);
        Economy economy = economy(world);
        return Observations.modelled(Observations.read(world, new Problems()), economy, solve(economy, options));
    }

    private static List<Layer> with(List<Layer> layers, Layer variant) {
        return Stream.concat(layers.stream(), Stream.of(variant)).toList();
    }

    private static World read(List<Layer> layers) {
        Problems problems = new Problems();
        World world = Worlds.read(layers, problems).actual();
        problems.throwIfErrors();
        return world;
    }

    private static Economy economy(World world) {
        return Economy.of(world, world.timeline().periods(), new History(), AgentTypes.ALL);
    }

    private static Equilibrium solve(Economy economy, SolveOptions options) {
        Finding finding = options.solve(economy.model());
        if (finding instanceof Finding.Found found) {
            return found.equilibrium();
        }
        throw new BadInputException(
                Cell.NOWHERE, "Calibration needs a scenario that can be solved. " + finding.message());
    }
}
