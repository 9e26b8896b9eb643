package io.walras.workspace;

import io.walras.engine.Engine;
import io.walras.tables.Layer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One way in which two scenarios differ: a cell, or a whole row that only one of them has.
 *
 * @param row what names the row, as in "Afar, teff, 2016"; blank for the table as a whole
 * @param column blank for a whole row, whose cells are then listed in {@code before} or {@code after}
 */
public record Difference(Kind kind, String table, String row, String column, String before, String after) {
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED
    }

    /** Compares what the two lists of layers come to. Rows are matched by key, and numbers by value. */
    public static List<Difference> between(List<Layer> before, List<Layer> after) {
        return new ScenarioDiff(Engine.catalog()).of(before, after);
    }

    static Difference ofRow(Kind kind, String table, String row, Map<String, String> cells) {
        String listed = cells.entrySet().stream()
                .filter(cell -> !cell.getValue().isEmpty())
                .map(cell -> cell.getKey() + " " + cell.getValue())
                .collect(Collectors.joining(", "));
        return new Difference(kind, table, row, "", kind == Kind.ADDED ? "" : listed, kind == Kind.ADDED ? listed : "");
    }

    static String label(List<String> key, int number) {
        String label = key.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return label.isEmpty() ? "row " + number : label;
    }
}
