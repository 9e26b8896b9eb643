package io.walras.formats;

import io.walras.formats.csv.CsvInput;
import io.walras.formats.csv.HeaderFinder;
import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.source.AnyHeader;
import io.walras.formats.source.DataRows;
import io.walras.formats.source.SourceTable;
import io.walras.formats.workbook.WorkbookInput;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a table that is not one of ours, from a delimited file, a zip of them or a workbook, for a mapping to work on. */
public final class SourceReader {
    private static final Set<String> DELIMITED = Set.of("csv", "tsv", "tab", "txt");
    private static final int HEAD = 8;

    private SourceReader() {}

    /**
     * Reads one table of a file.
     *
     * @param sheet of a workbook or zip; blank for the largest
     * @param headerRow the header's line; null to find it
     */
    public static SourceTable read(InputFile file, String sheet, @Nullable Integer headerRow) {
        ImportContext reading = new ImportContext();
        Map<String, Supplier<Grid>> sheets = sheets(file, new AnyHeader(file.name()), reading);
        List<String> names = List.copyOf(sheets.keySet());
        Map.Entry<String, Supplier<Grid>> chosen = sheets.entrySet().stream()
                .filter(entry -> sheet.isEmpty() || names.size() == 1 || Names.same(entry.getKey(), sheet))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Cell.of(file.name()),
                        names.isEmpty()
                                ? "There is no table in this file. Give a CSV file, a zip of them or a workbook."
                                : "There is no sheet " + Names.quote(sheet) + ". Choose one of "
                                        + ImportContext.list(names) + "."));
        if (sheet.isEmpty() && names.size() > 1) {
            reading.warn(
                    Cell.of(file.name()),
                    "Of its " + names.size() + " tables the largest was read, " + Names.quote(chosen.getKey())
                            + ". For another, name the sheet in the mapping.");
        }
        Grid grid = chosen.getValue().get();
        grid.rename(file.name());
        return DataRows.of(grid, headerRow, names, reading);
    }

    /** The file's sheets by name, largest first. Each is read when asked for, since a zip may hold much else. */
    private static Map<String, Supplier<Grid>> sheets(InputFile file, HeaderFinder headings, ImportContext reading) {
        ImportContext.checkBytes(Cell.of(file.name()), file.size(), Limits.UPLOAD_BYTES, "in a file");
        Map<String, Supplier<Grid>> sheets = new LinkedHashMap<>();
        try {
            List<InputFile> entries = ZipInput.isZip(file.head(HEAD)) ? ZipInput.entries(file, reading) : List.of(file);
            boolean binary = WorkbookInput.isBinary(file);
            if (binary || WorkbookInput.isWorkbook(entries)) {
                List<Grid> grids =
                        binary ? WorkbookInput.readBinary(file, reading) : WorkbookInput.read(file, entries, reading);
                grids.stream()
                        .sorted(Comparator.comparingInt(grid -> -grid.lines().size()))
                        .forEach(grid -> sheets.put(grid.name(), () -> grid));
            } else {
                entries.stream()
                        .filter(entry -> entry.equals(file)
                                || (FileDispatcher.isData(entry) && DELIMITED.contains(entry.extension())))
                        .sorted(Comparator.comparingLong(entry -> -entry.size()))
                        .forEach(entry -> sheets.put(entry.name(), () -> delimited(entry, headings, reading)));
            }
        } catch (IOException | UncheckedIOException e) {
            throw file.unreadable(e);
        }
        return sheets;
    }

    private static Grid delimited(InputFile file, HeaderFinder headings, ImportContext reading) {
        try {
            return CsvInput.read(file, headings, reading);
        } catch (IOException | UncheckedIOException e) {
            throw file.unreadable(e);
        }
    }
}
