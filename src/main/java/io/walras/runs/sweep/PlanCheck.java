package io.walras.runs.sweep;

import io.walras.runs.sweep.SweepParameter.Span;
import io.walras.runs.sweep.SweepPlan.Design;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Checks a plan against the catalog, and gives its names and values their one spelling. */
final class PlanCheck {
    private static final int MOST_PARAMETERS = 20;

    private final Catalog catalog;
    private final SweepPlan plan;

    private PlanCheck(Catalog catalog, SweepPlan plan) {
        this.catalog = catalog;
        this.plan = plan;
    }

    /** Throws {@link BadInputException} with a problem for each parameter at fault. */
    static SweepPlan canonical(Catalog catalog, SweepPlan plan) {
        return new PlanCheck(catalog, plan).canonical();
    }

    private SweepPlan canonical() {
        int count = plan.parameters().size();
        require(count >= 1 && count <= MOST_PARAMETERS, "A sweep varies from 1 to " + MOST_PARAMETERS + " parameters.");
        Map<String, String> settings = RunSettings.canonical(catalog, plan.settings());
        Set<String> seen = new HashSet<>(settings.keySet());
        List<SweepParameter> parameters = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            try {
                SweepParameter parameter = canonical(plan.parameters().get(i));
                require(seen.add(parameter.name()), parameter.name() + " is given twice. Give it once.");
                parameters.add(parameter);
            } catch (BadInputException e) {
                String place = "Parameter " + (i + 1) + ": ";
                e.problems().forEach(problem -> problems.add(Problem.error(Cell.NOWHERE, place + problem.message())));
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        SweepPlan checked = new SweepPlan(plan.design(), parameters, settings, plan.draws(), plan.seed());
        require(
                checked.size() >= 1 && checked.size() <= SweepPlan.MOST_RUNS,
                "A sweep has from 1 to %d runs, and this would have %s. Change the number of %s."
                        .formatted(
                                SweepPlan.MOST_RUNS,
                                Numbers.format(checked.size()),
                                plan.design() == Design.RANDOM ? "draws" : "values"));
        return checked;
    }

    private SweepParameter canonical(SweepParameter typed) {
        require(
                !typed.rule().isEmpty()
                        || typed.scales()
                                != (typed.table().isEmpty()
                                        && typed.column().isEmpty()
                                        && typed.where().isEmpty()),
                "Name either a setting, or a table and the column to scale, or a rule.");
        Span span = typed.span();
        if (span == null) {
            require(!typed.values().isEmpty(), "Give the values to try.");
        } else {
            require(plan.design() == Design.RANDOM, "Only random draws take a least and a most. Give values instead.");
            require(typed.values().isEmpty(), "Give either values, or a least and a most.");
            require(
                    span.least() < span.most() && Double.isFinite(span.most() - span.least()),
                    "Give a least and a most as finite numbers, with the least below the most.");
        }
        if (!typed.rule().isEmpty()) {
            return RuleSweep.canonical(typed);
        }
        return typed.scales() ? scaling(typed) : setting(typed);
    }

    private SweepParameter setting(SweepParameter typed) {
        Span span = typed.span();
        List<String> tried =
                span == null ? typed.values() : List.of(Numbers.format(span.least()), Numbers.format(span.most()));
        List<String> values = tried.stream()
                .flatMap(value -> RunSettings.canonical(catalog, Map.of(typed.setting(), value)).values().stream())
                .distinct()
                .toList();
        Column column = catalog.setting(typed.setting()).orElseThrow().column();
        require(span == null || column.isNumber(), column.name() + " is no number. Give the values to draw from.");
        return new SweepParameter(column.name(), "", "", Map.of(), span == null ? values : List.of(), span);
    }

    private SweepParameter scaling(SweepParameter typed) {
        TableSchema table =
                catalog.table(typed.table()).orElseThrow(() -> unknown(typed.table(), "a table", catalog.tableNames()));
        List<String> numbers =
                ColumnScaling.columnsOf(table, List.of(typed.column().strip()));
        String column = numbers.stream()
                .filter(name -> Names.same(name, typed.column()))
                .findFirst()
                .orElseThrow(
                        () -> unknown(typed.column(), "a column of " + table.name() + " that can be scaled", numbers));
        Map<String, String> where = new TreeMap<>();
        typed.where().forEach((name, text) -> {
            Column chooser = table.column(name)
                    .filter(found -> !found.equals(CoreTables.REMOVE))
                    .orElseThrow(() -> unknown(name, "a column of " + table.name(), table.columnNames()));
            where.put(chooser.name(), chooser.canonical(text.strip()));
        });
        List<String> factors =
                typed.values().stream().map(PlanCheck::factor).distinct().toList();
        return new SweepParameter("", table.name(), column, where, factors, typed.span());
    }

    private static String factor(String text) {
        double factor = Numbers.parse(text.strip());
        require(Double.isFinite(factor), Names.quote(text) + " is no factor. Give numbers such as 0.8 or 120%.");
        return Numbers.format(factor);
    }

    static BadInputException unknown(String name, String what, List<String> known) {
        String advice = known.isEmpty() ? "It has none." : "Use one of " + String.join(", ", known) + ".";
        return new BadInputException(
                Cell.NOWHERE, Names.quote(name) + " is not " + what + ". " + Names.suggest(name, known, advice));
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(Cell.NOWHERE, otherwise);
        }
    }
}
