package io.walras.cli;

import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.formats.write.ResultWriter;
import io.walras.solver.Workers;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where a command writes a solve's tables, and which. */
final class ResultFolder {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    @Option(
            names = "--tables",
            split = ",",
            paramLabel = "NAME",
            description = "Works out and writes only these tables, such as summary,prices. By default: all.")
    private List<String> tables = List.of();

    Path path() {
        return out;
    }

    Set<String> tables() {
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
    void write(Outcome outcome, int threads) throws IOException {
        if (ScenarioArguments.holdsResults(out)) {
            for (ResultSchema table : Stream.concat(Engine.resultSchemas().stream(), Stream.of(Drivers.SCHEMA))
                    .toList()) {
                Files.deleteIfExists(out.resolve(table.name() + ".csv"));
            }
        }
        Set<String> wanted = tables();
        List<ResultTable> longestFirst = outcome.tables().stream()
                .filter(table -> wanted.contains(table.name()))
                .sorted(Comparator.comparingInt(table -> -table.size()))
                .toList();
        try (Workers workers = new Workers(threads)) {
            workers.each(longestFirst.size(), table -> write(longestFirst.get(table)));
        }
    }

    void write(ResultTable table) {
        try {
            ResultWriter.folder(List.of(table), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
