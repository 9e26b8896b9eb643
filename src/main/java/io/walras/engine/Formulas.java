package io.walras.engine;

import io.walras.market.accounts.Report;
import io.walras.market.formula.Evaluation;
import io.walras.market.formula.Selection;
import io.walras.market.model.Economy;
import io.walras.market.model.History;
import io.walras.market.world.Commodities;
import io.walras.market.world.InputRow;
import io.walras.market.world.LabelledRows;
import io.walras.market.world.Parameter;
import io.walras.market.world.ResultSeries;
import io.walras.market.world.World;
import io.walras.sectors.policy.RuleTerm;
import io.walras.sectors.policy.Rules;
import io.walras.tables.Column;
import io.walras.tables.Layer;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What formulas can say of one scenario: the names that they may use, what they match, and their values in a run. */
public final class Formulas {
    /** The value in one window, whose year and period are blank where it is wider. */
    public record Value(String year, String period, double value) {}

    /** The result tables that a formula may name. The summary's measures are its columns. */
    public static final List<ResultSchema> TABLES = Stream.concat(
                    Stream.of(ResultSchema.of(Report.SUMMARY.name(), Report.SUMMARY.help())
                            .with(Engine.resultCatalog().summary().toArray(Measure[]::new))),
                    AgentTypes.RESULTS.stream()
                            .filter(table -> !table.measures().isEmpty()))
            .toList();

    public static final TableSchema RULES = Rules.TABLE;
    public static final TableSchema INDICATORS = Indicators.TABLE;
    public static final Setting RULES_OFF = Rules.OFF;

    /** The column of those tables that gives a formula's windows. */
    public static final String OVER = "over";

    private final World world;
    private @Nullable Economy economy;

    Formulas(World world) {
        this.world = world;
    }

    /**
     * Faults in the scenario's own rules and indicators do not stand in the way, so that these can be mended.
     *
     * @throws BadInputException with every other problem, if any is an error
     */
    public static Formulas of(List<Layer> layers) {
        Problems problems = new Problems();
        World world = Worlds.read(layers, problems).actual();
        Set<String> own = Set.of(Rules.TABLE.name(), Indicators.TABLE.name());
        if (problems.list().stream()
                .anyMatch(problem ->
                        problem.isError() && !own.contains(problem.at().table()))) {
            problems.throwIfErrors();
        }
        return new Formulas(world);
    }

    /** Whether a column of an input table holds formulas. */
    public static boolean standIn(Column column) {
        return column.equals(Rules.FORMULA) || column.equals(Indicators.FORMULA);
    }

    /** What a cell of such a column stands for. */
    public static String window(Column over, String typed) {
        return typed.isEmpty() || over.fault(typed).isPresent() ? over.fallback() : over.canonical(typed);
    }

    /** The table that a formula means by a word. */
    public static Optional<ResultSchema> table(String word) {
        return TABLES.stream().filter(table -> Names.same(table.name(), word)).findFirst();
    }

    public Commodities commodities() {
        return world.commodities();
    }

    /** Whether the scenario has no rows in a table, as far as that is known before a solve. */
    public boolean lacks(ResultSchema table) {
        return !table.naming().isEmpty() && things(table).filter(List::isEmpty).isPresent();
    }

    /** By column, the names by which a table can be filtered. Where only a solve shows them, there are none. */
    public Map<String, Set<String>> names(ResultSchema table) {
        return Selection.names(world, table, things(table).orElse(List.of()));
    }

    /**
     * The labels of each thing that a measure matches.
     *
     * @throws FormulaException if it names what is not there
     */
    public List<List<String>> matches(Reference measure) {
        Selection selection = Selection.of(world, TABLES, measure);
        return selection.among(things(selection.table()).orElse(List.of())).all().stream()
                .map(match -> match.thing().labels())
                .distinct()
                .toList();
    }

    /**
     * What is doubtful in a formula that can be used.
     *
     * @param ofRule whether it must be linear in the agents' decisions
     * @throws FormulaException at its first fault
     */
    public List<FormulaException> check(String formula, boolean ofRule) {
        List<Selection> selections = ofRule
                ? RuleTerm.all(world, TABLES, formula).stream()
                        .map(RuleTerm::selection)
                        .toList()
                : FormulaParser.parse(formula).references().stream()
                        .map(measure -> Selection.of(world, TABLES, measure))
                        .toList();
        List<FormulaException> doubts = new ArrayList<>();
        for (Selection selection : selections) {
            if (selection.table().equals(Indicators.RESULTS)) {
                requirePlain(selection);
            }
            if (!selection.reference().filters().isEmpty()) {
                Optional<List<LabelledRows>> things = things(selection.table());
                things.ifPresentOrElse(
                        known -> doubts.addAll(
                                selection.requireAmong(known).filters().doubts()),
                        selection::requireColumns);
            }
        }
        return doubts;
    }

    /** So no indicator can lead back to itself. */
    private void requirePlain(Selection indicators) {
        if (Indicators.named(world, indicators).stream()
                .flatMap(formula -> formula.references().stream())
                .anyMatch(measure -> Names.same(measure.table().text(), INDICATORS.name()))) {
            throw new FormulaException(
                    indicators.reference().span(),
                    "This matches an indicator that itself names indicators. Filter it by indicator to one that does not, or write that one's formula out.");
        }
    }

    /** Given the tables of a run of this scenario by name, which are empty where it lacks one. */
    public FormulaValues in(Function<String, Optional<ResultTable>> tables) {
        return new FormulaValues(world, tables);
    }

    Evaluation on(Function<String, Optional<ResultTable>> tables) {
        return in(tables).evaluation();
    }

    /** Reports what is wrong in the scenario's own formulas. */
    void checkAll(Problems problems) {
        Rules.inForce(world).forEach(row -> check(row, Rules.FORMULA, true, problems));
        world.rows(Indicators.TABLE).forEach(row -> check(row, Indicators.FORMULA, false, problems));
    }

    private void check(InputRow row, Column column, boolean ofRule, Problems problems) {
        try {
            check(row.text(column), ofRule).forEach(doubt -> problems.warning(row.cell(column), doubt.describe()));
        } catch (FormulaException fault) {
            problems.error(row.cell(column), fault.describe());
        }
    }

    private Optional<List<LabelledRows>> things(ResultSchema table) {
        if (table.equals(Indicators.RESULTS)) {
            return Optional.of(List.copyOf(Indicators.outline(world)));
        }
        if (table.name().equals(Rules.TABLE.name())) {
            // Those that are off count too, so that an indicator on a rule does not keep it from being switched off.
            return Optional.of(world.rows(Rules.TABLE).stream()
                    .<LabelledRows>map(
                            rule -> new ResultSeries(rule.entity().key(), rule.periods(), measure -> Parameter.BLANK))
                    .toList());
        }
        if (economy == null) {
            economy = Economy.of(
                    world,
                    world.timeline().periods(),
                    new History(),
                    AgentTypes.ALL.stream()
                            .filter(type -> !(type instanceof Rules))
                            .toList());
        }
        return ResolvedInputs.TABLES.contains(table) ? Optional.empty() : Report.outline(economy, table);
    }
}
