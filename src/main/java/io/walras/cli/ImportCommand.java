package io.walras.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.walras.engine.Engine;
import io.walras.formats.ScenarioReader;
import io.walras.formats.SourceReader;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.MappedTables;
import io.walras.formats.mapping.Mapper;
import io.walras.formats.mapping.MappingFile;
import io.walras.formats.mapping.TableMapping;
import io.walras.formats.publishers.Publishers;
import io.walras.formats.source.SourceTable;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Overlay;
import io.walras.tables.Sheet;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Turns a publisher's table into ours, and writes the mapping that it used. Downloads of "
                + Publishers.NAMES + " need no mapping.")
final class ImportCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A CSV file, a zip of them or a workbook, as it was downloaded.")
    private Path file;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "How the table becomes ours, as an earlier import or the web app wrote it.")
    private @Nullable Path mappingFile;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the tables.")
    private Path out;

    @Option(names = "--merge", description = "Merges by key into the tables that DIR has, instead of replacing them.")
    private boolean merge;

    @Option(names = "--dry-run", description = "Lists all that would change in DIR, and writes nothing.")
    private boolean dryRun;

    private final Catalog catalog = Engine.catalog();

    @Override
    public Integer call() throws IOException {
        PrintWriter messages = spec.commandLine().getErr();
        ImportMapping given = mappingFile == null ? null : MappingFile.read(input(mappingFile));
        SourceTable source = SourceReader.read(
                input(file), given == null ? "" : given.sheet(), given == null ? null : given.header());
        ImportMapping mapping = given == null ? recognise(source, messages) : given;
        MappedTables mapped = Mapper.apply(source, mapping, catalog);
        tell(mapped, messages);

        Layer before = tablesInFolder(mapped.layer());
        Layer after = merge ? merged(before, mapped.layer()) : mapped.layer();
        ChangeReport.print(
                before,
                after,
                dryRun ? Integer.MAX_VALUE : MOST_LISTED,
                spec.commandLine().getOut());
        if (!dryRun) {
            new ScenarioWriter(catalog).folder(after, out);
            Files.writeString(out.resolve(MappingFile.NAME), MappingFile.write(mapping), UTF_8);
        }
        return ExitStatus.OK;
    }

    private static InputFile input(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(Cell.NOWHERE, "There is no file " + path + ". Check the path.");
        }
        return InputFile.of(String.valueOf(path.getFileName()), path);
    }

    private static ImportMapping recognise(SourceTable source, PrintWriter messages) {
        Publishers.Recognised found = Publishers.recognise(source)
                .orElseThrow(
                        () -> new BadInputException(
                                Cell.of(source.sheet().name()),
                                "This is not a download of " + Publishers.NAMES + ": its columns are "
                                        + ImportContext.list(source.columns())
                                        + ". Give --mapping; the web app's Import page makes one, and docs/importing.md describes it."));
        messages.println("note: Read as " + found.description() + ".");
        return found.mapping();
    }

    private static void tell(MappedTables mapped, PrintWriter messages) {
        messages.println("note: " + ImportContext.count(mapped.rowsRead(), "row") + " read.");
        mapped.leftOut().forEach(rows -> messages.println("note: " + rows.sentence()));
        mapped.notes().forEach(note -> messages.println("note: " + note));
        mapped.warnings().forEach(warning -> messages.println("warning: " + warning.describe()));
        messages.flush();
    }

    /** The tables that the folder has, of those that are to be written. Only an earlier import's are replaced. */
    private Layer tablesInFolder(Layer tables) throws IOException {
        List<InputFile> files = new ArrayList<>();
        for (Sheet sheet : tables.sheets()) {
            Path path = out.resolve(sheet.name() + ".csv");
            if (!Files.exists(path)) {
                continue;
            }
            if (Files.isSameFile(path, file)) {
                throw new BadInputException(
                        Cell.NOWHERE, "Writing there would overwrite FILE. Choose another folder for --out.");
            }
            files.add(input(path));
        }
        if (files.isEmpty()) {
            return new Layer("", List.of());
        }
        if (!merge && !dryRun && !holdsOnlyAnImport()) {
            throw new BadInputException(
                    Cell.NOWHERE,
                    out + " holds tables that are not an earlier import's, and "
                            + files.get(0).name()
                            + " would be overwritten. Add --merge to keep its rows, or choose another folder for --out.");
        }
        return new ScenarioReader(catalog).read("", files).layer();
    }

    private boolean holdsOnlyAnImport() {
        Path earlier = out.resolve(MappingFile.NAME);
        if (!Files.exists(earlier)) {
            return false;
        }
        List<TableMapping> written = MappingFile.read(input(earlier)).tables();
        return catalog.tableNames().stream()
                .filter(table -> Files.exists(out.resolve(table + ".csv")))
                .allMatch(table -> written.stream().anyMatch(mapping -> Names.same(mapping.table(), table)));
    }

    /** Periods are merged like any other table, where a variant's would replace those beneath. */
    private Layer merged(Layer before, Layer tables) {
        return new Layer(
                tables.name(),
                tables.sheets().stream()
                        .map(sheet -> before.sheet(sheet.name())
                                .map(old -> Overlay.mergeByKey(
                                        catalog.table(sheet.name()).orElseThrow(), old, sheet))
                                .orElse(sheet))
                        .toList());
    }
}
