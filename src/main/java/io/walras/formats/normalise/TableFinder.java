package io.walras.formats.normalise;

import io.walras.formats.input.Grid;
import io.walras.formats.input.Grid.Line;
import io.walras.formats.input.Grid.Separator;
import io.walras.formats.input.ImportContext;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Cuts a table out of a grid: the header, and the rows between the titles above and the notes below. */
final class TableFinder {
    private static final Pattern FOOTNOTE = Pattern.compile("(?is)(sources?|notes?) ?:.*");
    private static final String CODE_FENCE = "```\0";
    private static final Pattern SPLIT_NUMBER = Pattern.compile("(^|\0)-?\\d++\0\\d++\0");

    private final Grid grid;
    private final Headings headings;
    private final KnownTimes times;
    private final ImportContext reading;
    private final List<Line> lines;

    TableFinder(Grid grid, Headings headings, KnownTimes times, ImportContext reading) {
        this.grid = grid;
        this.headings = headings;
        this.times = times;
        this.reading = reading;
        this.lines = grid.lines();
    }

    RawTable find() {
        if (lines.isEmpty()) {
            return new RawTable(headings.table(), grid.separator(), new ArrayList<>(), new ArrayList<>());
        }
        int headerIndex = headings.findHeader(grid);
        Line header = lines.get(headerIndex);
        reportTitles(lines.subList(0, headerIndex), header);
        List<Line> body = lines.subList(headerIndex + 1, withoutFootnotes(headerIndex + 1));
        checkWidths(header, body);
        int width = body.stream().mapToInt(Line::extent).reduce(header.extent(), Math::max);
        reading.spendCells(
                grid.at(0),
                body.stream().mapToLong(line -> width - line.extent()).sum(),
                0);
        List<Heading> parsed = parseHeader(headerIndex, width);
        List<Row> rows = new ArrayList<>(body.size());
        // Lines are let go one by one, so that a large table is never held twice.
        body.replaceAll(line -> {
            rows.add(new Row(line.number(), Arrays.asList(grid.cells(line, width))));
            return header;
        });
        RawTable draft = new RawTable(headings.table(), grid.separator(), parsed, rows);
        takeRowOfUnits(draft);
        return draft.without(column -> isUnused(draft, column));
    }

    private void reportTitles(List<Line> titles, Line header) {
        for (Line title : titles) {
            String[] cells = grid.cells(title);
            if (title.extent() >= Math.max(3, header.extent())
                    && Arrays.stream(cells).anyMatch(text -> !Double.isNaN(Numbers.parse(text)))) {
                reading.warn(
                        grid.at(title.number()),
                        "This row is above the header, in row " + header.number()
                                + ", and is not used. Move it down if it holds data.");
            }
        }
        if (!titles.isEmpty()) {
            reading.converted(headings.table() + ": the header is in row " + header.number()
                    + ", and what is above it was left out.");
        }
    }

    /** Where the table ends: before lines such as "Source: FAO" that stand apart beneath it, or a chat's code fence. */
    private int withoutFootnotes(int first) {
        int end = lines.size() > first && lines.get(lines.size() - 1).packed().equals(CODE_FENCE)
                ? lines.size() - 1
                : lines.size();
        int notes = end;
        while (notes > first && isFootnote(lines.get(notes - 1))) {
            notes--;
        }
        if (notes == end || lines.get(notes).number() == lines.get(notes - 1).number() + 1) {
            return end;
        }
        reading.converted(
                headings.table() + ": the notes from row " + lines.get(notes).number() + " on were left out.");
        return notes;
    }

    private boolean isFootnote(Line line) {
        return line.extent() == 1 && FOOTNOTE.matcher(grid.cells(line)[0]).matches();
    }

