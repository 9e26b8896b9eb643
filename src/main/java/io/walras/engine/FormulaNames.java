package io.walras.engine;

import io.walras.sectors.policy.Rules;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.ResultSchema;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.tables.formula.Formula.Filter;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.Formula.Word;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives things their new names where text mentions them: in the filters of formulas, and in RulesOff. It goes by the
 * declarations alone, as a variant's renames apply to whatever its parents hold later.
 *
 * @param names by the table that gives them, the new name for each old one
 */
public record FormulaNames(Map<String, Map<String, String>> names) {
    private static final String KIND = "kind";

    /** The columns that name a thing of any kind. */
    private static final Set<String> OF_ANY_KIND = Set.of("name", "link");

    /** For the results that hold things of several tables, a column that just those tables have. */
    private static final Map<String, String> MARKS =
            Map.of("flows", "from", "stocks", "initial", "investments", "build_cost");

    private static final Set<String> OF_NO_AGENT = Set.of("nodes", "zones", "commodities", "periods", "indicators");

    /** All else stays as typed, and so does a formula that cannot be read. */
    public String inFormula(String formula) {
        List<Reference> measures;
        try {
            measures = FormulaParser.parse(formula).references();
        } catch (FormulaException unreadable) {
            return formula;
        }
        StringBuilder renamed = new StringBuilder();
        int done = 0;
        for (Reference measure : measures) {
            for (Filter filter : measure.filters()) {
                List<String> givers = givers(measure, filter.column().text());
                for (Word word : filter.names()) {
                    Optional<String> name = newName(givers, word.text());
                    if (name.isPresent()) {
                        renamed.append(formula, done, word.span().start()).append(FormulaParser.quote(name.get()));
                        done = word.span().end();
                    }
                }
            }
        }
        return renamed.append(formula, done, formula.length()).toString();
    }

    public String inRulesOff(String setting) {
        List<String> old =
                List.copyOf(names.getOrDefault(Rules.TABLE.name(), Map.of()).keySet());
        if (Names.same(setting, Rules.ALL_RULES) && !old.contains(setting)) {
            return setting;
        }
        List<String> off = RuleSwitches.of(setting, List.of(Rules.ALL_RULES)).off();
        List<String> renamed = off.stream()
                .map(name -> newName(List.of(Rules.TABLE.name()), name).orElse(name))
                .toList();
        return renamed.equals(off) ? setting : new RuleSwitches(renamed).text();
    }

    /** A name may be typed in another case or spacing. */
    private Optional<String> newName(List<String> givers, String typed) {
        return givers.stream()
                .flatMap(table -> names.getOrDefault(table, Map.of()).entrySet().stream())
                .filter(rename -> Names.same(rename.getKey(), typed))
                .min(Comparator.comparing(rename -> !rename.getKey().equals(typed)))
                .map(Map.Entry::getValue);
    }

    /** The input tables whose names a measure's filter on this column holds. */
    private static List<String> givers(Reference measure, String column) {
        ResultSchema result = Formulas.table(measure.table().text()).orElse(null);
        if (result == null) {
            return List.of();
        }
        if (OF_ANY_KIND.contains(Names.fold(column))) {
            return ofAnyKind(result, measure);
        }
        List<String> givers = new ArrayList<>();
        for (TableSchema table : Engine.catalog().tables()) {
            for (Column named : table.columns()) {
                if (!Names.same(named.name(), column.replaceFirst("(?i)^via[ _]?", ""))) {
                    continue;
                }
                if (named.type() instanceof Type.Reference reference) {
                    givers.addAll(reference.tables());
                } else if (named.equals(table.key().get(0))) {
                    givers.add(table.name());
                }
            }
        }
        if (result.things().stream().anyMatch(givers::contains)) {
            givers.addAll(result.things());
        }
        givers.removeIf(FormulaNames::isFreeTextElsewhere);
        return givers;
    }

    /** Such a name, as a firm's, is given by those who use it: it stays in results when its own row is renamed. */
    private static boolean isFreeTextElsewhere(String giver) {
        Optional<String> key =
                Engine.catalog().table(giver).map(table -> table.key().get(0).name());
        return Engine.catalog().tables().stream()
                .flatMap(other -> other.values().stream())
                .anyMatch(column -> key.equals(Optional.of(column.name())) && column.type() instanceof Type.Text);
    }

    /** A thing that has no name of its own, as a store, goes by its node's. That is clear only if its kind is given. */
    private static List<String> ofAnyKind(ResultSchema result, Reference measure) {
        List<String> kinds = measure.filters().stream()
                .filter(filter -> Names.same(filter.column().text(), KIND))
                .flatMap(filter -> filter.names().stream().map(Word::text))
                .toList();
        String mark = MARKS.get(result.name());
        return Engine.catalog().tables().stream()
                .filter(table -> !OF_NO_AGENT.contains(table.name()))
                .filter(table -> kinds.isEmpty()
                        ? mark == null || table.column(mark).isPresent()
                        : kinds.stream().anyMatch(kind -> Names.same(kind, table.noun())))
                .flatMap(table -> table.key().get(0).type() instanceof Type.Reference reference && !kinds.isEmpty()
                        ? reference.tables().stream()
                        : Stream.of(table.name()))
                .toList();
    }
}
