package io.walras.workspace;

import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.row;
import static io.walras.workspace.Samples.rows;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.snapshot;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.access.RefusedException;
import io.walras.engine.Engine;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.workspace.Line.State;
import io.walras.workspace.WriteResult.Conflict;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScenarioDraftTest {
    private final ScenarioDraft root = new ScenarioDraft(snapshot(market("Base")));
    private final ScenarioDraft variant = new ScenarioDraft(snapshot(market("Base"), variant("Variant")));

    private static WriteResult type(ScenarioDraft draft, String table, String name, String column, String text) {
        return draft.type(table, new CellEdit(row(draft.snapshot(), table, name), column, null, text));
    }

    /** What the scenario itself stores of a table, as "column=text" for each cell that is not blank. */
    private static List<String> stored(ScenarioDraft draft, String table) {
        List<Layer> layers = draft.snapshot().layers();
        return layers.get(layers.size() - 1).sheet(table).stream()
                .flatMap(sheet -> SheetImport.cells(sheet).stream())
                .map(Map::toString)
                .toList();
    }

    @Test
    void keepsMistakesAndUnknownColumnsAsTyped() {
        Snapshot kept = snapshot(variant("Odd", sheet("Roads", "Road,COST,note,note,", "001,lots,a,b,c")));

        assertThat(rows(kept, "roads", "road", "cost", "note", "note (2)", "column"))
                .containsExactly("001,lots,a,b,c");
    }

    @Test
    void rowsKeepTheirLineNumbersAndNoNumberIsGivenTwice() {
        root.delete("roads", List.of(new RowId(0, 3)));
        List<RowId> added = root.insert("roads", null, List.of(Map.of("road", "south")));

        assertThat(added).containsExactly(new RowId(0, 4));
        assertThat(root.snapshot().layers().get(0).sheet("roads").orElseThrow().rows())
                .extracting(Row::number)
                .containsExactly(2, 4);
    }

    @Test
    void thereIsAlwaysRoomBetweenTwoRows() {
        RowId north = row(root.snapshot(), "roads", "north");
        IntStream.range(0, 200).forEach(n -> root.insert("roads", north, List.of(Map.of("road", "r" + n))));

        List<String> roads = rows(root.snapshot(), "roads", "road");
        assertThat(roads).startsWith("north", "r199", "r198").endsWith("r1", "r0", "east");
    }

    @Test
    void aCellThatChangedSinceItWasSeenIsNotOverwritten() {
        RowId north = row(root.snapshot(), "roads", "north");
        CellEdit stale = new CellEdit(north, "cost", "3", "9");

        WriteResult written = root.set("roads", List.of(stale, new CellEdit(north, "capacity", "50", "60")));

        assertThat(written.conflicts()).containsExactly(new Conflict(stale, "4"));
        assertThat(rows(root.snapshot(), "roads", "cost", "capacity")).startsWith("4,60");
    }

    @Test
    void renamingANodeRenamesItEverywhere() {
        type(root, "nodes", "Town", "node", "City");

        assertThat(rows(root.snapshot(), "roads", "from", "to")).containsExactly("Farm,City", "City,Port");
        assertThat(rows(root.snapshot(), "demand", "place")).containsExactly("City");
    }

    @Test
    void renamingOneOfAThingsRowsRenamesNothingElse() {
        RowId copy = root.insert("roads", null, List.of(Map.of("road", "north", "year", "2030")))
                .get(0);

        root.type("roads", new CellEdit(copy, "road", "north", "west"));

        assertThat(rows(root.snapshot(), "road_cargo", "road")).containsExactly("north");
    }

    @Test
    void renamingASeriesRenamesTheCellsThatNameIt() {
        root.replace(Samples.variant("", sheet("periods", "period", "wet", "dry")));
        root.addSeries("toll");
        type(root, "roads", "north", "cost", "toll");

        root.renameColumn("series", "toll", "fee");
        type(root, "periods", "dry", "period", "arid");

        assertThat(rows(root.snapshot(), "roads", "cost")).containsExactly("fee", "2");
        assertThat(root.snapshot().flattened().sheet("series").orElseThrow().columns())
                .containsExactly("period", "fee");
        assertThat(rows(root.snapshot(), "series", "period")).containsExactly("wet", "arid");
    }

    @Test
    void aCopyGetsTheRowsThatArePartOfItsOriginalButNotThoseThatReferToIt() {
        root.insert("process_flows", null, List.of(Map.of("process", "mill", "commodity", "grain", "amount", "-1")));

        root.copyParts("processes", Map.of("mill", "mill copy"));
        root.copyParts("roads", Map.of("north", "north copy"));
        root.copyParts("nodes", Map.of("Town", "Town copy"));

        assertThat(rows(root.snapshot(), "process_flows", "process", "amount"))
                .containsExactly("mill,-1", "mill copy,-1");
        assertThat(rows(root.snapshot(), "road_cargo", "road")).containsExactly("north", "north copy");
        assertThat(rows(root.snapshot(), "demand", "place")).containsExactly("Town");
    }

    @Test
    void dependentsAreFollowedThroughOtherTables() {
        Snapshot base = root.snapshot();

        Map<String, List<Line>> found = Dependents.of(base, "nodes", List.of(row(base, "nodes", "Farm")));

        assertThat(found).containsOnlyKeys("suppliers", "roads", "road_cargo");
        assertThat(found.get("roads")).extracting(line -> line.text(0)).containsExactly("north");
    }

    @Test
    void aVariantStoresOnlyWhatDiffers() {
        type(variant, "roads", "north", "cost", "9");
        type(variant, "roads", "north", "capacity", "");

        assertThat(stored(variant, "roads")).containsExactly("{road=north, cost=9, capacity=(blank)}");
        assertThat(variant.snapshot().table("roads").lines())
                .extracting(Line::state)
                .containsExactly(State.CHANGED, State.SAME);
    }

    @Test
    void aDifferenceGoesWhenItIsRevertedOrTypedAway() {
        type(variant, "roads", "north", "cost", "9");
        type(variant, "roads", "north", "capacity", "1");

        variant.revert("roads", List.of(new RowId(0, 2)), List.of("cost"));
        assertThat(stored(variant, "roads")).containsExactly("{road=north, capacity=1}");

        type(variant, "roads", "north", "capacity", "50");
        assertThat(stored(variant, "roads")).isEmpty();
    }

    @Test
    void aRowThatAVariantRemovesStaysInViewAndCanReturn() {
        variant.delete("roads", List.of(new RowId(0, 3)));
        assertThat(stored(variant, "roads")).containsExactly("{road=east, remove=yes}");
        assertThat(variant.snapshot().table("roads").lines())
                .extracting(Line::state)
                .containsExactly(State.SAME, State.REMOVED);

        variant.revert("roads", List.of(new RowId(0, 3)), List.of("cost"));
        assertThat(stored(variant, "roads")).isEmpty();
    }

    @Test
    void renamingThereAndBackInAVariantLeavesNoDifference() {
        type(variant, "nodes", "Town", "node", "City");
        assertThat(rows(variant.snapshot(), "demand", "place", "intercept")).containsExactly("City,100");

        type(variant, "nodes", "City", "node", "Town");
        assertThat(variant.snapshot().layers().get(1).sheets())
                .allMatch(sheet -> sheet.rows().isEmpty());
    }

    @Test
    void aRowBeingTypedInAVariantIsNotSwallowedByTheParentsRow() {
        RowId added = variant.insert("demand", null, List.of(Map.of("place", "Town", "commodity", "grain")))
                .get(0);
        assertThat(rows(variant.snapshot(), "demand", "place", "intercept")).containsExactly("Town,100", "Town,");
        assertThat(Engine.check(variant.snapshot().layers()))
                .filteredOn(Problem::isError)
                .anyMatch(problem -> problem.at().row() == added.number());

        variant.type("demand", new CellEdit(added, "year", "", "2030"));
        assertThat(stored(variant, "demand")).containsExactly("{place=Town, commodity=grain, year=2030}");
    }

    @Test
    void aVariantTakesPeriodsWholeAndMarksWhatDiffers() {
        ScenarioDraft draft = new ScenarioDraft(
                snapshot(Samples.variant("Base", sheet("periods", "period,hours", "a,1", "b,2")), variant("V")));

        type(draft, "periods", "b", "hours", "5");

        assertThat(stored(draft, "periods")).containsExactly("{period=a, hours=1}", "{period=b, hours=5}");
        assertThat(draft.snapshot().table("periods").lines())
                .extracting(Line::state)
                .containsExactly(State.SAME, State.CHANGED);
    }

    @Test
    void theParentColumnIsNeitherAddedUnaskedNorLostWhenBlank() {
        root.insert("periods", null, List.of(Map.of("period", "a", "parent", "")));
        assertThat(root.snapshot().table("periods").stores("parent")).isFalse();

        ScenarioDraft tree = new ScenarioDraft(
                snapshot(Samples.variant("Base", sheet("periods", "period,parent", "a,")), variant("V")));
        type(tree, "periods", "a", "hours", "2");
        assertThat(tree.snapshot().flattened().sheet("periods").orElseThrow().columns())
                .contains("parent");
    }

    @Test
    void replacingATableKeepsTheIdsOfItsThingsAndTakesTheFilesOrderAndColumns() {
        root.replace(variant("", sheet("roads", "road,cost", "east,7", "new,1", "north,4")));

        Sheet roads = root.snapshot().layers().get(0).sheet("roads").orElseThrow();
        assertThat(roads.columns()).containsExactly("road", "cost");
        assertThat(roads.rows())
                .containsExactly(
                        new Row(3, List.of("east", "7")),
                        new Row(4, List.of("new", "1")),
                        new Row(2, List.of("north", "4")));
    }

    @Test
    void replacingATableOfAVariantStoresTheDifferences() {
        variant.replace(variant("", sheet("roads", "road,from,to,cost,capacity", "north,Farm,Town,6,50")));

        assertThat(stored(variant, "roads"))
                .containsExactlyInAnyOrder("{road=north, cost=6}", "{road=east, remove=yes}");
    }

    @Test
    void mergingChangesAddsAndRemovesByKey() {
        root.merge(
                variant("", sheet("roads", "road,cost,capacity,remove", "north,,(blank),", "east,,,yes", "west,3,,")));

        assertThat(rows(root.snapshot(), "roads", "road", "cost", "capacity")).containsExactly("north,4,", "west,3,");
        assertThatThrownBy(() -> root.merge("roads", List.of(Map.of("road", "a"), Map.of("road", "a"))))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("Two rows");
    }

    @Test
    void aSettingIsFoundWhateverItsSpelling() {
        ScenarioDraft draft = new ScenarioDraft(snapshot(
                Samples.variant("Base", sheet("settings", "setting,value", "food_distr_cap,on")), variant("V")));

        draft.setSetting("FoodDistrCap", "on", "off");

        assertThat(rows(draft.snapshot(), "settings", "value")).containsExactly("off");
    }
}