    /** A separator inside a cell moves all that follows into the wrong columns, even when only blanks overflow. */
    private void checkWidths(Line header, List<Line> body) {
        if (headings.schema().isEmpty()) {
            return;
        }
        boolean uneven = body.stream().mapToInt(Line::width).distinct().limit(2).count() > 1 || body.size() == 1;
        for (Line line : body) {
            if (line.extent() > header.width()
                    || (uneven
                            && line.width() > header.width()
                            && grid.separator() == Separator.COMMA
                            && SPLIT_NUMBER.matcher(line.packed()).find())) {
                reading.refuse(
                        grid.at(line.number()),
                        "This row has " + line.width() + " cells, but the header has " + header.width()
                                + ". Put a name or a number that holds the separator, such as a decimal comma, in"
                                + " quotation marks, or add the missing column's name.");
            }
        }
    }

    private List<Heading> parseHeader(int headerIndex, int width) {
        String[] texts = grid.cells(lines.get(headerIndex), width);
        String[] above = headerIndex == 0 ? new String[0] : grid.cells(lines.get(headerIndex - 1));
        List<Heading> parsed = new ArrayList<>(width);
        Heading group = Heading.of("", null);
        for (int i = 0; i < width; i++) {
            group = i < above.length && !above[i].isEmpty() ? headings.parse(above[i], times) : group;
            parsed.add(under(group, headings.parse(texts[i].isEmpty() ? unnamed(i) : texts[i], times)));
        }
        headings.schema().ifPresent(schema -> nameKey(schema, parsed));
        demoteRivals(parsed);
        return parsed;
    }

    private static String unnamed(int column) {
        return "column " + Grid.letters(column);
    }

    /** In a header of two rows, "yield" above "2030" says what that year's numbers are. */
    private static Heading under(Heading group, Heading heading) {
        return heading.isSpread() && heading.column() == null && group.holdsNumbers()
                ? new Heading(
                        heading.text(),
                        group.column(),
                        heading.unit().isEmpty() ? group.unit() : heading.unit(),
                        heading.when())
                : heading;
    }

    /** The names of entities may stand under "name", and a series' periods in an unnamed first column, as pandas has them. */
    private void nameKey(TableSchema schema, List<Heading> parsed) {
        Column key = schema.key().get(0);
        String standIn = schema.equals(CoreTables.SERIES) ? unnamed(0) : "name";
        if (parsed.stream().noneMatch(heading -> key.equals(heading.column()))) {
            parsed.replaceAll(
                    heading -> Names.same(heading.text(), standIn) ? Heading.of(heading.text(), key) : heading);
        }
    }

    /** Beside a plain "cost", "cost (old)" is some other column. */
    private static void demoteRivals(List<Heading> parsed) {
        List<Column> plain = parsed.stream()
                .filter(heading -> heading.unit().isEmpty() && !heading.isSpread())
                .map(Heading::column)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        parsed.replaceAll(heading -> !heading.unit().isEmpty()
                        && !heading.isSpread()
                        && heading.column() != null
                        && plain.contains(heading.column())
                ? Heading.of(heading.text(), null)
                : heading);
    }

    /** A first row with no key, no number and some known unit gives the columns' units. */
    private void takeRowOfUnits(RawTable draft) {
        int key = headings.schema()
                .map(schema -> draft.indexOf(schema.key().get(0)))
                .orElse(-1);
        if (key < 0 || draft.rows().isEmpty()) {
            return;
        }
        Row first = draft.rows().get(0);
        List<String> units = first.cells().stream()
                .map(text -> text.replaceAll("^[(\\[]|[)\\]]$", ""))
                .toList();
        if (units.get(key).isEmpty()
                && units.stream().allMatch(unit -> Double.isNaN(Numbers.parse(unit)))
                && units.stream().anyMatch(UnitMatcher::isKnown)) {
            for (int i = 0; i < units.size(); i++) {
                Heading old = draft.headings().get(i);
                String unit = old.unit().isEmpty() && !units.get(i).equals("-") ? units.get(i) : old.unit();
                draft.headings().set(i, new Heading(old.text(), old.column(), unit, old.when()));
            }
            draft.rows().remove(0);
            reading.converted(draft.name() + ": row " + first.number() + " was read as the columns' units.");
        }
    }

    private boolean isUnused(RawTable draft, int column) {
        String text = draft.headings().get(column).text();
        return headings.isDropped(text)
                || (text.equals(unnamed(column))
                        && draft.rows().stream()
                                .allMatch(row -> row.cell(column).isEmpty()));
    }
}
