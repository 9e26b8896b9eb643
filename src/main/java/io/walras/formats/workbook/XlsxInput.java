package io.walras.formats.workbook;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;

/** Reads an Office Open XML workbook (ECMA-376), transitional or strict. */
final class XlsxInput {
    private static final String USUAL_MAIN = "xl/workbook.xml";
    private static final String CONTENT_TYPES = "[content_types].xml";

    private record Part(String type, InputFile file) {}

    private record Tab(String name, String part) {}

    private final Cell at;
    private final ImportContext reading;
    private final Map<String, InputFile> files = new HashMap<>();
    private final List<Tab> tabs = new ArrayList<>();
    private final SharedParts shared;
    private boolean uncalculated;

    private XlsxInput(InputFile file, List<InputFile> entries, ImportContext reading) {
        this.at = Cell.of(file.name());
        this.reading = reading;
        this.shared = new SharedParts(at);
        entries.forEach(entry -> files.put(partName("", entry.path()), entry));
    }

    static boolean isWorkbook(List<InputFile> entries) {
        return entries.stream()
                .map(entry -> partName("", entry.path()))
                .anyMatch(name -> name.equals(USUAL_MAIN) || name.equals(CONTENT_TYPES));
    }

    static List<Grid> read(InputFile file, List<InputFile> entries, ImportContext reading)
            throws IOException, XMLStreamException {
        return new XlsxInput(file, entries, reading).grids();
    }

    private List<Grid> grids() throws IOException, XMLStreamException {
        InputFile main = files.containsKey(USUAL_MAIN)
                ? files.get(USUAL_MAIN)
                : find(relationships("", ""), "/officeDocument")
                        .filter(part -> part.extension().equals("xml"))
                        .orElseThrow(XlsxInput::otherKind);
        readTabs(main);
        Map<String, Part> parts = relationships(main.folder(), main.name());
        for (InputFile strings : find(parts, "/sharedStrings").stream().toList()) {
            readStrings(strings);
        }
        for (InputFile styles : find(parts, "/styles").stream().toList()) {
            readStyles(styles);
        }
        List<Grid> grids = new ArrayList<>();
        for (Tab tab : tabs) {
            Part part = parts.remove(tab.part());
            if (part == null) {
                throw new BadInputException(at, "The sheet " + tab.name() + " is missing. Save the workbook again.");
            }
            grids.add(XlsxSheet.read(tab.name(), part.file(), shared, uncalculated, reading));
        }
        return grids;
    }

    private static InputFile.Unsupported otherKind() {
        return new InputFile.Unsupported("This is another kind of Office file, such as .xlsb. Save it as .xlsx.");
    }

    /** Names of parts have no case, and may be relative and escaped like a URI. */
    private static String partName(String folder, String target) {
        String path = target.replace('\\', '/');
        if (path.matches("([^%]|%\\p{XDigit}{2})++")) {
            path = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        }
        String whole = (path.startsWith("/") ? path.substring(1) : folder + path).replace('\0', ' ');
        return String.valueOf(FilenameUtils.normalize(whole, true)).toLowerCase(Locale.ROOT);
    }

    /** Those of a part, or with blank names those of the package. Each part can be named only once. */
    private Map<String, Part> relationships(String folder, String name) throws IOException, XMLStreamException {
        InputFile list = files.get(partName(folder, "_rels/" + name + ".rels"));
        if (list == null) {
            throw new IOException("No relationships of " + name);
        }
        Map<String, Part> parts = new HashMap<>();
        try (XmlPart xml = new XmlPart(list, at)) {
            while (xml.next()) {
                InputFile file = files.remove(partName(folder, xml.attribute("Target")));
                if (file != null) {
                    parts.put(xml.attribute("Id"), new Part(xml.attribute("Type"), file));
                }
            }
        }
        return parts;
    }

    private static Optional<InputFile> find(Map<String, Part> parts, String type) {
        return parts.values().stream()
                .filter(part -> part.type().endsWith(type))
                .map(Part::file)
                .findFirst();
    }

    private void readTabs(InputFile main) throws IOException, XMLStreamException {
        try (XmlPart xml = new XmlPart(main, at)) {
            if (!xml.next() || !xml.is("workbook")) {
                throw otherKind();
            }
            while (xml.next()) {
                if (xml.is("workbookPr")) {
                    shared.countDatesFrom1904(xml.isTrue("date1904"));
                } else if (xml.is("calcPr")) {
                    uncalculated = xml.isTrue("fullCalcOnLoad")
                            || xml.isFalse("calcCompleted")
                            || (xml.attribute("calcMode").equals("manual") && xml.isFalse("calcOnSave"));
                } else if (xml.is("sheet")) {
                    tabs.add(new Tab(Grid.clean(XlsxSheet.unescape(xml.attribute("name"))), xml.attribute("id")));
                    reading.spendCells(at, 1, xml.attribute("name").length());
                    ImportContext.check(at, tabs.size(), Limits.FILES, "sheets");
                }
            }
        }
    }

    private void readStrings(InputFile part) throws IOException, XMLStreamException {
        try (XmlPart xml = new XmlPart(part, at)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    shared.addString(xml.richText());
                }
            }
        }
    }

    private void readStyles(InputFile part) throws IOException, XMLStreamException {
        try (XmlPart xml = new XmlPart(part, at)) {
            boolean ofCells = false;
            while (xml.next()) {
                ofCells = xml.depth() == 2 ? xml.is("cellXfs") : ofCells;
                String format = xml.attribute("numFmtId");
                int id = format.isEmpty() ? 0 : Integer.parseInt(format);
                if (xml.is("numFmt")) {
                    shared.addFormat(id, xml.attribute("formatCode"));
                } else if (ofCells && xml.is("xf")) {
                    shared.addStyle(id);
                }
            }
        }
    }
}
