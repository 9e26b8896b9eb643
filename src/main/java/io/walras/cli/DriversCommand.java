package io.walras.cli;

import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "drivers",
        description =
                "Solves a scenario, and also writes drivers.csv: the derivative of a formula by every number in it.")
final class DriversCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArguments scenario;

    @Mixin
    private SolverArguments solver;

    @Mixin
    private ResultFolder results;

    @Option(
            names = "--of",
            required = true,
            paramLabel = "FORMULA",
            description = "The result to explain, such as summary.welfare or prices.price[node=Town].")
    private String formula;

    @Override
    public Integer call() throws IOException {
        PrintWriter messages = spec.commandLine().getErr();
        SolveOptions options = solver.options().withTables(results.tables());
        List<Layer> layers = scenario.read(messages);
        scenario.refuseToOverwrite(results.path());
        Drivers drivers;
        try {
            drivers = Engine.drivers(layers, formula, options);
        } catch (BadInputException refusal) {
            scenario.tell(refusal.problems(), messages);
            return ExitStatus.BAD_INPUT;
        }
        results.write(drivers.outcome(), options.threads());
        if (drivers.outcome().verdict() == Outcome.Verdict.SOLVED) {
            results.write(drivers.table());
        }
        return scenario.tell(drivers.outcome(), messages);
    }
}
