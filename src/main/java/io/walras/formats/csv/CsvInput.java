package io.walras.formats.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.walras.formats.input.Encoding;
import io.walras.formats.input.Grid;
import io.walras.formats.input.Grid.Line;
import io.walras.formats.input.Grid.Separator;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** Splits CSV and its kin into a grid. The separator is the one that a "sep=" line gives, or that best shows a header. */
public final class CsvInput {
    private static final Map<Separator, Character> CHARACTERS = new EnumMap<>(
            Map.of(Separator.COMMA, ',', Separator.SEMICOLON, ';', Separator.TAB, '\t', Separator.BAR, '|'));
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([,;\t|])\"?[,;\t ]*+(?=[\r\n])", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 1 << 14;
    private static final int BUFFER = 1 << 20;

    /** How well a separator suits the start of a file. */
    private record Fit(Separator separator, int knownColumns, boolean splits, long rowsWithinHeader, int columns) {
        static final Comparator<Fit> ORDER = Comparator.comparingInt(Fit::knownColumns)
                .thenComparing(Fit::splits)
                .thenComparingLong(Fit::rowsWithinHeader)
                .thenComparingInt(Fit::columns);
    }

    private CsvInput() {}

    public static Grid read(InputFile file, HeaderFinder headings, ImportContext reading) throws IOException {
        try (Reader text = Encoding.open(file, Encoding.of(file, reading))) {
            return read(text, headings, reading);
        }
    }

    public static Grid read(Reader text, HeaderFinder headings, ImportContext reading) throws IOException {
        char[] start = new char[SAMPLE];
        String sample = new String(start, 0, IOUtils.read(text, start));
        Matcher declaration = DECLARATION.matcher(sample);
        boolean declared = declaration.lookingAt();
        Separator separator = declared ? named(declaration.group(1).charAt(0)) : guess(sample, headings);
        PushbackReader whole = new PushbackReader(text, SAMPLE);
        whole.unread(sample.substring(declared ? declaration.end() : 0).toCharArray());
        return split(whole, new Grid(headings.table(), separator, reading));
    }

    public static Grid split(Reader text, Grid grid) {
        Filler filler = new Filler(grid);
        try {
            CsvReader.builder()
                    .fieldSeparator(CHARACTERS.getOrDefault(grid.separator(), ','))
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .allowUnclosedQuote(false)
                    .maxBufferSize(BUFFER)
                    .build(filler, text)
                    .forEach(line -> {});
            return grid;
        } catch (CsvParseException e) {
            throw explain(e, grid.at(filler.line()));
        }
    }

    private static BadInputException explain(CsvParseException failure, Cell at) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException known) {
                return known;
            }
            if (String.valueOf(cause.getMessage()).contains("buffer size")) {
                return ImportContext.pastLimit(
                        at, Limits.CELL_LENGTH, "characters in a cell, or a quotation mark is not closed");
            }
        }
        return new BadInputException(
                at,
                "A cell opens with a quotation mark but does not end with one. Put the whole cell in quotation marks,"
                        + " and double those inside it.");
    }

    private static Separator named(char character) {
        return CHARACTERS.keySet().stream()
                .filter(separator -> CHARACTERS.getOrDefault(separator, ',') == character)
                .findFirst()
                .orElseThrow();
    }

    /** Among equals, the first: a comma. Those that the sample lacks all fit alike, so one of them is tried. */
    private static Separator guess(String sample, HeaderFinder headings) {
        Optional<Character> lacking = CHARACTERS.values().stream()
                .filter(character -> sample.indexOf(character) < 0)
                .findFirst();
        return CHARACTERS.values().stream()
                .filter(character -> sample.indexOf(character) >= 0 || lacking.equals(Optional.of(character)))
                .map(character -> fit(sample, named(character), headings))
                .max(Fit.ORDER)
                .orElseThrow()
                .separator();
    }

    /** The first lines of a text, as far as they can be read. */
    public static Grid sample(String text, HeaderFinder headings) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        return sample(sample, guess(sample, headings), headings);
    }

    private static Grid sample(String sample, Separator separator, HeaderFinder headings) {
        Grid grid = new Grid(headings.table(), separator, new ImportContext());
        try {
            return split(new StringReader(sample), grid);
        } catch (BadInputException cutShortOrWrongSeparator) {
            return grid;
        }
    }

    private static Fit fit(String sample, Separator separator, HeaderFinder headings) {
        Grid grid = sample(sample, separator, headings);
        List<Line> lines = grid.lines();
        if (lines.isEmpty()) {
            return new Fit(separator, -1, false, 0, 0);
        }
        int index = headings.findHeader(grid);
        Line header = lines.get(index);
        long within = lines.stream()
                .skip(index)
                .filter(line -> line.extent() <= header.width())
                .count();
        return new Fit(separator, headings.countKnown(grid, header), header.width() > 1, within, header.extent());
    }

    private static final class Filler extends AbstractBaseCsvCallbackHandler<Integer> {
        private final Grid grid;

        Filler(Grid grid) {
            this.grid = grid;
        }

        int line() {
            return (int) getStartingLineNumber();
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            if (length > 0) {
                grid.add(line(), column, FormulaGuard.unguard(new String(buffer, offset, length).strip()));
            }
        }

        @Override
        protected Integer buildRecord() {
            grid.endLine(line(), getFieldCount());
            return getFieldCount();
        }
    }
}
