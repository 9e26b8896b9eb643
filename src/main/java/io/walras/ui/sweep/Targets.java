package io.walras.ui.sweep;

import io.walras.runs.sweep.ColumnScaling;
import io.walras.runs.sweep.RuleSweep;
import io.walras.tables.Catalog;
import io.walras.tables.Column;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import io.walras.tables.Setting;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the form offers to vary in one scenario: the settings that apply to it, and the columns that it has. */
final class Targets {
    private static final int MOST_ROWS_OFFERED = 2000;
    private static final List<String> FOR_DISPLAY = List.of("Name", "Description", "Currency");

    private final List<Target> all = new ArrayList<>();
    private final Map<String, List<Rows>> rows = new HashMap<>();

    /** A setting, which has no table; a column to scale; or a rule's switch or number. */
    record Target(String table, Column column, String rule) {
        Target(String table, Column column) {
            this(table, column, "");
        }

        boolean scales() {
            return !table.isEmpty();
        }

        String label() {
            if (!rule.isEmpty()) {
                return "rule " + rule + ": " + (column.isNumber() ? column.name() : "on or off");
            }
            return scales() ? table + "." + column.name() : column.name();
        }

        String help() {
            return column.help();
        }

        /** Empty where values are typed. */
        List<String> options() {
            if (column.type() instanceof Type.Flag flag) {
                return List.of(flag.no(), flag.yes());
            }
            return column.type() instanceof Type.Choice choice ? choice.options() : List.of();
        }
    }

    /** The rows that have this text in this column. */
    record Rows(String column, String text) {
        String label() {
            return column + " is " + text;
        }
    }

    Targets(Catalog catalog, List<Layer> layers) {
        Layer scenario = Overlay.flatten(catalog, layers);
        for (Setting setting : catalog.settings()) {
            boolean applies = setting.tables().isEmpty()
                    || setting.tables().stream()
                            .anyMatch(table -> scenario.sheet(table)
                                    .filter(Targets::hasRows)
                                    .isPresent());
            if (applies && !FOR_DISPLAY.contains(setting.name())) {
                all.add(new Target("", setting.column()));
            }
        }
        for (String rule : new RuleSweep(scenario).names()) {
            all.add(new Target("", RuleSweep.SWITCH, rule));
            RuleSweep.NUMBERS.forEach(column -> all.add(new Target("", column, rule)));
        }
        for (TableSchema table : catalog.tables()) {
            scenario.sheet(table.name()).filter(Targets::hasRows).ifPresent(sheet -> offer(table, sheet));
        }
    }

    private static boolean hasRows(Sheet sheet) {
        return !sheet.rows().isEmpty();
    }

    private void offer(TableSchema table, Sheet sheet) {
        for (String name : ColumnScaling.columnsOf(table, sheet.columns())) {
            Column column = table.column(name).orElseThrow();
            if (!texts(sheet, column).isEmpty()
                    || !(column.fallback().isEmpty() || column.fallback().equals("0"))) {
                all.add(new Target(table.name(), column));
            }
        }
        // The columns with the fewest texts, such as technology, make the broadest choices and come first.
        rows.put(
                table.name(),
                table.columns().stream()
                        .filter(column -> !column.isNumber() || table.identity().contains(column))
                        .map(column -> texts(sheet, column).stream()
                                .map(text -> new Rows(column.name(), text))
                                .toList())
                        .sorted(Comparator.comparingInt(List::size))
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<String> texts(Sheet sheet, Column column) {
        int position = sheet.indexOf(column.name());
        return sheet.rows().stream()
                .map(row -> row.cell(position))
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(MOST_ROWS_OFFERED)
                .toList();
    }

    List<Target> all() {
        return all;
    }

    List<Rows> rowsOf(Target target) {
        return rows.getOrDefault(target.table(), List.of());
    }
}
