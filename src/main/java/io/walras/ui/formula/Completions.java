package io.walras.ui.formula;

import io.walras.engine.Formulas;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.ResultSchema;
import io.walras.tables.formula.Caret;
import io.walras.tables.formula.FormulaParser;
import io.walras.ui.scenario.common.Phrases;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The tables, columns or names that could stand where someone is typing, the likeliest first. */
record Completions(int start, int end, List<Option> options) {
    static final Completions NONE = new Completions(0, 0, List.of());

    private static final int MOST = 40;

    /** Its text goes in the place of the word, and the caret then moves back over {@code closing} characters. */
    record Option(String label, String help, String text, int closing) {}

    /** A rule is offered only what it can limit. */
    static Completions at(String text, int position, boolean ofRule, FormulaScope scope) {
        Caret caret = Caret.at(text, position);
        String rest = text.substring(caret.span().end()).stripLeading();
        Optional<ResultSchema> table = Formulas.table(caret.table());
        Stream<Option> all = switch (caret.part()) {
            case TABLE -> tables(ofRule, scope, rest.startsWith(".") ? "" : ".");
            case COLUMN ->
                table.stream()
                        .flatMap(known -> usable(known, ofRule))
                        .map(measure -> new Option(measure.name(), measure.help(), measure.name(), 0));
            case FILTER ->
                names(table, scope).entrySet().stream()
                        .filter(column -> column.getValue().stream().anyMatch(name -> !name.isEmpty()))
                        .map(column -> filter(column.getKey(), column.getValue(), rest));
            case NAME ->
                names(table, scope).entrySet().stream()
                        .filter(column -> Names.same(column.getKey(), caret.filter()))
                        .flatMap(column -> column.getValue().stream())
                        .filter(name -> !name.isEmpty())
                        .map(name -> new Option(name, "", FormulaParser.quote(name) + (isClosed(rest) ? "" : "]"), 0));
            case OTHER -> Stream.of();
        };
        return new Completions(caret.span().start(), caret.span().end(), likeliest(all.toList(), caret.typed()));
    }

    private static Stream<Option> tables(boolean ofRule, FormulaScope scope, String point) {
        Optional<Formulas> formulas = scope.formulas();
        return Formulas.TABLES.stream()
                .filter(table -> usable(table, ofRule).findAny().isPresent())
                .filter(table -> formulas.filter(known -> known.lacks(table)).isEmpty())
                .map(table -> new Option(table.name(), table.help(), table.name() + point, 0));
    }

    private static Stream<Measure> usable(ResultSchema table, boolean ofRule) {
        return table.measures().stream().filter(measure -> !ofRule || measure.isLinear());
    }

    private static Map<String, Set<String>> names(Optional<ResultSchema> table, FormulaScope scope) {
        return table.flatMap(known -> scope.formulas().map(formulas -> formulas.names(known)))
                .orElse(Map.of());
    }

    private static Option filter(String column, Set<String> names, String rest) {
        String help =
                Phrases.some(names.stream().filter(name -> !name.isEmpty()).toList(), 4);
        if (rest.startsWith("=")) {
            return new Option(column, help, column, 0);
        }
        return isClosed(rest) ? new Option(column, help, column + "=", 0) : new Option(column, help, column + "=]", 1);
    }

    private static boolean isClosed(String rest) {
        return rest.matches("(?s)[^\\[]*\\].*");
    }

    /** Those that begin as typed, then those that hold it; failing these, the nearest. A finished word has none. */
    private static List<Option> likeliest(List<Option> all, String typed) {
        String sought = Names.fold(typed);
        List<Option> found = all.stream()
                .filter(option -> Names.fold(option.label()).contains(sought))
                .sorted(Comparator.comparing(
                        option -> !Names.fold(option.label()).startsWith(sought)))
                .limit(MOST)
                .toList();
        if (found.isEmpty()) {
            Optional<String> nearest =
                    Names.nearest(typed, all.stream().map(Option::label).toList());
            return all.stream()
                    .filter(option -> nearest.equals(Optional.of(option.label())))
                    .toList();
        }
        return found.size() == 1 && found.get(0).text().equals(typed.strip()) ? List.of() : found;
    }
}
