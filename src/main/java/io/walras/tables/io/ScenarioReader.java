package io.walras.tables.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Reads a scenario or a variant. A cell that is simply wrong stays as typed, for the checks to report; what cannot be
 * read at all, or could be read in two ways, throws {@link BadInputException}.
 */
public final class ScenarioReader {
    private final Catalog catalog;
    private final Mapping mapping;
    private final Susceptance susceptance;

    public ScenarioReader(Catalog catalog) {
        this(catalog, Mapping.NONE, Susceptance.PGLIB);
    }

    private ScenarioReader(Catalog catalog, Mapping mapping, Susceptance susceptance) {
        this.catalog = catalog;
        this.mapping = mapping;
        this.susceptance = susceptance;
    }

    public ScenarioReader with(Mapping names) {
        return new ScenarioReader(catalog, names, susceptance);
    }

    public ScenarioReader with(Susceptance convention) {
        return new ScenarioReader(catalog, mapping, convention);
    }

    /** Reads a folder or a file. The layer takes its name. */
    public Imported read(Path path) {
        try (Stream<Path> paths = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
            return read(
                    InputFile.of(path.toString(), path).stem(),
                    paths.sorted()
                            .map(file -> InputFile.of(file.toString(), file))
                            .toList());
        } catch (IOException e) {
            throw new BadInputException(Cell.NOWHERE, "Cannot read " + path + ".");
        }
    }

    /** Reads files of any kinds as one layer of this name. */
    public Imported read(String name, List<InputFile> files) {
        List<Sheet> sheets = new ArrayList<>();
        for (InputFile file : files) {
            try (ZipInputStream zip = new ZipInputStream(file.open())) {
                if (file.extension().equals("csv")) {
                    sheets.add(sheet(file.stem(), new String(file.head(Limits.UPLOAD_BYTES), StandardCharsets.UTF_8)));
                }
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    InputFile inner = InputFile.of(entry.getName(), zip.readNBytes(Limits.UPLOAD_BYTES));
                    sheets.addAll(read(name, List.of(inner)).layer().sheets());
                }
            } catch (IOException e) {
                throw new BadInputException(Cell.NOWHERE, "Cannot read " + file.name() + ".");
            }
        }
        return new Reading().finish(new Layer(name, sheets));
    }

    /**
     * Reads a block of cells from the clipboard as a layer with one sheet of this table.
     *
     * @param columns those that the cells fall into, from left to right, unless the block has a header of its own
     */
    public Imported paste(String table, List<String> columns, String text) {
        String block = text.replace('\t', ',');
        Sheet sheet = sheet(table, block);
        if (!columns.containsAll(sheet.columns())) {
            sheet = sheet(table, String.join(",", columns) + "\n" + block);
        }
        return new Reading().finish(new Layer(table, List.of(sheet)));
    }

    private Sheet sheet(String name, String text) {
        List<Row> rows = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text.replace("\uFEFF", ""))
                .stream()
                .map(record -> new Row(
                        (int) record.getStartingLineNumber(),
                        record.getFields().stream().map(Formulas::unguard).toList()))
                .toList();
        String table = mapping.tableFor(name);
        return rows.isEmpty()
                ? new Sheet(table, List.of(), rows)
                : new Sheet(table, rows.get(0).cells(), rows.subList(1, rows.size()));
    }
}
