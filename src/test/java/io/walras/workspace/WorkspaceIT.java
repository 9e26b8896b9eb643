package io.walras.workspace;

import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.row;
import static io.walras.workspace.Samples.rows;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.access.Caller;
import io.walras.access.ForbiddenException;
import io.walras.access.NotFoundException;
import io.walras.access.TeamRole;
import io.walras.tables.BadInputException;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import io.walras.workspace.Difference.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class WorkspaceIT {
    private static final Person OWNER = Person.create("Ada");
    private static final Caller ADA = OWNER.caller();
    private static final Caller BEN =
            Person.create("Ben").join(OWNER.team(), TeamRole.EDITOR).caller();

    private final Scenarios scenarios = TestServer.bean(Scenarios.class);
    private final Edits edits = TestServer.bean(Edits.class);
    private final EditHistory history = TestServer.bean(EditHistory.class);
    private final Comments comments = TestServer.bean(Comments.class);
    private final UUID base = scenarios.create(ADA, OWNER.team(), market("Base"));

    private void type(Caller who, UUID id, String table, String name, String column, String text) {
        edits.run(
                who,
                id,
                "Edit",
                draft -> draft.type(table, new CellEdit(row(draft.snapshot(), table, name), column, null, text)));
    }

    /** As it is now, after checking that a process with nothing cached reads the same from the rows. */
    private Snapshot open(UUID id) {
        Snapshot scenario = scenarios.open(ADA, id);
        RowStore cold = new RowStore(TestServer.bean(JdbcClient.class), TestServer.bean(EditLog.class));
        assertThat(cold.read(id, scenario.info().revision()))
                .isEqualTo(scenario.own().layer());
        return scenario;
    }

    private List<String> roads(UUID id) {
        return rows(open(id), "roads", "road", "cost", "capacity");
    }

    @Test
    void anyTextComesBackAsTyped() {
        List<String> texts = List.of("NULL", "a\"b\\c", "{x,y}", "አዲስ አበባ", "two\nlines", "=1+1", "😀", "'; --");
        edits.run(
                ADA,
                base,
                "Add",
                draft -> draft.insert(
                        "nodes",
                        null,
                        texts.stream().map(text -> Map.of("node", text)).toList()));

        assertThat(open(base).table("nodes").values("node")).containsSubsequence(texts);
        assertThatThrownBy(() -> type(ADA, base, "roads", "north", "cost", "a\0b"))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> type(ADA, base, "roads", "north", "cost", "9".repeat(10_001)))
                .isInstanceOf(BadInputException.class);
        assertThat(roads(base)).startsWith("north,4,50");
    }

    @Test
    void aVariantFollowsItsParentWhereItDoesNotDiffer() {
        UUID middle = scenarios.createVariant(ADA, base, variant("Middle", sheet("roads", "road,cost", "north,9")));
        UUID top = scenarios.createVariant(ADA, middle, variant("Top"));
        long revision = open(top).revision();

        type(ADA, base, "roads", "north", "cost", "5");
        type(ADA, base, "roads", "north", "capacity", "70");

        assertThat(roads(top)).containsExactly("north,9,70", "east,2,30");
        assertThat(open(top).revision()).isGreaterThan(revision);
        assertThat(open(top).scenarioIds()).containsExactly(base, middle, top);
    }

    @Test
    void aRenameReachesVariantsAndSoDoesItsUndoing() {
        UUID child = scenarios.createVariant(
                ADA, base, variant("Child", sheet("demand", "place,commodity,intercept", "Town,grain,120")));

        type(ADA, base, "nodes", "Town", "node", "City");
        assertThat(rows(open(child), "demand", "place", "intercept", "slope")).containsExactly("City,120,1");
        edits.undo(ADA, base);
        assertThat(rows(open(child), "demand", "place", "intercept", "slope")).containsExactly("Town,120,1");
        edits.redo(ADA, base);
        assertThat(rows(open(child), "demand", "place", "intercept", "slope")).containsExactly("City,120,1");
        edits.restore(ADA, base, 0, "Restore");
        assertThat(rows(open(child), "demand", "place", "intercept", "slope")).containsExactly("Town,120,1");
    }

    private List<String> demand(UUID id) {
        return rows(open(id), "demand", "place", "intercept", "slope");
    }

    @Test
    void whatAVariantRenamesGoesOnFollowingItsParent() {
        UUID child = scenarios.createVariant(ADA, base, variant("Child"));
        UUID grandchild = scenarios.createVariant(
                ADA, child, variant("Grandchild", sheet("demand", "place,commodity,intercept", "Town,grain,120")));
        type(BEN, child, "nodes", "Town", "node", "City");

        type(ADA, base, "demand", "Town", "slope", "2");
        edits.run(
                ADA, base, "Add", draft -> draft.insert("roads", null, List.of(Map.of("road", "south", "to", "Town"))));
        type(ADA, base, "nodes", "Town", "node", "Borough");

        assertThat(demand(child)).containsExactly("City,100,2");
        assertThat(demand(grandchild)).containsExactly("City,120,2");
        assertThat(rows(open(child), "roads", "to")).containsExactly("City", "Port", "City");
        assertThat(history.differences(ADA, child, 1))
                .containsExactly(new Difference(Kind.CHANGED, "nodes", "City", "node", "Town", "City"));
    }

    @Test
    void anEditMadeAfterARenameOutlastsItsUndoing() {
        for (boolean inParent : List.of(true, false)) {
            UUID child = scenarios.createVariant(ADA, base, variant("Child"));
            UUID renamer = inParent ? base : child;
            type(BEN, renamer, "nodes", "Town", "node", "City");
            type(ADA, child, "demand", "City", "intercept", "777");

            edits.undo(BEN, renamer);
            assertThat(demand(child)).containsExactly("Town,777,1");
            edits.redo(BEN, renamer);
            assertThat(demand(child)).containsExactly("City,777,1");
            edits.undo(BEN, renamer);
        }
    }

    @Test
    void anEditOfAVariantIsUndoneAloneAfterOthersToItsRow() {
        UUID child = scenarios.createVariant(ADA, base, variant("Child"));
        type(ADA, child, "demand", "Town", "intercept", "777");
        type(BEN, child, "demand", "Town", "slope", "3");
        type(BEN, child, "nodes", "Town", "node", "City");

        assertThat(edits.undo(ADA, child).orElseThrow().left()).isZero();
        assertThat(demand(child)).containsExactly("City,100,3");
    }

    @Test
    void undoingTheCorrectionOfANameLeavesWhatUsedItAllAlong() {
        edits.run(
                ADA,
                base,
                "Paste",
                draft -> draft.set("nodes", List.of(new CellEdit(new RowId(0, 3), "node", null, "Twon"))));
        type(ADA, base, "nodes", "Twon", "node", "Town");

        edits.undo(ADA, base);

        assertThat(open(base).table("nodes").values("node")).contains("Twon");
        assertThat(demand(base)).containsExactly("Town,100,1");
    }

    @Test
    void historyTellsWhoChangedWhatFromTheValueTheySaw() {
        UUID child = scenarios.createVariant(ADA, base, variant("Child"));
        type(BEN, child, "roads", "north", "cost", "9");
        type(ADA, base, "roads", "north", "cost", "5");

        Edit edit = history.edits(ADA, child, 0, 10).get(0);
        Difference expected = new Difference(Kind.CHANGED, "roads", "north", "cost", "4", "9");
        assertThat(edit.author()).isEqualTo("Ben");
        assertThat(edit.sample()).containsExactly(expected);
        assertThat(history.differences(ADA, child, edit.revision())).containsExactly(expected);
    }

    @Test
    void undoWalksBackThroughOnesOwnEditsAndRedoForwards() {
        type(ADA, base, "roads", "north", "cost", "5");
        type(ADA, base, "roads", "north", "cost", "6");
        type(BEN, base, "roads", "north", "capacity", "99");

        edits.undo(ADA, base);
        assertThat(roads(base)).startsWith("north,5,99");
        edits.undo(ADA, base);
        assertThat(roads(base)).startsWith("north,4,99");
        assertThat(edits.undo(ADA, base)).isEmpty();
        edits.redo(ADA, base);
        edits.redo(ADA, base);
        assertThat(roads(base)).startsWith("north,6,99");
        assertThat(edits.redo(ADA, base)).isEmpty();

        edits.undo(ADA, base);
        type(ADA, base, "roads", "east", "cost", "1");
        assertThat(edits.redo(ADA, base)).isEmpty();
    }

    @Test
    void undoLeavesWhatSomeoneWroteSince() {
        type(ADA, base, "roads", "north", "both_ways", "yes");
        type(BEN, base, "roads", "east", "both_ways", "yes");
        type(ADA, base, "roads", "north", "cost", "5");
        type(BEN, base, "roads", "north", "cost", "8");

        assertThat(edits.undo(ADA, base).orElseThrow().left()).isEqualTo(1);
        assertThat(edits.undo(ADA, base).orElseThrow().left()).isZero();
        assertThat(rows(open(base), "roads", "cost", "both_ways")).containsExactly("8,", "2,yes");
    }

    @Test
    void aVersionStaysAsItWasAndCanBeRestored() {
        UUID child = scenarios.createVariant(ADA, base, variant("Child", sheet("roads", "road,cost", "north,9")));
        history.nameVersion(ADA, child, "Sent");
        type(ADA, base, "roads", "east", "cost", "3");
        edits.run(ADA, child, "Drop", draft -> draft.drop("roads"));
        EditHistory.Version sent = history.versions(ADA, child).get(0);

        assertThat(rows(history.at(ADA, child, sent.revisions()), "roads", "cost"))
                .containsExactly("9", "2");
        edits.restore(ADA, child, sent.revision(), "Restore");
        assertThat(roads(child)).containsExactly("north,9,50", "east,3,30");
        edits.undo(ADA, child);
        assertThat(roads(child)).containsExactly("north,4,50", "east,3,30");
    }

    @Test
    void theBinTakesVariantsAlongAndGivesThemBack() {
        UUID kept = scenarios.createVariant(ADA, base, variant("Kept"));
        UUID dropped = scenarios.createVariant(ADA, base, variant("Dropped"));
        scenarios.delete(BEN, dropped);
        scenarios.delete(BEN, base);
        assertThatThrownBy(() -> scenarios.open(ADA, kept)).isInstanceOf(NotFoundException.class);

        scenarios.restore(BEN, base);
        assertThat(scenarios.list(ADA))
                .extracting(ScenarioInfo::id)
                .contains(base, kept)
                .doesNotContain(dropped);

        scenarios.delete(BEN, base);
        assertThatThrownBy(() -> scenarios.purge(BEN, base)).isInstanceOf(ForbiddenException.class);
        scenarios.purge(ADA, base);
        assertThat(scenarios.bin(ADA)).extracting(ScenarioInfo::id).doesNotContain(base, kept, dropped);
        assertThat(TestServer.bean(JdbcClient.class)
                        .sql("select count(*) from scenario_rows where scenario_id = ?")
                        .param(base)
                        .query(Long.class)
                        .single())
                .isZero();
    }

    @Test
    void viewersOnlyReadAndStrangersSeeNothing() {
        Caller viewer = Person.create("Vi").join(OWNER.team(), TeamRole.VIEWER).caller();
        Caller stranger = Person.create("Sam").caller();
        for (Caller who : List.of(viewer, stranger, new Caller.Visitor(UUID.randomUUID(), base))) {
            List<ThrowingCallable> writes = List.of(
                    () -> scenarios.create(who, OWNER.team(), market("Other")),
                    () -> scenarios.createVariant(who, base, variant("Other")),
                    () -> scenarios.rename(who, base, "Other"),
                    () -> scenarios.delete(who, base),
                    () -> scenarios.restore(who, base),
                    () -> type(who, base, "roads", "north", "cost", "0"),
                    () -> edits.undo(who, base),
                    () -> edits.redo(who, base),
                    () -> edits.undo(who, base, 1),
                    () -> edits.restore(who, base, 0, "Restore"),
                    () -> history.nameVersion(who, base, "Mine"),
                    () -> history.forgetVersion(who, base, base));
            writes.forEach(write -> assertThatThrownBy(write)
                    .isInstanceOf(who.equals(viewer) ? ForbiddenException.class : NotFoundException.class));
        }
        List<ThrowingCallable> reads = List.of(
                () -> scenarios.open(stranger, base),
                () -> history.edits(stranger, base, 0, 1),
                () -> history.at(stranger, base, List.of(0L)),
                () -> history.versions(stranger, base),
                () -> history.differences(stranger, base, 0),
                () -> comments.list(stranger, OWNER.team(), base),
                () -> comments.add(stranger, OWNER.team(), base, "Hello"));
        reads.forEach(read -> assertThatThrownBy(read).isInstanceOf(NotFoundException.class));
        assertThat(scenarios.list(stranger)).isEmpty();
        assertThat(scenarios.open(viewer, base).revision()).isZero();
    }

    @Test
    void onlyItsAuthorOrAnOwnerDeletesAComment() {
        comments.add(ADA, OWNER.team(), base, "First");
        comments.add(BEN, OWNER.team(), base, "Second");
        List<Comments.Comment> all = comments.list(BEN, OWNER.team(), base);

        assertThatThrownBy(() ->
                        comments.delete(BEN, OWNER.team(), base, all.get(0).id()))
                .isInstanceOf(ForbiddenException.class);
        comments.delete(ADA, OWNER.team(), base, all.get(1).id());
        assertThat(comments.list(BEN, OWNER.team(), base))
                .extracting(Comments.Comment::text)
                .containsExactly("First");
    }

    @Test
    void twentyWritersLoseNoneOfTwoThousandEdits() throws Exception {
        List<RowId> rows = fiveRoads();

        together(writers(base, rows, 100));

        assertAppended(base, 100);
        assertThat(open(base).revision()).isEqualTo(2_001);
    }

    /** The rows are keyed by their roads, which are renamed all the while, in the variant and in its parent. */
    @Test
    void twentyWritersOfAVariantLoseNothingToRenames() throws Exception {
        List<RowId> rows = fiveRoads();
        UUID child = scenarios.createVariant(ADA, base, variant("Child"));
        List<Callable<Boolean>> all = new ArrayList<>(writers(child, rows, 10));
        for (UUID id : List.of(base, child)) {
            all.add(() -> {
                for (int n = 0; n < 20; n++) {
                    CellEdit rename = new CellEdit(
                            rows.get(n % (id.equals(base) ? 5 : 3)),
                            "road",
                            null,
                            (id.equals(base) ? "old " : "new ") + n);
                    edits.run(BEN, id, "Rename", draft -> draft.type("roads", rename));
                }
                return true;
            });
        }

        together(all);

        assertAppended(child, 10);
        assertThat(rows(open(child), "roads", "road"))
                .containsExactly("new 18", "new 19", "new 17", "old 18", "old 19");
    }

    private List<RowId> fiveRoads() {
        edits.run(
                ADA,
                base,
                "Clear",
                draft -> draft.replace(variant("", sheet("roads", "road", "a", "b", "c", "d", "e"))));
        return open(base).table("roads").lines().stream().map(Line::id).toList();
    }

    /** Each appends its letter to a cell, and tries again at a conflict. Writers share rows, and pairs share a cell. */
    private List<Callable<Boolean>> writers(UUID id, List<RowId> rows, int times) {
        return IntStream.range(0, 20)
                .<Callable<Boolean>>mapToObj(writer -> () -> {
                    String seen = "";
                    for (int saved = 0; saved < times; ) {
                        String column = writer % 2 == 0 ? "cost" : "capacity";
                        CellEdit edit =
                                new CellEdit(rows.get(writer % 5), column, seen, seen + (writer < 10 ? "A" : "B"));
                        List<WriteResult.Conflict> conflicts = edits.call(
                                        writer < 10 ? ADA : BEN,
                                        id,
                                        "Append",
                                        draft -> draft.set("roads", List.of(edit)))
                                .conflicts();
                        seen = conflicts.isEmpty()
                                ? edit.text()
                                : Objects.requireNonNull(conflicts.get(0).theirs(), "The row is gone");
                        saved += conflicts.isEmpty() ? 1 : 0;
                    }
                    return true;
                })
                .toList();
    }

    private static void together(List<Callable<Boolean>> writers) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(writers.size());
        try {
            for (Future<Boolean> writer : threads.invokeAll(writers)) {
                writer.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    private void assertAppended(UUID id, int times) {
        for (String column : List.of("cost", "capacity")) {
            assertThat(rows(open(id), "roads", column))
                    .hasSize(5)
                    .allMatch(cell -> cell.replace("B", "").length() == times
                            && cell.replace("A", "").length() == times);
        }
    }
}
