package io.walras.formats.normalise;

import io.walras.formats.csv.HeaderFinder;
import io.walras.formats.input.Grid;
import io.walras.formats.input.Grid.Line;
import io.walras.formats.input.Limits;
import io.walras.formats.input.Mapping;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.TableSchema;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds one table's header among the lines of a grid, and tells what its cells mean. */
public final class Headings implements HeaderFinder {
    private static final int LINES_SEARCHED = 50;
    private static final int CELLS_SEARCHED = 100;
    private static final int LONGEST = 120;
    private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*+)[(\\[](.*)[)\\]]", Pattern.DOTALL);
    private static final Pattern GAP = Pattern.compile("[\\s_,:.-]++");
    private static final Map<String, String> ALIASES =
            Map.of("lat", "latitude", "lon", "longitude", "lng", "longitude", "long", "longitude");

    private final String table;
    private final @Nullable TableSchema schema;
    private final Mapping mapping;
    private final Map<String, Column> columns = new HashMap<>();

    public Headings(String table, @Nullable TableSchema schema, Mapping mapping) {
        this.table = table;
        this.schema = schema;
        this.mapping = mapping;
        if (schema != null) {
            schema.columns().forEach(column -> columns.put(fold(column.name()), column));
            columns.put(CoreTables.REMOVE.name(), CoreTables.REMOVE);
        }
    }

    @Override
    public String table() {
        return table;
    }

    Optional<TableSchema> schema() {
        return Optional.ofNullable(schema);
    }

    /** The first line with the most known columns; with none, the first of the widest. */
    @Override
    public int findHeader(Grid grid) {
        List<Line> lines = grid.lines();
        int best = 0;
        long bestScore = 0;
        for (int i = 0; i < Math.min(lines.size(), LINES_SEARCHED); i++) {
            long known = countKnown(grid, lines.get(i));
            long score = known > 0 ? known * (Limits.COLUMNS + 1) : lines.get(i).extent();
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    /** Years and seasons count too, beside at least one known column. */
    @Override
    public int countKnown(Grid grid, Line line) {
        List<Heading> known = Arrays.stream(grid.cells(line, Math.min(line.extent(), CELLS_SEARCHED)))
                .filter(text -> !text.isEmpty())
                .map(text -> parse(text, KnownTimes.UNKNOWN))
                .filter(heading -> heading.column() != null || heading.isSpread())
                .toList();
        return known.stream().allMatch(heading -> heading.column() == null)
                ? 0
                : (int) known.stream()
                        .map(heading -> List.of(heading.title(), heading.when()))
                        .distinct()
                        .count();
    }

    boolean isDropped(String text) {
        return mapping.columnFor(table, text).isEmpty();
    }

    /** A name and what follows it in brackets, which is blank when nothing does. */
    static List<String> splitBracket(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        return bracketed.matches()
                ? List.of(bracketed.group(1).strip(), bracketed.group(2).strip())
                : List.of(text, "");
    }

    Heading parse(String text, KnownTimes times) {
        String mapped = mapping.columnFor(table, text);
        List<String> parts = splitBracket(text);
        String name = mapped.equals(text) ? parts.get(0) : mapped;
        if (schema == null || name.length() > LONGEST) {
            return Heading.of(text, null);
        }
        Map<String, String> bracketedTime = when(parts.get(1), times);
        String unit = bracketedTime.isEmpty() ? parts.get(1) : "";
        Column whole = declared(name);
        if (whole != null) {
            return new Heading(text, whole, unit, bracketedTime);
        }
        Map<String, String> time = when(name, times);
        if (!time.isEmpty()) {
            return new Heading(text, null, unit, time);
        }
        return parseTwoParts(text, name, unit, times).orElse(Heading.of(mapped, null));
    }

    /** Reads "yield 2030", "2030 yield" and "capacity_MW". */
    private Optional<Heading> parseTwoParts(String text, String name, String unit, KnownTimes times) {
        for (Matcher gap = GAP.matcher(name); gap.find(); ) {
            String before = name.substring(0, gap.start());
            String after = name.substring(gap.end());
            Column first = declared(before);
            Column column = first == null ? declared(after) : first;
            Map<String, String> when = when(first == null ? before : after, times);
            if (column != null && !when.isEmpty() && !CoreTables.NARROWING.contains(column)) {
                return Optional.of(new Heading(text, column, unit, when));
            }
            if (first != null && first.isNumber() && unit.isEmpty() && UnitMatcher.isKnown(after)) {
                return Optional.of(new Heading(text, first, after, Map.of()));
            }
        }
        return Optional.empty();
    }

    /** The time that a text names, if the table has columns to hold it. */
    private Map<String, String> when(String text, KnownTimes times) {
        boolean definesTime = CoreTables.PERIODS.equals(schema) || CoreTables.SERIES.equals(schema);
        return definesTime || text.length() > LONGEST ? Map.of() : times.parse(text, columns.keySet());
    }

    private @Nullable Column declared(String name) {
        String folded = fold(name);
        return columns.getOrDefault(folded, columns.get(ALIASES.getOrDefault(folded, folded)));
    }

    private static String fold(String name) {
        return Names.fold(GAP.matcher(name).replaceAll(""));
    }
}
