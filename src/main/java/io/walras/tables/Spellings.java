package io.walras.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a name that was typed in another letter case or width the spelling of the one known name that it matches. */
final class Spellings {
    private static final class Known {
        private final Set<String> exact;
        private @Nullable Map<String, List<String>> byLooseForm;

        Known(Set<String> exact) {
            this.exact = exact;
        }

        String respell(String name) {
            if (name.isEmpty() || exact.contains(name)) {
                return name;
            }
            if (byLooseForm == null) {
                byLooseForm = exact.stream().collect(Collectors.groupingBy(Spellings::loose));
            }
            List<String> matches = byLooseForm.getOrDefault(loose(name), List.of());
            return matches.size() == 1 ? matches.get(0) : name;
        }
    }

    private final Catalog catalog;
    private final List<Layer> layers;
    private final Problems problems;
    private final Map<List<String>, Known> entities = new HashMap<>();
    private final Set<List<Object>> told = new HashSet<>();

    Spellings(Catalog catalog, List<Layer> layers, Problems problems) {
        this.catalog = catalog;
        this.layers = layers;
        this.problems = problems;
    }

    /** The sheet with its names as they are known, and a warning at the first use of each other spelling. */
    Sheet respell(Sheet sheet, TableSchema schema, int layer) {
        List<Row> rows = new ArrayList<>(sheet.rows());
        for (Column column : schema.columns()) {
            int position = sheet.indexOf(column.name());
            UnaryOperator<String> spelling = position < 0 ? UnaryOperator.identity() : spelling(schema, column);
            for (int i = 0; position >= 0 && i < rows.size(); i++) {
                Row row = rows.get(i);
                String typed = row.cell(position).strip();
                String known = spelling.apply(typed);
                if (!known.equals(typed)) {
                    List<String> cells = new ArrayList<>(row.cells());
                    cells.set(position, known);
                    rows.set(i, new Row(row.number(), cells));
                    tell(new Cell(layer, schema.name(), row.number(), column.name()), typed, known);
                }
            }
        }
        return new Sheet(sheet.name(), sheet.columns(), rows);
    }

    private UnaryOperator<String> spelling(TableSchema schema, Column column) {
        if (column.type() instanceof Type.Reference reference) {
            return known(reference.tables())::respell;
        }
        if (schema.equals(CoreTables.SERIES)) {
            return known(List.of(CoreTables.PERIODS.name()))::respell;
        }
        if (schema.varying() && column.name().equals(CoreTables.SEASON.name())) {
            return new Known(seasons())::respell;
        }
        boolean namesEntity = column.equals(schema.key().get(0)) && column.type() instanceof Type.Text;
        return namesEntity ? known(List.of(schema.name()))::respell : UnaryOperator.identity();
    }

    private Known known(List<String> tables) {
        return entities.computeIfAbsent(tables, unused -> {
            Set<String> names = new HashSet<>();
            tables.forEach(table -> catalog.table(table).ifPresent(schema -> names.addAll(declared(schema))));
            return new Known(names);
        });
    }

    /** The names whose rows fill every required column. Other rows can only be meant to change one of these. */
    private Set<String> declared(TableSchema schema) {
        List<Column> required = schema.columns().stream()
                .filter(column -> column.required() && column.condition() == null)
                .toList();
        Map<String, BitSet> filled = new HashMap<>();
        for (Sheet sheet : sheets(schema)) {
            int key = sheet.indexOf(schema.key().get(0).name());
            int remove = sheet.indexOf(CoreTables.REMOVE.name());
            int[] positions = required.stream()
                    .mapToInt(column -> sheet.indexOf(column.name()))
                    .toArray();
            for (Row row : sheet.rows()) {
                if (!Type.Flag.parse(row.cell(remove).strip()).orElse(false)) {
                    BitSet columns = filled.computeIfAbsent(row.cell(key).strip(), unused -> new BitSet());
                    for (int i = 0; i < positions.length; i++) {
                        columns.set(i, columns.get(i) || !row.cell(positions[i]).isBlank());
                    }
                }
            }
        }
        filled.values().removeIf(columns -> columns.cardinality() < required.size());
        return filled.keySet();
    }

    private Set<String> seasons() {
        Set<String> seasons = new HashSet<>();
        for (Sheet periods : sheets(CoreTables.PERIODS)) {
            int season = periods.indexOf(CoreTables.SEASON.name());
            periods.rows().forEach(row -> seasons.add(row.cell(season).strip()));
        }
        return seasons;
    }

    private List<Sheet> sheets(TableSchema schema) {
        return layers.stream()
                .flatMap(layer -> layer.sheets().stream())
                .filter(sheet -> Names.same(sheet.name(), schema.name()))
                .toList();
    }

    private void tell(Cell at, String typed, String known) {
        if (told.add(List.of(at.layer(), at.table(), at.column(), typed))) {
            String message =
                    Names.quote(typed) + " is read as " + Names.quote(known) + ". Spell it that way throughout.";
            problems.add(Problem.warning(at, message), Optional.of(new Correction(at, typed, known)));
        }
    }

    /** Through upper case, so that ß meets SS. */
    private static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
