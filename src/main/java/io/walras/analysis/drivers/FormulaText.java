package io.walras.analysis.drivers;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.ResultCatalog;
import io.walras.tables.ResultSchema;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.FormulaParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes the formulas of the figures that pages show, and the addresses of cells. */
public final class FormulaText {
    private FormulaText() {}

    /** {@code table.column[filters]}. A filter keeps any of its names. */
    public static String of(String table, String column, Map<String, List<String>> filters) {
        return table + "." + column
                + (filters.isEmpty()
                        ? ""
                        : filters.entrySet().stream()
                                .map(filter -> filter.getKey() + "="
                                        + filter.getValue().stream()
                                                .map(FormulaParser::quote)
                                                .collect(Collectors.joining("|")))
                                .collect(Collectors.joining(", ", "[", "]")));
    }

    /** Filters for those of these columns in which a row has a label. */
    public static Map<String, List<String>> filters(List<String> columns, UnaryOperator<String> row) {
        Map<String, List<String>> filters = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> !row.apply(column).isEmpty())
                .forEach(column -> filters.put(column, List.of(row.apply(column))));
        return filters;
    }

    /** The filters of a measure as they are typed. */
    public static Map<String, List<String>> filters(Reference measure) {
        Map<String, List<String>> filters = new LinkedHashMap<>();
        measure.filters()
                .forEach(filter -> filters.put(
                        filter.column().text().toLowerCase(Locale.ROOT),
                        filter.names().stream().map(Formula.Word::text).toList()));
        return filters;
    }

    /** The formula with its measures taken in one year, season or some periods. A measure that names other times keeps them. */
    public static String during(ResultCatalog catalog, String formula, String part, List<String> times) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Reference measure : FormulaParser.parse(formula).references()) {
            Map<String, List<String>> filters = filters(measure);
            if (table(catalog, measure)
                            .filter(table -> table.key().stream()
                                    .anyMatch(key -> key.name().equals(TableRows.PERIOD)))
                            .isPresent()
                    && filters.getOrDefault(part, times).containsAll(times)) {
                filters.put(part, times);
                text.append(formula, done, measure.span().start())
                        .append(of(measure.table().text(), measure.column().text(), filters));
                done = measure.span().end();
            }
        }
        return text.append(formula.substring(done)).toString();
    }

    /** That of a measure, or of a sum of measures in one unit; else blank. */
    public static String unit(SolvedRun run, Formula formula) {
        if (formula instanceof Formula.Arithmetic sum) {
            String left = unit(run, sum.left());
            String right = unit(run, sum.right());
            return switch (sum.operator()) {
                case PLUS, MINUS -> left.equals(right) ? left : "";
                case TIMES -> sum.left() instanceof Formula.Constant sign && Math.abs(sign.value()) == 1 ? right : "";
                case OVER -> "";
            };
        }
        return formula instanceof Reference measure ? unit(run, measure) : "";
    }

    private static String unit(SolvedRun run, Reference reference) {
        ResultSchema table = table(run.catalog(), reference).orElse(null);
        boolean ofSummary = Names.same(reference.table().text(), "summary");
        Measure measure = (ofSummary || table == null ? run.catalog().summary() : table.measures())
                .stream()
                        .filter(known ->
                                Names.same(known.name(), reference.column().text()))
                        .findFirst()
                        .orElse(null);
        if (measure == null) {
            return "";
        }
        if (ofSummary || table == null || !run.has(table.name())) {
            return run.units().spell(measure.unit());
        }
        TableRows rows = run.rows(table.name());
        for (Column column : table.naming()) {
            List<String> names = filters(reference).get(column.name());
            rows = names == null
                    ? rows
                    : rows.where(column.name(), label -> names.stream().anyMatch(name -> Names.same(name, label)));
        }
        return rows.measure(measure.name()).unitOfAggregate();
    }

    private static Optional<ResultSchema> table(ResultCatalog catalog, Reference measure) {
        return catalog.tables().stream()
                .filter(table -> Names.same(table.name(), measure.table().text()))
                .findFirst();
    }
}
