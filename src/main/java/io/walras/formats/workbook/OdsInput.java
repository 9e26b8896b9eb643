package io.walras.formats.workbook;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** Reads an OpenDocument spreadsheet (ISO/IEC 26300). A repeated row or cell counts against the limits each time. */
final class OdsInput {
    private static final String CONTENT = "content.xml";
    private static final String MANIFEST = "META-INF/manifest.xml";

    /** Beneath document-content, body and spreadsheet. Deeper tables belong to links and shapes. */
    private static final int DEPTH_OF_SHEETS = 4;

    /** Alike cells side by side. */
    private record Run(int column, int count, String text) {}

    private final XmlPart xml;
    private final Grid grid;
    private final ImportContext reading;
    private final List<MergedCells> merged = new ArrayList<>();
    private int row = 1;

    private OdsInput(XmlPart xml, Grid grid, ImportContext reading) {
        this.xml = xml;
        this.grid = grid;
        this.reading = reading;
    }

    static boolean isWorkbook(List<InputFile> entries) {
        return find(entries, MANIFEST).isPresent()
                && (find(entries, CONTENT).isPresent()
                        || find(entries, "encrypted-package").isPresent());
    }

    static List<Grid> read(InputFile file, List<InputFile> entries, ImportContext reading)
            throws IOException, XMLStreamException {
        Cell at = Cell.of(file.name());
        try (XmlPart manifest = new XmlPart(find(entries, MANIFEST).orElseThrow(), at)) {
            while (manifest.next()) {
                if (manifest.is("encryption-data")) {
                    throw WorkbookInput.hasPassword();
                }
            }
        }
        List<Grid> grids = new ArrayList<>();
        try (XmlPart xml = new XmlPart(find(entries, CONTENT).orElseThrow(() -> new IOException(CONTENT)), at)) {
            while (xml.next()) {
                if (xml.is("table") && xml.depth() == DEPTH_OF_SHEETS) {
                    Grid grid = new Grid(Grid.clean(xml.attribute("name")), Grid.Separator.WORKBOOK, reading);
                    grids.add(grid);
                    reading.spendCells(at, 1, grid.name().length());
                    ImportContext.check(at, grids.size(), Limits.FILES, "sheets");
                    new OdsInput(xml, grid, reading).readSheet();
                }
            }
        }
        return grids;
    }

    private static Optional<InputFile> find(List<InputFile> entries, String path) {
        return entries.stream().filter(entry -> entry.path().equals(path)).findFirst();
    }

    private void readSheet() throws XMLStreamException {
        while (xml.nextWithin(DEPTH_OF_SHEETS)) {
            if (xml.is("table-row")) {
                readRow();
            } else if (xml.is("shapes")) {
                xml.skip();
            }
        }
        merged.forEach(block -> block.fill(grid));
    }

    private void readRow() throws XMLStreamException {
        int copies = count("number-rows-repeated");
        List<Run> runs = new ArrayList<>();
        long characters = 0;
        for (int depth = xml.depth(), column = 0; xml.nextWithin(depth); ) {
            int count = count("number-columns-repeated");
            String text = "";
            if (xml.is("table-cell")) {
                noteSpan(column);
                text = Grid.clean(OdsCell.read(xml));
            } else {
                // A covered cell keeps whatever it held before the merge, which no one sees.
                xml.skip();
            }
            if (!text.isEmpty()) {
                characters += text.length();
                ImportContext.check(grid.at(row), (long) column + count, Limits.COLUMNS, "columns in a table");
                ImportContext.check(grid.at(row), characters, Limits.CHARACTERS, "characters of text");
                runs.add(new Run(column, count, text));
            }
            column = Math.addExact(column, count);
        }
        for (int copy = 0; copy < copies && !runs.isEmpty(); copy++) {
            for (Run run : runs) {
                for (int k = 0; k < run.count(); k++) {
                    grid.add(row + copy, run.column() + k, run.text());
                }
            }
            grid.endLine(row + copy, Limits.COLUMNS);
        }
        row = Math.addExact(row, copies);
    }

    private void noteSpan(int column) {
        int rows = count("number-rows-spanned");
        int columns = count("number-columns-spanned");
        if (rows > 1 || columns > 1) {
            reading.spendMemory(Grid.BYTES_PER_ROW);
            merged.add(new MergedCells(row, column, Math.addExact(row, rows - 1), Math.addExact(column, columns - 1)));
        }
    }

    private int count(String attribute) {
        String text = xml.attribute(attribute);
        return text.isEmpty() ? 1 : Math.max(1, Integer.parseInt(text));
    }
}
