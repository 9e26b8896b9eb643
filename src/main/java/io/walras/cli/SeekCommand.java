package io.walras.cli;

import io.walras.engine.Engine;
import io.walras.engine.SolveOptions;
import io.walras.formats.write.ScenarioWriter;
import io.walras.study.seek.Goal;
import io.walras.study.seek.Lever;
import io.walras.study.seek.Seeker;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Overlay;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "seek",
        description = "Sets inputs so that a formula meets a target, or is greatest or least. Writes the results there,"
                + " the variant that gives them, and seek.csv.")
final class SeekCommand implements Callable<Integer> {
    private static final Pattern VARY = Pattern.compile("(.+)=([^=\\]]+?)\\.\\.([^=\\]]+)");
    private static final Pattern TARGET = Pattern.compile("(.+)=([^=\\]]+)");

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArguments scenario;

    @Mixin
    private SolverArguments solver;

    @Mixin
    private ResultFolder results;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "ADDRESS=LOW..HIGH",
            description = "Cells to set, such as roads.capacity[road=Port-Capital]=0..500. Up to ten times.")
    private List<String> vary = List.of();

    @ArgGroup(multiplicity = "1")
    private Aims aims = new Aims();

    static final class Aims {
        @Option(names = "--target", paramLabel = "FORMULA=VALUE", description = "The value for a formula to meet.")
        private @Nullable String target;

        @Option(names = "--maximise", paramLabel = "FORMULA", description = "A formula to make greatest.")
        private @Nullable String maximise;

        @Option(names = "--minimise", paramLabel = "FORMULA", description = "A formula to make least.")
        private @Nullable String minimise;

        Goal goal() {
            if (maximise != null) {
                return new Goal(Goal.Aim.MAXIMISE, maximise, 0);
            }
            if (minimise != null) {
                return new Goal(Goal.Aim.MINIMISE, minimise, 0);
            }
            Matcher parts =
                    parts(TARGET, String.valueOf(target), "--target FORMULA=VALUE, as in summary.emissions=400");
            return new Goal(Goal.Aim.TARGET, parts.group(1).strip(), number(parts.group(2)));
        }
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter messages = spec.commandLine().getErr();
        SolveOptions options = solver.options().withTables(results.tables());
        List<Lever> levers = vary.stream().map(SeekCommand::lever).toList();
        Goal goal = aims.goal();
        List<Layer> layers = scenario.read(messages);
        scenario.refuseToOverwrite(results.path());
        scenario.refuseToOverwrite(variantFolder());
        Seeker.Found found;
        try {
            Seeker seeker = new Seeker(layers, levers, goal);
            scenario.tell(seeker.warnings(), messages);
            found = seeker.seek(options, step -> messages.println(step.describe()));
            scenario.tell(seeker.newFindings(found), messages);
        } catch (BadInputException refusal) {
            scenario.tell(refusal.problems(), messages);
            return ExitStatus.BAD_INPUT;
        }
        write(found, layers, options);
        messages.println(found.message());
        return found.met() ? ExitStatus.OK : ExitStatus.NO_EQUILIBRIUM;
    }

    /** The variant holds any --set too, so that it gives these results by itself. */
    private void write(Seeker.Found found, List<Layer> layers, SolveOptions options) throws IOException {
        results.write(found.run(), options.threads());
        results.write(found.answer());
        for (String table : Engine.catalog().tableNames()) {
            Files.deleteIfExists(variantFolder().resolve(table + ".csv"));
        }
        if (found.variant().isPresent()) {
            Stream<Layer> settings =
                    layers.stream().skip(1).filter(layer -> layer.name().equals(Layer.RUN_SETTINGS));
            new ScenarioWriter(Engine.catalog())
                    .folder(
                            Overlay.flatten(
                                    Engine.catalog(),
                                    Stream.concat(settings, found.variant().stream())
                                            .toList()),
                            variantFolder());
        }
    }

    private Path variantFolder() {
        return results.path().resolve("variant");
    }

    private static Lever lever(String text) {
        Matcher parts = parts(VARY, text, "--vary ADDRESS=LOW..HIGH, as in CarbonPrice=0..100");
        return new Lever(parts.group(1).strip(), number(parts.group(2)), number(parts.group(3)));
    }

    private static Matcher parts(Pattern form, String text, String usage) {
        Matcher parts = form.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(Cell.NOWHERE, Names.quote(text) + " cannot be read. Write " + usage + ".");
        }
        return parts;
    }

    private static double number(String text) {
        double number = Numbers.parse(text.strip());
        if (!Double.isFinite(number)) {
            throw new BadInputException(
                    Cell.NOWHERE, Names.quote(text) + " is not a finite number. Enter one, as in 12.5.");
        }
        return number;
    }
}
