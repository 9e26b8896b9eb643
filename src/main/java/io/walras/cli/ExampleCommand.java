package io.walras.cli;

import io.walras.engine.Engine;
import io.walras.engine.Example;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "example", description = "Lists the examples, or writes one with its variants as folders of CSV files.")
final class ExampleCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The example; none lists them.")
    private @Nullable String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DIR",
            description = "A new folder; by default named after the example.")
    private @Nullable Path folder;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        List<Example> examples = Example.all();
        if (name == null) {
            examples.forEach(example -> out.printf("%-19s %s%n", example.name(), example.title()));
        } else {
            write(find(name, examples), folder == null ? Path.of(name) : folder, out);
        }
        out.flush();
        return ExitStatus.OK;
    }

    private static Example find(String name, List<Example> examples) {
        List<String> names = examples.stream().map(Example::name).toList();
        if (!names.contains(name)) {
            throw new BadInputException(
                    Cell.NOWHERE,
                    Names.quote(name) + " is not an example. "
                            + Names.suggest(name, names, "They are " + String.join(", ", names) + "."));
        }
        return examples.get(names.indexOf(name));
    }

    private static void write(Example example, Path folder, PrintWriter out) throws IOException {
        Map<String, Layer> layers = example.byFolder();
        if (layers.keySet().stream().anyMatch(part -> Files.exists(folder.resolve(part)))) {
            throw new BadInputException(
                    Cell.NOWHERE,
                    folder + " holds this example already, perhaps with your changes. Name another folder.");
        }
        for (Map.Entry<String, Layer> layer : layers.entrySet()) {
            new ScenarioWriter(Engine.catalog()).folder(layer.getValue(), folder.resolve(layer.getKey()));
            out.printf(
                    "%-45s %s%n",
                    folder.resolve(layer.getKey()), layer.getValue().name());
        }
    }
}
