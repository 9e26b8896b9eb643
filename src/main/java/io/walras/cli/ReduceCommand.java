package io.walras.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.walras.engine.Engine;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.workspace.reduction.ReducedTime;
import io.walras.workspace.reduction.SeriesFit;
import io.walras.workspace.reduction.TimeReduction;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "reduce",
        description =
                "Writes a variant with longer steps or typical days, and prints as CSV how well each series is kept.")
final class ReduceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArguments scenario;

    @Option(names = "--step", paramLabel = "HOURS", description = "Joins periods into steps of this length.")
    private double step;

    @Option(names = "--days", paramLabel = "N", description = "Replaces each year's days by this many typical days.")
    private int days;

    @Option(
            names = "--consecutive",
            description = "Lets a typical day stand only for days in a row, which suits seasonal storage.")
    private boolean consecutive;

    @Option(
            names = "--peak",
            paramLabel = "SERIES",
            description = "Keeps the day on which this series is highest as it is. May be repeated.")
    private List<String> peaks = List.of();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the variant.")
    private Path out;

    @Override
    public Integer call() throws IOException {
        PrintWriter messages = spec.commandLine().getErr();
        List<Layer> layers = scenario.read(messages);
        scenario.refuseToOverwrite(out);
        ReducedTime reduced;
        try {
            reduced = new TimeReduction(step, days, consecutive, peaks).apply(layers);
        } catch (BadInputException refusal) {
            scenario.tell(refusal.problems(), messages);
            return ExitStatus.BAD_INPUT;
        }
        ScenarioWriter writer = new ScenarioWriter(Engine.catalog());
        writer.folder(reduced.variant(), out);
        reduced.notes().forEach(note -> messages.println("note: " + note));
        messages.flush();
        ByteArrayOutputStream fit = new ByteArrayOutputStream();
        writer.csv(SeriesFit.table(reduced.fits()), fit);
        spec.commandLine().getOut().append(fit.toString(UTF_8)).flush();
        return ExitStatus.OK;
    }
}
