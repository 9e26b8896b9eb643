package io.walras.ui.scenario.sheet;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.StyleSheet;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import io.walras.ui.Toasts;
import io.walras.ui.scenario.common.ConflictDialog;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.sheet.Presence.Spot;
import io.walras.ui.scenario.sheet.SheetCall.Kind;
import io.walras.ui.scenario.sheet.SheetCall.Range;
import io.walras.ui.scenario.sheet.SheetListing.Arrangement;
import io.walras.workspace.CellEdit;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.WriteResult;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One table as a spreadsheet: the server's half of {@code sheet.js}.
 *
 * <p>The listing here moves on only in a reply, so a range from the browser always means the rows that the user saw.
 * When the table changes the browser is merely signalled, and asks.
 */
@Tag("walras-sheet")
@StyleSheet("context://walras/sheet.css")
public final class SheetElement extends Component {
    private static final int MOST_OPTIONS = 10_000;

    private final OpenScenario scenario;
    private final Presence presence;
    private final String table;
    /** What the browser calls rows that it has not yet heard the id of. */
    private final Map<String, RowId> aliases = new HashMap<>();

    private SheetListing listing;

    /** The table when the cursor's row was last in it. Someone may delete a row while it is being typed in. */
    private @Nullable LayeredTable beforeDeletion;

    private @Nullable Arrangement wanted;
    private @Nullable Function<SheetListing, Range> destination;
    private BiConsumer<String, String> onCursor = (column, text) -> {};
    private Consumer<Optional<RowId>> onRow = row -> {};
    private Consumer<SheetListing> onListing = shown -> {};
    private int signals;

    SheetElement(OpenScenario scenario, Presence presence, String table) {
        this.scenario = scenario;
        this.presence = presence;
        this.table = table;
        this.listing = SheetListing.of(scenario.snapshot().table(table));
        getElement().setAttribute("data-label", table);
        getElement()
                .addEventListener(
                        "sheet-call", event -> answer(event.getEventData().getString("event.detail")))
                .addEventData("event.detail")
                .allowInert();
        scenario.watch(this, this::signal);
    }

    /** Has the browser call back with its selection. */
    void command(Kind kind, String text) {
        getElement().callJsFunction("command", kind.name().toLowerCase(Locale.ROOT), text);
    }

    void filter(String text, boolean onlyDifferences) {
        wanted = listing.arrangement().filtered(text, onlyDifferences);
        signal();
    }

    /** Puts the cursor on a cell, lifting a filter that hides it. */
    public void goTo(Optional<RowId> row, String column) {
        Optional<RowId> id = row.flatMap(scenario.snapshot().table(table)::find).map(Line::id);
        if (id.filter(line -> listing.indexOf(line) < 0).isPresent()) {
            wanted = listing.arrangement().filtered("", false);
        }
        destination = shown -> Range.at(id.map(shown::indexOf).orElse(0), shown.indexOf(column));
        signal();
    }

    /** Tells the name of the cursor's column and the text of its cell. */
    void onCursor(BiConsumer<String, String> listener) {
        onCursor = listener;
    }

    /** Tells the cursor's row, which is empty on the blank one at the end. */
    void onRow(Consumer<Optional<RowId>> listener) {
        onRow = listener;
    }

    void onListing(Consumer<SheetListing> listener) {
        onListing = listener;
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://walras/sheet.js");
        presence.onChange(this::showOthers);
        showOthers();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        presence.moveTo(Spot.NONE);
    }

    private void signal() {
        getElement().setAttribute("data-signal", Integer.toString(++signals));
    }

    private void showOthers() {
        record Other(String name, int colour, String row, String column) {}
        getElement()
                .setAttribute(
                        "data-others",
                        Json.write(presence.others().stream()
                                .filter(other -> other.spot().table().equals(table))
                                .map(other -> new Other(
                                        other.name(),
                                        other.colour(),
                                        other.spot().row(),
                                        other.spot().column()))
                                .toList()));
    }

    /** Every call gets one reply, in order. A failure gets null, and goes on to be shown like any other. */
    private void answer(String json) {
        String reply = null;
        try {
            reply = Json.write(reply(Json.read(json, SheetCall.class)));
        } finally {
            getElement().callJsFunction("receive", reply);
        }
    }

