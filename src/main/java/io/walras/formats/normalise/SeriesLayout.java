package io.walras.formats.normalise;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.Type.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The headings of {@code series}, which are the user's own names, and may run down the side instead of across the top. */
final class SeriesLayout {
    private SeriesLayout() {}

    /** @param used what the other tables have in their number cells, folded */
    static RawTable arrange(RawTable found, KnownTimes times, Set<String> used, ImportContext reading) {
        RawTable draft = runsAcross(found, times) ? turn(found, reading) : found;
        Map<String, Long> bearers = draft.headings().stream()
                .collect(Collectors.groupingBy(heading -> Names.fold(shortName(heading)), Collectors.counting()));

        draft.headings().replaceAll(heading -> {
            if (heading.column() != null) {
                return heading;
            }
            String name = shortName(heading);
            String unit = Headings.splitBracket(heading.text()).get(1);
            boolean isUnit = !unit.isEmpty()
                    && bearers.getOrDefault(Names.fold(name), 0L) == 1
                    && !used.contains(Names.fold(heading.text()))
                    && (UnitMatcher.isKnown(unit) || used.contains(Names.fold(name)));
            return isUnit
                    ? new Heading(heading.text(), series(name), unit, Map.of())
                    : new Heading(heading.text(), series(heading.text()), heading.unit(), Map.of());
        });
        return withoutRemarks(draft, used, reading);
    }

    /** Every column here would be a series, so one of words that no cell names cannot stay on as an unknown column. */
    private static RawTable withoutRemarks(RawTable draft, Set<String> used, ImportContext reading) {
        IntPredicate isRemarks = column -> draft.headings().get(column).holdsNumbers()
                && !used.contains(Names.fold(draft.headings().get(column).title()))
                && draft.rows().stream().map(row -> row.cell(column)).noneMatch(SeriesLayout::isValue)
                && draft.rows().stream().anyMatch(row -> !row.cell(column).isEmpty());
        IntStream.range(0, draft.headings().size())
                .filter(isRemarks)
                .forEach(
                        column -> reading.warn(draft.at(0, column), "This column holds no numbers, and was left out."));
        return draft.without(isRemarks);
    }

    private static boolean isValue(String text) {
        return Numeral.parse(text).isPresent()
                || !Double.isNaN(Numbers.parse(text))
                || text.equalsIgnoreCase(CoreTables.BLANK);
    }

    private static String shortName(Heading heading) {
        String name = Headings.splitBracket(heading.text()).get(0);
        return name.isEmpty() ? heading.text() : name;
    }

    private static Column series(String name) {
        return Column.number(name, Range.ANY, UnitMatcher.ANY, "");
    }

    private static boolean runsAcross(RawTable draft, KnownTimes times) {
        long across = draft.headings().stream()
                .skip(1)
                .map(Heading::text)
                .filter(times::isPeriod)
                .count();
        return 2 * across >= Math.max(1, draft.headings().size() - 1)
                && draft.rows().stream().noneMatch(row -> times.isPeriod(row.cell(0)));
    }

    private static RawTable turn(RawTable draft, ImportContext reading) {
        ImportContext.check(draft.at(0, 0), draft.rows().size() + 1L, Limits.COLUMNS, "columns in a table");
        List<Heading> headings = new ArrayList<>();
        headings.add(Heading.of(CoreTables.PERIOD.name(), CoreTables.PERIOD));
        draft.rows().forEach(row -> headings.add(Heading.of(row.cell(0), null)));
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < draft.headings().size(); i++) {
            int column = i;
            Stream<String> values = draft.rows().stream().map(row -> row.cell(column));
            String[] cells = Stream.concat(Stream.of(draft.headings().get(i).text()), values)
                    .toArray(String[]::new);
            rows.add(new Row(i + 1, Arrays.asList(cells)));
        }
        reading.converted(draft.name() + ": the periods ran across the columns, and now run down the rows. A message's"
                + " row number counts the file's columns.");
        return new RawTable(draft.name(), draft.separator(), headings, rows);
    }
}
