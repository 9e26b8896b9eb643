package io.walras.analysis.drivers;

import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of drivers, grouped by input table and column, with the largest effects first. */
public final class DriverRanking {
    /** Within a group, an effect below this share of the largest is the solver's rounding. */
    private static final double ROUNDING = 1e-7;

    /** The change in a cell whose effect is ranked. */
    public enum Step {
        PERCENT,
        UNIT
    }

    /**
     * One input cell, or a setting.
     *
     * @param value NaN where the cell names a series
     * @param effect of the step on the formula; NaN where there is none to give
     */
    public record Driver(Cell cell, String name, double value, double elasticity, double effect, boolean kink) {
        public boolean isSetting() {
            return cell.table().equals(CoreTables.SETTINGS.name());
        }

        double size() {
            return Double.isNaN(effect) ? 0 : Math.abs(effect);
        }
    }

    /** The cells of one column, or all the settings. */
    public record Group(String table, String column, List<Driver> drivers) {
        public boolean isSettings() {
            return drivers.get(0).isSetting();
        }

        /** The address of all its cells. */
        public String name() {
            return isSettings() ? table : table + "." + column;
        }

        /** Of the step in all its cells at once. */
        public double effect() {
            return drivers.stream()
                    .mapToDouble(Driver::effect)
                    .filter(Double::isFinite)
                    .sum();
        }

        /** Those that have an effect. */
        public List<Driver> acting() {
            double least = ROUNDING * drivers.get(0).size();
            return drivers.stream().takeWhile(driver -> driver.size() > least).toList();
        }

        private double size() {
            return drivers.stream().mapToDouble(Driver::size).sum();
        }
    }

    private final List<Group> groups;

    /** @param result the formula's value */
    public DriverRanking(ResultTable table, double result, Step step) {
        Labels tables = table.labels("table");
        Labels layers = table.labels("layer");
        Labels rows = table.labels("row");
        Labels columns = table.labels("column");
        Labels names = table.labels("name");
        Labels kinks = table.labels("kink");
        Figures values = table.figures("value");
        Figures derivatives = table.figures("derivative");
        Figures elasticities = table.figures("elasticity");
        Map<List<String>, List<Driver>> byColumn = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            double value = values.value(row);
            double byScale = Double.isNaN(value) ? elasticities.value(row) * result : derivatives.value(row) * value;
            Cell cell = new Cell(number(layers.text(row)), tables.text(row), number(rows.text(row)), columns.text(row));
            byColumn.computeIfAbsent(List.of(cell.table(), cell.column()), unused -> new ArrayList<>())
                    .add(new Driver(
                            cell,
                            names.text(row),
                            value,
                            elasticities.value(row),
                            step == Step.UNIT ? derivatives.value(row) : byScale / 100,
                            kinks.text(row).equals("yes")));
        }
        byColumn.values().forEach(drivers -> drivers.sort(Comparator.comparingDouble(driver -> -driver.size())));
        groups = byColumn.entrySet().stream()
                .map(column -> new Group(column.getKey().get(0), column.getKey().get(1), column.getValue()))
                .sorted(Comparator.comparingDouble(group -> -group.size()))
                .toList();
    }

    private static int number(String text) {
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }

    /** By the sum of the sizes of their effects, so that a gain in one cell hides no loss in another. */
    public List<Group> groups() {
        return groups;
    }

    public Optional<Group> group(String name) {
        return groups.stream().filter(group -> group.name().equals(name)).findFirst();
    }
}