    private SheetReply reply(SheetCall call) {
        Map<String, String> moved = new HashMap<>();
        List<List<String>> answer = null;
        int before = signals;
        if (call.kind() == Kind.LOOK) {
            aliases.clear(); // The browser only looks when it has heard every reply.
        }
        switch (call.kind()) {
            case LOOK -> {}
            case READ -> answer = read(call.selection());
            case OPTIONS -> answer = List.of(options(Objects.requireNonNull(call.column())));
            case SORT -> sort(call.selection());
            case FILTER_BY_CELL -> filterByCell(call.selection());
            case TYPE -> type(call, moved);
            case UNDO -> scenario.undo();
            case REDO -> scenario.redo();
            default -> destination = new SheetCommands(scenario, listing, call).carryOut();
        }
        LayeredTable latest = scenario.snapshot().table(table);
        Optional.ofNullable(call.view().row())
                .flatMap(this::resolve)
                .filter(row -> !latest.equals(listing.view()) && !has(latest, row) && has(listing.view(), row))
                .ifPresent(row -> beforeDeletion = listing.view());
        listing = listing.following(latest);
        Range go = null;
        if (wanted != null) {
            listing = listing.arranged(wanted);
            go = call.kind() == Kind.SORT ? Range.at(0, call.selection().left()) : null;
            wanted = null;
        }
        if (destination != null) {
            go = destination.apply(listing);
            destination = null;
        }
        // This reply already holds whatever the call changed.
        signals = before;
        getElement().setAttribute("data-signal", Integer.toString(signals));
        follow(call.view());
        onListing.accept(listing);
        return SheetReply.of(scenario, listing, call.view(), moved, go, answer);
    }

    private void follow(SheetCall.View view) {
        String column = Objects.requireNonNullElse(
                view.column(), listing.columns().get(0).name());
        Optional<RowId> row = Optional.ofNullable(view.row()).flatMap(this::resolve);
        presence.moveTo(new Spot(table, row.map(RowId::toString).orElse(""), column));
        onRow.accept(row);
        onCursor.accept(
                column,
                row.flatMap(id -> listing.view().findAll(List.of(id)).values().stream()
                                .findFirst())
                        .map(line -> listing.view().text(line, column))
                        .orElse(""));
    }

    private static boolean has(LayeredTable view, RowId row) {
        return !view.findAll(List.of(row)).isEmpty();
    }

    private Optional<RowId> resolve(String row) {
        return Optional.ofNullable(aliases.get(row)).or(() -> RowId.parse(row));
    }

    private void type(SheetCall call, Map<String, String> moved) {
        String row = Objects.requireNonNull(call.row());
        String column = Objects.requireNonNull(call.column());
        RowId id = resolve(row).orElse(null);
        RowId now;
        if (id == null) {
            now = scenario.call(
                            "Add a row to " + table,
                            draft -> draft.insert(table, null, List.of(Map.of(column, call.typed()))))
                    .get(0);
        } else {
            CellEdit edit = new CellEdit(id, column, call.seen(), call.typed());
            WriteResult written = scenario.call("Edit " + table, draft -> draft.type(table, edit));
            LayeredTable seen = beforeDeletion == null || has(listing.view(), id) ? listing.view() : beforeDeletion;
            ConflictDialog.resolve(scenario, seen, written.conflicts());
            now = written.moved().getOrDefault(id, id);
        }
        if (!now.toString().equals(row)) {
            aliases.put(row, now);
            moved.put(row, now.toString());
        }
    }

    private List<List<String>> read(Range range) {
        List<Column> columns = listing.columnsIn(range);
        return listing.linesIn(range).stream()
                .map(line -> columns.stream()
                        .map(column -> listing.view().text(line, column.name()))
                        .toList())
                .toList();
    }

    private List<String> options(String name) {
        Optional<TableSchema> schema = listing.view().schema();
        return schema.flatMap(known -> known.column(name)).stream()
                .flatMap(column -> scenario.options(column, !CoreTables.NARROWING.contains(column)).stream())
                .limit(MOST_OPTIONS)
                .toList();
    }

    private void sort(Range range) {
        listing.columnsIn(range).stream()
                .findFirst()
                .ifPresent(column -> wanted = listing.arrangement().sortedAgainBy(column.name()));
    }

    private void filterByCell(Range range) {
        List<List<String>> cells = read(Range.at(range.top(), range.left()));
        if (cells.isEmpty()) {
            Toasts.done("Choose a cell to filter by.");
            return;
        }
        Arrangement now = listing.arrangement();
        String part = listing.columns().get(range.left()).name() + " = "
                + cells.get(0).get(0);
        wanted = now.filtered(now.filter().isEmpty() ? part : now.filter() + "; " + part, now.onlyDifferences());
    }
}
