package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.ResultTable;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.formula.FormulaParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Holds the drivers of some formulas, if their values are unique, against two more solves for each cell, whose results are read from their tables. */
final class CentralDifferences {
    /** A step may cross a kink nearby, or drown in the solver's rounding. One of these must agree. */
    private static final double[] STEPS = {1e-4, 1e-3, 1e-5, 1e-6};

    private final List<Layer> layers;
    private final Map<String, Drivers> drivers = new LinkedHashMap<>();
    private final List<String> misses = new ArrayList<>();
    private int compared;
    private int kinks;

    CentralDifferences(List<Layer> layers, List<String> formulas) {
        this.layers = layers;
        for (String formula : formulas) {
            Drivers found = Engine.drivers(layers, formula, options().withTables(Set.of()));
            if (!Double.isNaN(found.value())
                    && found.outcome().findings().stream()
                            .noneMatch(note -> note.message().contains("value is not unique"))) {
                drivers.put(formula, found);
            }
        }
    }

    private static SolveOptions options() {
        return new SolveOptions(SolveOptions.Method.INTERIOR_POINT, 1, progress -> {});
    }

    /** Every measure that has drivers. */
    static List<String> allMeasures() {
        return Formulas.TABLES.stream()
                .flatMap(table -> table.measures().stream()
                        .filter(measure -> Drivers.covers(table, measure))
                        .map(measure -> table.name() + "." + measure.name()))
                .toList();
    }

    /** On about this many of the cells, spread evenly from the largest elasticity to the smallest. */
    CentralDifferences assertAgree(int cells) {
        ResultTable first = drivers.values().iterator().next().table();
        for (int row = 0; row < first.size(); row += Math.max(1, first.size() / cells)) {
            if (!Double.isNaN(first.figures("value").value(row))) {
                compare(first.select(new int[] {row}));
            }
        }
        assertThat(misses).as("%d of %d", misses.size(), compared).isEmpty();
        return this;
    }

    int compared() {
        return compared;
    }

    int kinks() {
        return kinks;
    }

    private void compare(ResultTable cell) {
        double value = cell.figures("value").value(0);
        double size = value == 0 ? 1 : Math.abs(value);
        Map<String, Double> open = new LinkedHashMap<>();
        drivers.forEach((formula, found) -> {
            ResultTable own = found.table();
            for (String key : List.of("table", "layer", "row", "column", "name")) {
                own = own.where(key, cell.labels(key).text(0));
            }
            if (own.labels("kink").text(0).equals("no")) {
                open.put(formula, own.figures("derivative").value(0));
            }
        });
        kinks += drivers.size() - open.size();
        Map<String, Double> seen = new HashMap<>();
        for (int k = 0; k < STEPS.length && !open.isEmpty(); k++) {
            double step = STEPS[k] * size;
            Optional<ToDoubleFunction<String>> up = solvedWith(cell, value + step);
            Optional<ToDoubleFunction<String>> down = solvedWith(cell, value - step);
            if (up.isEmpty() || down.isEmpty()) {
                return;
            }
            compared += k == 0 ? open.size() : 0;
            open.entrySet().removeIf(driver -> {
                double difference =
                        (up.get().applyAsDouble(driver.getKey()) - down.get().applyAsDouble(driver.getKey()))
                                / (2 * step);
                seen.putIfAbsent(driver.getKey(), difference);
                double floor = Math.max(1, Math.abs(drivers.get(driver.getKey()).value())) / size / 100;
                return Math.abs(difference - driver.getValue()) <= 1e-4 * Math.max(Math.abs(difference), floor);
            });
        }
        open.forEach((formula, derivative) -> misses.add("%s by %s.%s[%s]: %.6g, not %.6g"
                .formatted(
                        formula,
                        cell.labels("table").text(0),
                        cell.labels("column").text(0),
                        cell.labels("name").text(0),
                        derivative,
                        seen.get(formula))));
    }

    /** Empty where the cell cannot move that way, as a share that must sum to 1 cannot. */
    private Optional<ToDoubleFunction<String>> solvedWith(ResultTable cell, double value) {
        List<Layer> changed = new ArrayList<>(layers);
        if (cell.labels("row").text(0).isEmpty()) {
            changed.add(Layer.ofSettings(
                    Layer.RUN_SETTINGS, Map.of(cell.labels("name").text(0), Double.toString(value))));
        } else {
            int layer = Integer.parseInt(cell.labels("layer").text(0));
            changed.set(
                    layer,
                    new Layer(
                            layers.get(layer).name(),
                            layers.get(layer).sheets().stream()
                                    .map(sheet -> Names.same(
                                                    sheet.name(),
                                                    cell.labels("table").text(0))
                                            ? typedIn(sheet, cell, value)
                                            : sheet)
                                    .toList()));
        }
        try {
            Outcome outcome = Engine.solve(changed, options());
            Formulas formulas = Formulas.of(changed);
            return Optional.of(outcome)
                    .filter(solved -> solved.verdict() == Outcome.Verdict.SOLVED)
                    .map(solved -> formula -> formulas.in(name -> Optional.of(solved.table(name)))
                            .of(FormulaParser.parse(formula), "all")
                            .get(0)
                            .value());
        } catch (BadInputException refusal) {
            return Optional.empty();
        }
    }

    private static Sheet typedIn(Sheet sheet, ResultTable cell, double value) {
        return new Sheet(
                sheet.name(),
                sheet.columns(),
                sheet.rows().stream()
                        .map(row -> {
                            List<String> cells = new ArrayList<>(row.cells());
                            if (row.number()
                                    == Integer.parseInt(cell.labels("row").text(0))) {
                                cells.set(sheet.indexOf(cell.labels("column").text(0)), Double.toString(value));
                            }
                            return new Row(row.number(), cells);
                        })
                        .toList());
    }
}
