package io.walras.formats.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;

/** Walks the elements of one XML part of a workbook, in bounded memory and without following any reference. */
final class XmlPart implements AutoCloseable {
    private static final int MOST_BYTES_PER_EVENT = 1 << 20;
    private static final int DEEPEST = 64;

    private final Cell at;
    private final InputStream in;
    private final XMLStreamReader xml;
    private int bytesInEvent;
    private int depth;

    XmlPart(InputFile part, Cell at) throws IOException, XMLStreamException {
        this.at = at;
        in = new ProxyInputStream(part.open()) {
            @Override
            protected void afterRead(int count) {
                bytesInEvent += count;
                if (bytesInEvent > MOST_BYTES_PER_EVENT) {
                    throw ImportContext.pastLimit(at, Limits.CELL_LENGTH, "characters in a cell");
                }
            }
        };
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element, at any depth. */
    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one at this {@link #depth()}; false at that one's end. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Whatever its namespace; blank when there is none. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    String attribute(String namespace, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
    }

    boolean isTrue(String attribute) {
        return List.of("1", "true").contains(attribute(attribute));
    }

    boolean isFalse(String attribute) {
        return List.of("0", "false").contains(attribute(attribute));
    }

    /** Passes over the rest of the element. */
    void skip() throws XMLStreamException {
        for (int outer = depth; depth >= outer; ) {
            advance();
        }
    }

    /** Gives the text that the element which has just opened stands for. */
    interface Markup {
        String text() throws XMLStreamException;
    }

    /** Reads to the end of the element, and gives the text in it. */
    String text() throws XMLStreamException {
        return text(UnaryOperator.identity(), () -> "");
    }

    String text(UnaryOperator<String> characters, Markup inner) throws XMLStreamException {
        String text = "";
        for (int outer = depth; depth >= outer; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text = join(text, characters.apply(xml.getText()));
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                text = join(text, inner.text());
            }
        }
        return text;
    }

    /** Reads to the end of a string, joining its runs of formatted text and leaving out phonetic guides. */
    String richText() throws XMLStreamException {
        String text = "";
        for (int outer = depth; nextWithin(outer); ) {
            if (is("t")) {
                text = join(text, text());
            } else if (is("rPh")) {
                skip();
            }
        }
        return text;
    }

    String join(String text, String more) {
        ImportContext.check(at, text.length() + more.length(), Limits.CELL_LENGTH, "characters in a cell");
        return text.isEmpty() ? more : text + more;
    }

    private int advance() throws XMLStreamException {
        bytesInEvent = 0;
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("Elements are nested too deeply");
        }
        return event;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
