package io.walras.formats.normalise;

import io.walras.formats.input.Grid.Separator;
import io.walras.formats.input.ImportContext;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites numbers with a decimal point and no thousands separators. One that has two readings, like 1,234, follows the
 * other numbers of its file, or else of the files that have the same separator; failing that, the user is told.
 */
final class DecimalMarks {
    private enum Mark {
        POINT,
        COMMA
    }

    private record Spot(Row row, int column) {}

    private final RawTable draft;
    private final ImportContext reading;
    private final Set<Mark> shown = EnumSet.noneOf(Mark.class);
    private final List<Spot> undecided = new ArrayList<>();
    private String example = "";

    private DecimalMarks(RawTable draft, ImportContext reading) {
        this.draft = draft;
        this.reading = reading;
    }

    static void resolve(List<RawTable> drafts, Catalog catalog, ImportContext reading) {
        List<DecimalMarks> files =
                drafts.stream().map(draft -> new DecimalMarks(draft, reading)).toList();
        Map<Separator, Set<Mark>> shownByAll = new EnumMap<>(Separator.class);
        for (DecimalMarks file : files) {
            file.rewriteClearNumbers(catalog);
            shownByAll
                    .computeIfAbsent(file.draft.separator(), unused -> EnumSet.noneOf(Mark.class))
                    .addAll(file.shown);
        }
        for (DecimalMarks file : files) {
            file.decide(file.shown.isEmpty() ? shownByAll.getOrDefault(file.draft.separator(), Set.of()) : file.shown);
        }
    }

    private void rewriteClearNumbers(Catalog catalog) {
        int[] columns = draft.numberColumns();
        int setting = draft.name().equals(CoreTables.SETTINGS.name())
                ? draft.indexOf(CoreTables.SETTINGS.key().get(0))
                : -1;
        int value =
                setting < 0 ? -1 : draft.indexOf(CoreTables.SETTINGS.values().get(0));
        for (Row row : draft.rows()) {
            for (int column : columns) {
                rewriteIfClear(row, column);
            }
            if (value >= 0
                    && catalog.setting(row.cell(setting))
                            .filter(known -> known.column().isNumber())
                            .isPresent()) {
                rewriteIfClear(row, value);
            }
        }
    }

    private void rewriteIfClear(Row row, int column) {
        String text = row.cell(column);
        if (text.isEmpty() || isPlain(text)) {
            return;
        }
        Numeral.parse(text).ifPresent(numeral -> {
            if (numeral.hasTwoReadings()) {
                undecided.add(new Spot(row, column));
                return;
            }
            if (numeral.withPoint().isEmpty() || numeral.withComma().isEmpty()) {
                shown.add(numeral.withPoint().isEmpty() ? Mark.COMMA : Mark.POINT);
            }
            rewrite(new Spot(row, column), numeral.plain());
        });
    }

    /** The quick way past most numbers: digits with at most a point, which can only be decimal. */
    private boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int i = text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        boolean clear = text.length() - point != 4;
        if (point < 0 || draft.separator() == Separator.WORKBOOK) {
            // A number cell shows nothing of how the workbook's text cells are written.
            return point < 0
                    || clear
                    || Numeral.parse(text).filter(Numeral::hasTwoReadings).isEmpty();
        }
        if (clear) {
            shown.add(Mark.POINT);
        }
        return clear || (draft.separator() == Separator.COMMA && shown.contains(Mark.POINT));
    }

    private void decide(Set<Mark> marks) {
        boolean warned = false;
        for (Spot spot : undecided) {
            String text = spot.row().cell(spot.column());
            Numeral numeral = Numeral.parse(text).orElseThrow();
            Cell at = draft.at(spot.row().number(), spot.column());
            boolean hasPoint = numeral.showsPoint();
            boolean pointIsUsual = draft.separator() != Separator.SEMICOLON;
            if (marks.equals(Set.of(Mark.POINT)) || (hasPoint && pointIsUsual && !marks.contains(Mark.COMMA))) {
                rewrite(spot, numeral.withPoint());
            } else if (hasPoint && (draft.separator() == Separator.COMMA || draft.separator() == Separator.WORKBOOK)) {
                warned = warnOnce(warned, at, text, numeral.withPoint(), numeral.withComma());
                rewrite(spot, numeral.withPoint());
            } else if (marks.equals(Set.of(Mark.COMMA))) {
                rewrite(spot, numeral.withComma());
            } else if (hasPoint) {
                reading.refuse(at, twoReadings(text, numeral));
            } else if (marks.isEmpty() && draft.separator() == Separator.COMMA) {
                warned = warnOnce(warned, at, text, numeral.withPoint(), numeral.withComma());
                rewrite(spot, numeral.withPoint());
            } else if (marks.isEmpty() && draft.separator() == Separator.SEMICOLON) {
                warned = warnOnce(warned, at, text, numeral.withComma(), numeral.withPoint());
                rewrite(spot, numeral.withComma());
            } else {
                reading.warn(at, twoReadings(text, numeral));
            }
        }
        if (!example.isEmpty()) {
            reading.converted(draft.name() + ": numbers such as " + example + ".");
        }
    }

    private boolean warnOnce(boolean warned, Cell at, String text, String taken, String other) {
        if (!warned) {
            reading.warn(
                    at,
                    Names.quote(text) + " and numbers like it were read as " + taken + ", but could mean " + other
                            + ". Write them with one decimal mark throughout and no thousands separator.");
        }
        return true;
    }

    private static String twoReadings(String text, Numeral numeral) {
        String decimal = numeral.showsPoint() ? numeral.withPoint() : numeral.withComma();
        String whole = numeral.showsPoint() ? numeral.withComma() : numeral.withPoint();
        return Names.quote(text) + " could have a decimal mark or a thousands separator, and the other numbers do not"
                + " show which. Write " + whole + " or " + decimal.replaceFirst("%?$", "0$0") + ".";
    }

    private void rewrite(Spot spot, String plain) {
        String typed = spot.row().cell(spot.column());
        if (!typed.equals(plain)) {
            example = example.isEmpty() ? Names.quote(typed) + " were read as " + plain : example;
            spot.row().cells().set(spot.column(), plain);
        }
    }
}
