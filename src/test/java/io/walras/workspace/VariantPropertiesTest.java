package io.walras.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random layers and edits, with few enough names that keys collide all the time. */
class VariantPropertiesTest {
    private static final int CASES = 400;
    private static final Map<String, List<String>> COLUMNS =
            Map.of("roads", List.of("road", "year", "cost", "capacity"), "periods", List.of("period", "year", "hours"));

    @ParameterizedTest
    @ValueSource(strings = {"roads", "periods"})
    void theGridShowsWhatTheEngineGets(String table) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            ScenarioDraft draft = new ScenarioDraft(scenario(random, table));
            for (int step = 0; step < 8; step++) {
                assertThat(shown(draft.snapshot(), table))
                        .as("seed %d", seed)
                        .isEqualTo(solved(draft.snapshot(), table));
                edit(random, draft, table);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"roads", "periods"})
    void anEditCanBeReplayedAndUndone(String table) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            Snapshot before = scenario(random, table);
            Snapshot after = before.preview(draft -> IntStream.range(0, 3).forEach(step -> edit(random, draft, table)));
            List<TableChange> changes =
                    before.own().layer().changesTo(after.own().layer());

            assertThat(before.with(before.own().layer().with(changes)).layers())
                    .as("seed %d", seed)
                    .isEqualTo(after.layers());
            StoredLayer undone = after.own().layer();
            for (TableChange change : changes) {
                undone = undone.with(change.undoIn(undone.table(table), () -> {
                    throw new AssertionError("Nothing was written since");
                }));
            }
            assertThat(before.with(undone).layers()).as("seed %d", seed).isEqualTo(before.layers());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"roads", "periods"})
    void writingAValueChangesThatCellAlone(String table) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            Snapshot before = scenario(random, table);
            LayeredTable view = before.table(table);
            String column = COLUMNS.get(table).get(2);
            for (Line line : view.byKey().values()) {
                String text = pick(random, "", "1", "7");
                Snapshot after =
                        before.preview(draft -> draft.set(table, List.of(new CellEdit(line.id(), column, null, text))));

                List<Map<String, String>> expected =
                        view.live().map(view::cells).toList();
                expected.get(view.live().toList().indexOf(line)).put(column, text);
                List<Map<String, String>> found =
                        after.table(table).live().map(after.table(table)::cells).toList();
                // A key may go back to the parent's spelling.
                Stream.concat(expected.stream(), found.stream()).forEach(row -> row.replace("year", "2030.0", "2030"));
                assertThat(found).as("seed %d", seed).isEqualTo(expected);
            }
        }
    }

    private static List<Map<String, String>> shown(Snapshot scenario, String table) {
        LayeredTable view = scenario.table(table);
        List<Map<String, String>> rows = view.live().map(view::cells).toList();
        rows.forEach(row -> row.values().removeIf(String::isEmpty));
        return rows.stream().filter(row -> !row.isEmpty()).toList();
    }

    private static List<Map<String, String>> solved(Snapshot scenario, String table) {
        return scenario.flattened().sheet(table).map(SheetImport::cells).orElse(List.of());
    }

    private static Snapshot scenario(Random random, String table) {
        return Samples.snapshot(Stream.generate(() -> layer(random, table))
                .limit(1 + random.nextInt(4))
                .toArray(Layer[]::new));
    }

    private static Layer layer(Random random, String table) {
        List<String> columns = new ArrayList<>(COLUMNS.get(table));
        columns.add("remove");
        List<List<String>> rows = Stream.generate(() ->
                        columns.stream().map(column -> text(random, column)).toList())
                .limit(random.nextInt(5))
                .toList();
        return new Layer("layer", List.of(Sheet.of(table, columns, rows)));
    }

    private static String text(Random random, String column) {
        return switch (column) {
            case "road", "period" -> pick(random, "a", "a", "b", "b", "c", "d", "");
            case "year" -> pick(random, "", "", "", "2030", "2030.0");
            case "remove" -> pick(random, "", "", "", "", "no", "yes");
            default -> pick(random, "", "1", "2", "(blank)");
        };
    }

    private static void edit(Random random, ScenarioDraft draft, String table) {
        List<Line> lines = draft.snapshot().table(table).lines();
        RowId row = lines.isEmpty()
                ? new RowId(0, 1)
                : lines.get(random.nextInt(lines.size())).id();
        List<String> columns = COLUMNS.get(table);
        String column = columns.get(random.nextInt(columns.size()));
        Map<String, String> cells = new HashMap<>();
        columns.forEach(any -> cells.put(any, text(random, any)));
        try {
            switch (random.nextInt(7)) {
                case 0 -> draft.insert(table, row, List.of(cells));
                case 1 -> draft.delete(table, List.of(row));
                case 2 -> draft.revert(table, List.of(row), List.of(column));
                case 3 -> draft.merge(table, List.of(cells));
                case 4 ->
                    draft.replace(new Layer(
                            "",
                            List.of(Sheet.of(
                                    table,
                                    columns,
                                    List.of(columns.stream().map(cells::get).toList())))));
                default -> draft.set(table, List.of(new CellEdit(row, column, null, text(random, column))));
            }
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageContaining("Mend it in the parent");
        }
    }

    private static String pick(Random random, String... texts) {
        return texts[random.nextInt(texts.length)];
    }
}
