package io.walras.formats.xlsx;

import com.fasterxml.aalto.UncheckedStreamException;
import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/**
 * Reads an Excel workbook (ECMA-376) into a grid for each sheet. It walks the XML itself because the streaming libraries
 * hold a cell, a row or the shared strings whole before a limit can be applied, and do not show merged cells.
 */
public final class WorkbookInput {
    private static final String MAIN = "workbook.xml";
    private static final int MOST_STYLES = 100_000;

    private record Part(String type, InputFile file) {}

    private record Tab(String name, String part) {}

    private final Cell at;
    private final ImportContext reading;
    private final Map<String, InputFile> files = new HashMap<>();
    private final Map<String, Part> parts = new HashMap<>();
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;

    private WorkbookInput(InputFile file, List<InputFile> entries, ImportContext reading) {
        this.at = Cell.of(file.name());
        this.reading = reading;
        entries.forEach(entry -> files.put(entry.path().toLowerCase(Locale.ROOT), entry));
    }

    public static boolean isWorkbook(List<InputFile> entries) {
        return entries.stream().anyMatch(entry -> entry.path().equalsIgnoreCase("xl/" + MAIN));
    }

    public static List<Grid> read(InputFile file, List<InputFile> entries, ImportContext reading) throws IOException {
        try {
            return new WorkbookInput(file, entries, reading).grids();
        } catch (XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException
                | UncheckedStreamException e) {
            throw new IOException(e);
        }
    }

    private List<Grid> grids() throws IOException, XMLStreamException {
        readParts();
        readTabs();
        for (Part part : parts.values()) {
            if (part.type().endsWith("/sharedStrings") && strings.isEmpty()) {
                readStrings(part.file());
            } else if (part.type().endsWith("/styles") && styles.isEmpty()) {
                readStyles(part.file());
            }
        }
        List<Grid> grids = new ArrayList<>();
        for (Tab tab : tabs) {
            Part part = parts.remove(tab.part());
            if (part == null) {
                throw new BadInputException(at, "The sheet " + tab.name() + " is missing. Save the workbook again.");
            }
            Grid grid = new Grid(tab.name(), Grid.Separator.WORKBOOK, reading);
            try (XmlPart xml = new XmlPart(part.file(), grid.at(0))) {
                new WorksheetInput(xml, grid, strings, styles, from1904).read();
            }
            grids.add(grid);
        }
        return grids;
    }

    private XmlPart open(String path) throws IOException, XMLStreamException {
        return new XmlPart(Optional.ofNullable(files.get(path)).orElseThrow(() -> new IOException(path)), at);
    }

    private void readParts() throws IOException, XMLStreamException {
        try (XmlPart xml = open("xl/_rels/" + MAIN + ".rels")) {
            while (xml.next()) {
                String target = xml.attribute("Target").toLowerCase(Locale.ROOT);
                InputFile file = files.remove(target.startsWith("/") ? target.substring(1) : "xl/" + target);
                if (file != null) {
                    parts.put(xml.attribute("Id"), new Part(xml.attribute("Type"), file));
                }
            }
        }
    }

    private void readTabs() throws IOException, XMLStreamException {
        try (XmlPart xml = open("xl/" + MAIN)) {
            while (xml.next()) {
                if (xml.is("workbookPr")) {
                    from1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
                } else if (xml.is("sheet")) {
                    tabs.add(new Tab(Grid.clean(xml.attribute("name")), xml.attribute("id")));
                    reading.spendCells(at, 1, xml.attribute("name").length());
                    ImportContext.check(at, tabs.size(), Limits.FILES, "sheets");
                }
            }
        }
    }

    private void readStrings(InputFile part) throws IOException, XMLStreamException {
        long characters = 0;
        try (XmlPart xml = new XmlPart(part, at)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    String text = xml.richText();
                    strings.add(text);
                    characters += text.length();
                    ImportContext.check(at, strings.size(), Limits.ROWS, "different texts in a workbook");
                    ImportContext.check(at, characters, Limits.CHARACTERS, "characters of text");
                }
            }
        }
    }

    private void readStyles(InputFile part) throws IOException, XMLStreamException {
        Map<Integer, CellFormat> custom = new HashMap<>();
        try (XmlPart xml = new XmlPart(part, at)) {
            boolean ofCells = false;
            while (xml.next()) {
                ofCells = xml.depth() == 2 ? xml.is("cellXfs") : ofCells;
                String format = xml.attribute("numFmtId");
                int id = format.isEmpty() ? 0 : Integer.parseInt(format);
                if (xml.is("numFmt")) {
                    custom.putIfAbsent(id, CellFormat.of(xml.attribute("formatCode")));
                } else if (ofCells && xml.is("xf")) {
                    styles.add(custom.getOrDefault(id, CellFormat.builtIn(id)));
                }
                ImportContext.check(at, styles.size() + custom.size(), MOST_STYLES, "styles in a workbook");
            }
        }
    }
}
