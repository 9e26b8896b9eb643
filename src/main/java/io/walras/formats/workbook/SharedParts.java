package io.walras.formats.workbook;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.tables.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The texts and styles that the cells of an Excel workbook refer to by number. */
final class SharedParts {
    private static final int MOST_STYLES = 100_000;

    private final Cell at;
    private final List<String> strings = new ArrayList<>();
    private final Map<Integer, CellFormat> customFormats = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private long characters;
    private boolean from1904;

    SharedParts(Cell at) {
        this.at = at;
    }

    void addString(String text) {
        strings.add(text);
        characters += text.length();
        ImportContext.check(at, strings.size(), Limits.ROWS, "different texts in a workbook");
        ImportContext.check(at, characters, Limits.CHARACTERS, "characters of text");
    }

    void addFormat(int id, String code) {
        customFormats.putIfAbsent(id, CellFormat.of(code));
        checkStyles();
    }

    void addStyle(int formatId) {
        styles.add(customFormats.getOrDefault(formatId, CellFormat.builtIn(formatId)));
        checkStyles();
    }

    void countDatesFrom1904(boolean oldMac) {
        from1904 |= oldMac;
    }

    String string(int index) {
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    String number(String stored, int style) {
        return format(style).text(stored, from1904);
    }

    private void checkStyles() {
        ImportContext.check(at, styles.size() + customFormats.size(), MOST_STYLES, "styles in a workbook");
    }
}
