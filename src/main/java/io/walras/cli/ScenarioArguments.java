package io.walras.cli;

import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario, variants and settings that a command works on. */
final class ScenarioArguments {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "A folder, zip or workbook of tables, or another tool's network.")
    private String scenario;

    @Parameters(index = "1..*", paramLabel = "VARIANT", description = "Differences to lay over it, in order.")
    private List<String> variants = List.of();

    @Option(names = "--set", paramLabel = "Setting=value", description = "Overrides a setting.")
    private Map<String, String> settings = Map.of();

    @Mixin
    private ReadOptions reading;

    List<Layer> read(PrintWriter messages) {
        List<Layer> layers = new ArrayList<>();
        inputs().forEach(name -> layers.add(reading.read(Engine.catalog(), Path.of(name), messages)));
        if (!settings.isEmpty()) {
            layers.add(Layer.ofSettings(Layer.RUN_SETTINGS, settings));
        }
        return layers;
    }

    /** Results and calibrated variants have files with the names of input tables, such as crops. */
    void refuseToOverwrite(Path out) throws IOException {
        boolean holdsScenario = Files.exists(out.resolve("nodes.csv")) && !holdsResults(out);
        for (String input : inputs()) {
            if (holdsScenario || (Files.exists(out) && Files.isSameFile(out, Path.of(input)))) {
                throw new BadInputException(
                        Cell.NOWHERE,
                        out + " holds input tables, which would be overwritten. Choose another folder for --out.");
            }
        }
    }

    /** Whether a folder has a table that only a run writes. */
    static boolean holdsResults(Path folder) {
        return Engine.resultSchemas().stream()
                .anyMatch(table -> Engine.catalog().table(table.name()).isEmpty()
                        && Files.exists(folder.resolve(table.name() + ".csv")));
    }

    private List<String> inputs() {
        return Stream.concat(Stream.of(scenario), variants.stream()).toList();
    }

    /** Prints problems, naming the variant of each that is in one. */
    void tell(List<Problem> problems, PrintWriter messages) {
        for (Problem problem : problems) {
            int layer = problem.at().layer();
            String text = layer > variants.size()
                    ? "--set: " + problem.message()
                    : (layer == 0 ? "" : variants.get(layer - 1) + ": ") + problem.describe();
            messages.println((problem.isError() ? "error: " : "warning: ") + text);
        }
        messages.flush();
    }

    /** Says how a solve ended, and gives the exit status. */
    int tell(Outcome outcome, PrintWriter messages) {
        tell(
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
}
