package io.walras.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.walras.engine.Calibration;
import io.walras.engine.Engine;
import io.walras.formats.write.ResultWriter;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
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
        name = "calibrate",
        description = "Writes the variant that reproduces the observed_ tables, and prints the fit as CSV.")
final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArguments scenario;

    @Mixin
    private SolverArguments solver;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the variant.")
    private Path out;

    @Override
    public Integer call() throws IOException {
        PrintWriter messages = spec.commandLine().getErr();
        List<Layer> layers = scenario.read(messages);
        scenario.refuseToOverwrite(out);
        Calibration calibration;
        try {
            calibration = Engine.calibrate(layers, solver.options());
        } catch (BadInputException refusal) {
            scenario.tell(refusal.problems(), messages);
            return ExitStatus.BAD_INPUT;
        }
        new ScenarioWriter(Engine.catalog()).folder(calibration.variant(), out);
        scenario.tell(calibration.notes(), messages);
        ByteArrayOutputStream fit = new ByteArrayOutputStream();
        ResultWriter.csv(calibration.fit(), fit);
        spec.commandLine().getOut().append(fit.toString(UTF_8)).flush();
        return ExitStatus.OK;
    }
}
