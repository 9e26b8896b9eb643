package io.walras.runs.sweep;

import io.walras.engine.Formulas;
import io.walras.engine.RuleSwitches;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the parameters that name a rule lay over a scenario: RulesOff for a switch, and a variant for a number. */
public final class RuleSweep {
    /** What a parameter with no column varies. */
    public static final Column SWITCH = Column.toggle("switch", true, "Whether the rule is in force.");

    /** The others that it may vary. */
    public static final List<Column> NUMBERS =
            Formulas.RULES.values().stream().filter(Column::isNumber).toList();

    private final Sheet rules;
    private final String off;

    /** The scenario has its variants laid over it. */
    public RuleSweep(Layer scenario) {
        rules = scenario.sheet(Formulas.RULES.name()).orElse(new Sheet(Formulas.RULES.name(), List.of(), List.of()));
        off = scenario.sheet(CoreTables.SETTINGS.name()).stream()
                .flatMap(sheet -> sheet.rows().stream()
                        .filter(row -> Names.same(row.cell(sheet.indexOf("setting")), Formulas.RULES_OFF.name()))
                        .map(row -> row.cell(sheet.indexOf("value"))))
                .findFirst()
                .orElse("");
    }

    public List<String> names() {
        return rules.rows().stream()
                .map(this::nameOf)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** With its column and values in their one spelling. */
    static SweepParameter canonical(SweepParameter typed) {
        PlanCheck.require(
                typed.setting().isEmpty()
                        && typed.table().isEmpty()
                        && typed.where().isEmpty(),
                "Name a rule with no setting, table or rows.");
        Column column = typed.column().isEmpty()
                ? SWITCH
                : NUMBERS.stream()
                        .filter(known -> Names.same(known.name(), typed.column()))
                        .findFirst()
                        .orElseThrow(() -> PlanCheck.unknown(
                                typed.column(),
                                "a number of a rule",
                                NUMBERS.stream().map(Column::name).toList()));
        SweepParameter.Span span = typed.span();
        PlanCheck.require(
                span == null || column.isNumber(), "A rule's switch is no number. Give the values on and off.");
        List<String> tried = span == null
                ? typed.values().stream().map(String::strip).toList()
                : List.of(Numbers.format(span.least()), Numbers.format(span.most()));
        tried.forEach(value -> column.fault(value).ifPresent(fault -> PlanCheck.require(false, fault)));
        return new SweepParameter(
                "",
                "",
                column.isNumber() ? column.name() : "",
                Map.of(),
                span == null ? tried.stream().map(column::canonical).distinct().toList() : List.of(),
                span,
                typed.rule().strip());
    }

    /** Throws unless the scenario has the parameter's rule, and no other parameter would undo it. */
    void check(SweepParameter parameter, SweepPlan plan) {
        if (!names().contains(parameter.rule())) {
            throw PlanCheck.unknown(parameter.rule(), "a rule of the scenario", names());
        }
        for (SweepParameter other :
                plan.design() == SweepPlan.Design.LIST ? List.<SweepParameter>of() : plan.parameters()) {
            PlanCheck.require(
                    !other.table().equals(rules.name())
                            || !other.column().equals(parameter.column())
                            || !other.where()
                                    .getOrDefault("rule", parameter.rule())
                                    .equals(parameter.rule()),
                    parameter.name() + " and " + other.name() + " change the same numbers. Leave one out.");
        }
    }

    /** Other rules stay on or off as the run's settings have them, or else the scenario's. */
    void flip(SweepParameter parameter, String value, Map<String, String> settings) {
        String name = Formulas.RULES_OFF.name();
        settings.put(
                name,
                RuleSwitches.of(settings.getOrDefault(name, off), names())
                        .with(parameter.rule(), Type.Flag.parse(value).orElseThrow())
                        .text());
    }

    /** The number goes in those of the rule's rows that have one, or in all if none has. */
    Layer set(SweepParameter parameter, String value) {
        List<Row> own = rules.rows().stream()
                .filter(row -> nameOf(row).equals(parameter.rule()))
                .toList();
        List<Row> filled = own.stream()
                .filter(row -> !row.cell(rules.indexOf(parameter.column())).isEmpty())
                .toList();
        List<String> identity =
                Formulas.RULES.identity().stream().map(Column::name).toList();
        List<List<String>> rows = (filled.isEmpty() ? own : filled)
                .stream()
                        .map(row -> Stream.concat(
                                        identity.stream().map(column -> row.cell(rules.indexOf(column))),
                                        Stream.of(value))
                                .toList())
                        .toList();
        List<String> header =
                Stream.concat(identity.stream(), Stream.of(parameter.column())).toList();
        return new Layer(parameter.describe(value), List.of(Sheet.of(rules.name(), header, rows)));
    }

    private String nameOf(Row row) {
        return row.cell(rules.indexOf(Formulas.RULES.key().get(0).name()));
    }
}
