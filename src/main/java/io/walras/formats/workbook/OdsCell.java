package io.walras.formats.workbook;

import io.walras.formats.input.Grid;
import io.walras.formats.input.Limits;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The text of an OpenDocument cell, whose value is in its attributes and whose look is in its paragraphs. */
final class OdsCell {
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String LIBREOFFICE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final Pattern PADDED = Pattern.compile("0\\d+");
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]{3,}[!?]?|Err:\\d+");
    private static final Pattern WHITE_SPACE = Pattern.compile("[ \t\r\n]+");

    private OdsCell() {}

    /** Reads to the end of the cell. */
    static String read(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute(OFFICE, "value-type");
        String value = xml.attribute(
                OFFICE, List.of("date", "time", "boolean", "string").contains(type) ? type + "-value" : "value");
        boolean failed = xml.attribute(LIBREOFFICE, "value-type").equals("error");
        boolean formula = !xml.attribute("formula").isEmpty();
        String shown = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("p") || xml.is("h")) {
                shown = shown == null ? paragraph(xml) : xml.join(shown + "\n", paragraph(xml));
            } else {
                xml.skip();
            }
        }
        if (shown == null && formula && !type.equals("string") && SavedValues.isPlaceholder(value)) {
            return Grid.UNCALCULATED;
        }
        shown = shown == null ? "" : shown;
        if (value.isEmpty() || failed || (formula && ERROR.matcher(shown).matches())) {
            return shown;
        }
        return switch (type) {
            case "float", "currency" -> number(value, shown).text(value, false);
            case "percentage" -> new CellFormat(CellFormat.Kind.PERCENT, 0).text(value, false);
            case "date", "time" -> IsoTimes.text(value, false);
            case "boolean" -> value.equalsIgnoreCase("true") || value.equals("1") ? "TRUE" : "FALSE";
            case "string" -> value;
            default -> shown;
        };
    }

    /** Of the look only leading zeros matter, which make 1 the name 001. */
    private static CellFormat number(String value, String shown) {
        return PADDED.matcher(shown).matches() && Double.parseDouble(shown) == Double.parseDouble(value)
                ? new CellFormat(CellFormat.Kind.NUMBER, shown.length())
                : CellFormat.GENERAL;
    }

    /** White space collapses, and more of it is written as elements. */
    private static String paragraph(XmlPart xml) throws XMLStreamException {
        return xml.text(characters -> WHITE_SPACE.matcher(characters).replaceAll(" "), () -> {
            if (xml.is("s")) {
                String count = xml.attribute("c");
                return " ".repeat(count.isEmpty() ? 1 : Math.min(Limits.CELL_LENGTH + 1, Integer.parseInt(count)));
            }
            if (xml.is("annotation") || xml.is("ruby-text")) {
                xml.skip();
                return "";
            }
            return xml.is("tab") ? "\t" : xml.is("line-break") ? "\n" : "";
        });
    }
}
