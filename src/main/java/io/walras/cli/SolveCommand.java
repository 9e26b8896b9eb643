package io.walras.cli;

import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.formats.write.ResultWriter;
import io.walras.solver.Workers;
import io.walras.solver.qps.Qps;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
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

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    @Option(
            names = "--tables",
            split = ",",
            paramLabel = "NAME",
            description = "Works out and writes only these tables, such as summary,prices. By default: all.")
    private List<String> tables = List.of();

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
        Set<String> written = written();
        List<Layer> layers = scenario.read(messages);
        scenario.refuseToOverwrite(out);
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
        write(outcome, written);
        scenario.tell(
                outcome.findings().stream()
                        .filter(finding -> !outcome.message().contains(finding.message())
                                || finding.at().row() > 0)
                        .toList(),
                messages);
        messages.println((outcome.verdict() == Outcome.Verdict.INFEASIBLE ? "There is no equilibrium. " : "")
                + outcome.message());
        return switch (outcome.verdict()) {
            case SOLVED -> ExitStatus.OK;
            case INFEASIBLE -> ExitStatus.NO_EQUILIBRIUM;
            case FAILED -> ExitStatus.GAVE_UP;
        };
    }

    private Set<String> written() {
        List<String> known =
                Engine.resultSchemas().stream().map(ResultSchema::name).toList();
        return tables.isEmpty()
                ? Set.copyOf(known)
                : tables.stream()
                        .map(asked -> known.stream()
                                .filter(name -> Names.same(name, asked))
                                .findFirst()
                                .orElseThrow(() -> new BadInputException(
                                        Cell.NOWHERE,
                                        "--tables: " + Names.quote(asked) + " is not a result table. "
                                                + Names.suggest(
                                                        asked,
                                                        known,
                                                        "The tables are " + String.join(", ", known) + "."))))
                        .collect(Collectors.toSet());
    }

    /** An earlier run's tables must not pass for this one's. */
    private void write(Outcome outcome, Set<String> written) throws IOException {
        if (ScenarioArguments.holdsResults(out)) {
            for (ResultSchema table : Engine.resultSchemas()) {
                Files.deleteIfExists(out.resolve(table.name() + ".csv"));
            }
        }
        List<ResultTable> longestFirst = outcome.tables().stream()
                .filter(table -> written.contains(table.name()))
                .sorted(Comparator.comparingInt(table -> -table.size()))
                .toList();
        try (Workers workers = new Workers(solver.options().threads())) {
            workers.each(longestFirst.size(), table -> write(longestFirst.get(table)));
        }
        if (geoJson != null && outcome.verdict() == Outcome.Verdict.SOLVED) {
            try (OutputStream file = Files.newOutputStream(geoJson)) {
                ResultWriter.geoJson(outcome.tables(), file);
            }
        }
    }

    private void write(ResultTable table) {
        try {
            ResultWriter.folder(List.of(table), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
