package io.walras.cli;

import io.walras.formats.write.ResultWriter;
import io.walras.study.sample.Sample;
import io.walras.study.sample.Sampler;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "sample",
        description = "Solves draws of the inputs in the table uncertain, and writes the spread of the outcomes.")
final class SampleCommand implements Callable<Integer> {
    /** Enough to keep every thread busy, and few enough that only their figures outlive them. */
    private static final int DRAWS_AT_A_TIME = 500;

    private static final int REPORTS = 10;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArguments scenario;

    @Mixin
    private SolverArguments solver;

    @Option(names = "--draws", required = true, paramLabel = "N", description = "How many draws to solve.")
    private int draws;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same draws. By default: 1.")
    private long seed = 1;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the three tables.")
    private Path out;

    @Override
    public Integer call() throws IOException {
        PrintWriter messages = spec.commandLine().getErr();
        List<Layer> layers = scenario.read(messages);
        scenario.refuseToOverwrite(out);
        List<Sampler.Batch> batches;
        try {
            Sampler sampler = new Sampler(layers, draws, seed);
            scenario.tell(sampler.warnings(), messages);
            batches = solve(sampler, messages);
        } catch (BadInputException refusal) {
            scenario.tell(refusal.problems(), messages);
            return ExitStatus.BAD_INPUT;
        }
        Sample sample = Sample.of(name -> batches.stream()
                .flatMap(batch -> batch.tables().stream())
                .filter(table -> table.name().equals(name))
                .toList());
        ResultWriter.folder(List.of(sample.draws(), sample.outcomes(), sample.spread()), out);
        messages.println(sample.describe());
        batches.stream()
                .map(Sampler.Batch::firstFailure)
                .filter(why -> !why.isEmpty())
                .findFirst()
                .ifPresent(messages::println);
        return sample.solved() > 0 ? ExitStatus.OK : ExitStatus.NO_EQUILIBRIUM;
    }

    private List<Sampler.Batch> solve(Sampler sampler, PrintWriter messages) {
        List<Sampler.Batch> batches = new ArrayList<>();
        int between = Math.max(sampler.batchSize(), draws / REPORTS);
        for (int first = 0; first < draws; first += DRAWS_AT_A_TIME) {
            int before = first;
            batches.add(sampler.solve(
                    first, Math.min(draws, first + DRAWS_AT_A_TIME), false, solver.options(), done -> {
                        if ((before + done) % between == 0 && before + done < draws) {
                            messages.println("Draws done: " + (before + done) + " of " + draws);
                        }
                    }));
        }
        return batches;
    }
}
