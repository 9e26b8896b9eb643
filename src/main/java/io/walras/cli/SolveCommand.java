package io.walras.cli;

import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.formats.write.ResultWriter;
import io.walras.solver.qps.Qps;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Solves a scenario and writes its result tables as CSV. Needs no database.")
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArguments scenario;

    @Mixin
    private SolverArguments solver;

    @Mixin
    private ResultFolder results;

    @Option(names = "--qps", paramLabel = "FILE", description = "Also writes the program, for another solver.")
    private @Nullable Path qps;

    @Option(
            names = "--geojson",
            paramLabel = "FILE",
            description = "Also writes the nodes' prices and the links' flows as GeoJSON.")
    private @Nullable Path geoJson;

    @Override
    public Integer call() throws IOException {
        PrintWriter messages = spec.commandLine().getErr();
        try (SearchWatch watch = new SearchWatch(messages)) {
            return solve(watch.watching(solver.options()), messages);
        }
    }

    private int solve(SolveOptions options, PrintWriter messages) throws IOException {
        Set<String> written = results.tables();
        List<Layer> layers = scenario.read(messages);
        scenario.refuseToOverwrite(results.path());
        Outcome outcome;
        try {
            if (qps != null) {
                Qps.write(Engine.program(layers), qps);
            }
            outcome = Engine.solve(
                    layers,
                    options.withTables(
                            geoJson == null
                                    ? written
                                    : Stream.concat(written.stream(), ResultWriter.GEO_JSON_TABLES.stream())
                                            .collect(Collectors.toSet())));
        } catch (BadInputException refusal) {
            scenario.tell(refusal.problems(), messages);
            return ExitStatus.BAD_INPUT;
        }
        results.write(outcome, options.threads());
        if (geoJson != null && outcome.verdict() == Outcome.Verdict.SOLVED) {
            try (OutputStream file = Files.newOutputStream(geoJson)) {
                ResultWriter.geoJson(outcome.tables(), file);
            }
        }
        return scenario.tell(outcome, messages);
    }
}
