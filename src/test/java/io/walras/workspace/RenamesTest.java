package io.walras.workspace;

import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.rows;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.snapshot;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Renaming, in a variant, what it inherits. */
class RenamesTest {
    private static final RowId TOWN = new RowId(0, 3);

    private final ScenarioDraft variant = new ScenarioDraft(snapshot(market("Base"), variant("Variant")));

    @Test
    void rowsKeepTheirIdsAndOrderAndAreNotCopied() {
        WriteResult written = variant.type("nodes", new CellEdit(TOWN, "node", "Town", "City"));

        assertThat(written.moved()).isEmpty();
        assertThat(rows(variant.snapshot(), "nodes", "node")).containsExactly("Farm", "City", "Port");
        assertThat(variant.snapshot().layers().get(1).sheets()).isEmpty();
        assertThat(variant.snapshot().tableNames())
                .isEqualTo(snapshot(market("Base")).tableNames());
        Line demand = variant.snapshot().table("demand").lines().get(0);
        assertThat(demand.state()).isEqualTo(Line.State.CHANGED);
        assertThat(List.of(demand.text(0), demand.parentText(0))).containsExactly("City", "Town");
    }

    @Test
    void revertingTheNameTakesItBackEverywhereAndKeepsOtherEdits() {
        variant.rename("nodes", "Town", "City");
        variant.set("demand", List.of(new CellEdit(new RowId(0, 2), "intercept", "100", "777")));
        variant.rename("nodes", "Port", "Town");
        assertThatThrownBy(() -> variant.revert("nodes", List.of(TOWN), List.of("node")))
                .hasMessageContaining("is in use here");

        variant.rename("nodes", "Town", "Harbour");
        variant.revert("nodes", List.of(TOWN), List.of("node"));
        assertThat(rows(variant.snapshot(), "demand", "place", "intercept")).containsExactly("Town,777");
        assertThat(rows(variant.snapshot(), "roads", "to")).containsExactly("Town", "Harbour");

        variant.drop("nodes");
        assertThat(rows(variant.snapshot(), "roads", "to")).containsExactly("Town", "Port");
    }

    @Test
    void aPeriodIsRenamedWithoutTakingTheTableWhole() {
        Snapshot renamed = snapshot(
                        variant(
                                "Base",
                                sheet("periods", "period", "wet", "dry"),
                                sheet("series", "period,rain", "wet,1", "dry,0")),
                        variant("Variant"))
                .preview(draft -> draft.rename("periods", "dry", "arid"));

        assertThat(renamed.layers().get(1).sheets()).isEmpty();
        assertThat(rows(renamed, "series", "period", "rain")).containsExactly("wet,1", "arid,0");
    }

    /** Few names, so that they swap, chain and come back after being deleted. */
    @Test
    void aVariantComesToWhatItsParentWouldAndSoDoItsFiles() {
        List<String> names = List.of("Farm", "Town", "Port", "City", "Bay");
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Snapshot root = snapshot(market("Base"));
            Snapshot top = snapshot(market("Base"), variant("Middle"));
            for (int step = 0; step < 10; step++) {
                if (step == 4) {
                    List<Snapshot.Member> members = new ArrayList<>(top.members());
                    members.add(snapshot(variant("Top")).own());
                    top = new Snapshot(members);
                }
                List<String> nodes = root.table("nodes").values("node");
                String node = nodes.get(random.nextInt(nodes.size()));
                String name = names.get(random.nextInt(names.size()));
                Consumer<ScenarioDraft> edit = edit(
                        nodes.contains(name) ? random.nextInt(nodes.size() > 1 ? 2 : 1) : 2 + random.nextInt(4),
                        node,
                        name,
                        step);
                Snapshot parent = top.with(StoredLayer.EMPTY);
                root = root.preview(edit);
                top = top.preview(edit);

                assertThat(Difference.between(root.layers(), top.layers()))
                        .as("seed %d", seed)
                        .isEmpty();
                assertThat(Difference.between(root.layers(), List.of(parent.flattened(), top.differences())))
                        .as("seed %d", seed)
                        .isEmpty();
                assertThat(rows(top, "nodes", "node", "latitude"))
                        .containsExactlyInAnyOrderElementsOf(rows(root, "nodes", "node", "latitude"));
            }
        }
    }

    private static Consumer<ScenarioDraft> edit(int kind, String node, String name, int step) {
        return draft -> {
            RowId row = draft.snapshot()
                    .table("nodes")
                    .live()
                    .filter(line -> line.text(0).equals(node))
                    .findFirst()
                    .orElseThrow()
                    .id();
            switch (kind) {
                case 0 -> draft.type("nodes", new CellEdit(row, "latitude", null, Integer.toString(step)));
                case 1 -> {
                    Dependents.of(draft.snapshot(), "nodes", List.of(row))
                            .forEach((table, lines) -> draft.delete(
                                    table, lines.stream().map(Line::id).toList()));
                    draft.delete("nodes", List.of(row));
                }
                case 2 -> draft.insert("nodes", null, List.of(Map.of("node", name)));
                default -> draft.type("nodes", new CellEdit(row, "node", node, name));
            }
        };
    }
}
