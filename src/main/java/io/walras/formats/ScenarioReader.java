package io.walras.formats;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.input.Mapping;
import io.walras.formats.matpower.Susceptance;
import io.walras.formats.normalise.Normaliser;
import io.walras.formats.normalise.Paste;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads a scenario or a variant. A cell that is simply wrong stays as typed, for the checks to report; what cannot be
 * read at all, or could be read in two ways, throws {@link BadInputException}.
 */
public final class ScenarioReader {
    private static final int DEEPEST_FOLDER = 3;

    private final ReadSettings settings;

    public ScenarioReader(Catalog catalog) {
        this(new ReadSettings(catalog, Mapping.NONE, Susceptance.PGLIB, 1));
    }

    private ScenarioReader(ReadSettings settings) {
        this.settings = settings;
    }

    public ScenarioReader with(Mapping mapping) {
        return new ScenarioReader(
                new ReadSettings(settings.catalog(), mapping, settings.susceptance(), settings.costPerKm()));
    }

    public ScenarioReader with(Susceptance susceptance) {
        return new ScenarioReader(
                new ReadSettings(settings.catalog(), settings.mapping(), susceptance, settings.costPerKm()));
    }

    /** For the GeoJSON lines that give no cost of their own. It is 1 unless set. */
    public ScenarioReader withCostPerKm(double cost) {
        return new ScenarioReader(
                new ReadSettings(settings.catalog(), settings.mapping(), settings.susceptance(), cost));
    }

    /** Reads a folder or a file. The layer takes its name. */
    public Imported read(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException(Cell.NOWHERE, "There is no file or folder " + path + ". Check the path.");
        }
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        if (!Files.isDirectory(path)) {
            InputFile file = InputFile.of(name, path);
            return read(file.stem(), List.of(file));
        }
        try {
            // Folders beside the tables hold variants and results; they are looked into only when there is nothing
            // else.
            List<InputFile> top = filesIn(path, 1);
            return read(name, top.stream().anyMatch(FileDispatcher::isData) ? top : filesIn(path, DEEPEST_FOLDER));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(Cell.NOWHERE, "The folder " + path + " cannot be read. Check its permissions.");
        }
    }

    /** Reads files of any kinds as one layer of this name. */
    public Imported read(String name, List<InputFile> files) {
        ImportContext reading = new ImportContext();
        return reading.finish(new Layer(name, new FileDispatcher(settings, reading).read(files)));
    }

    /**
     * Reads a block of cells from the clipboard as a layer with one sheet of this table. Without a header, the sheet has
     * a row for each line up to the last that is filled, numbered from 1.
     *
     * @param columns those that the cells fall into, from left to right, unless the block has a header of its own
     */
    public Imported paste(String table, List<String> columns, String text) {
        ImportContext reading = new ImportContext();
        try {
            Sheet sheet = Paste.read(
                    table, columns, text, new Normaliser(settings.catalog(), settings.mapping(), reading), reading);
            return reading.finish(new Layer(table, List.of(sheet)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<InputFile> filesIn(Path folder, int depth) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile)
                    .limit(Limits.FILES + 1)
                    .map(file -> InputFile.of(folder.relativize(file).toString(), file))
                    .toList();
        }
    }
}
