package io.walras.ui.scenario.common;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.Command;
import io.walras.access.Caller;
import io.walras.access.TeamRole;
import io.walras.engine.Engine;
import io.walras.tables.Cause;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Problem;
import io.walras.tables.Type;
import io.walras.ui.Toasts;
import io.walras.workspace.Checks.Diagnosis;
import io.walras.workspace.Edits.Undone;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.ScenarioDraft;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The scenario that one page has open: its latest state and problems, for all the parts of the page. */
public final class OpenScenario {
    private static final Logger LOG = LoggerFactory.getLogger(OpenScenario.class);
    private static final int ROWS_A_MILLISECOND = 100;
    private static final int LONGEST_PAUSE_MILLIS = 2_000;

    private final ScenarioServices services;
    private final Caller caller;
    private final UI ui;
    private final boolean editable;
    private final List<Runnable> watchers = new ArrayList<>();
    private Snapshot snapshot;
    private Diagnosis diagnosis = Diagnosis.of();
    private long checkedRevision = -1;
    private boolean checking;

    public OpenScenario(ScenarioServices services, Caller caller, UI ui, UUID id) {
        this.services = services;
        this.caller = caller;
        this.ui = ui;
        this.snapshot = services.scenarios().open(caller, id);
        this.editable = services.rights().allows(caller, snapshot.team(), TeamRole.EDITOR);
        check();
    }

    public ScenarioServices services() {
        return services;
    }

    public Caller caller() {
        return caller;
    }

    public UUID id() {
        return snapshot.id();
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public boolean editable() {
        return editable;
    }

    /** Errors first. They may be a moment behind the tables. */
    public List<Problem> problems() {
        return diagnosis.problems();
    }

    /** The same problems, with those of one mistake together. */
    public List<Cause> causes() {
        return diagnosis.causes();
    }

    public boolean isChecked() {
        return checkedRevision == snapshot.revision();
    }

    /** Runs whenever the component is attached, and while it is, whenever the tables or their problems change. */
    public void watch(Component component, Runnable show) {
        component.addAttachListener(event -> {
            watchers.add(show);
            show.run();
        });
        component.addDetachListener(event -> watchers.remove(show));
    }

    public void reload() {
        Snapshot latest = services.scenarios().open(caller, id());
        if (!latest.lineage().equals(snapshot.lineage())) {
            snapshot = latest;
            check();
            List.copyOf(watchers).forEach(Runnable::run);
        }
    }

    /**
     * One check at a time, and only once the edits pause. The pause grows with the scenario, as checking a large one
     * would take the processor from the next keystroke.
     */
    private void check() {
        if (checking || isChecked()) {
            return;
        }
        checking = true;
        long revision = snapshot.revision();
        long pause = Math.min(LONGEST_PAUSE_MILLIS, snapshot.storedRows() / ROWS_A_MILLISECOND);
        CompletableFuture.delayedExecutor(pause, TimeUnit.MILLISECONDS)
                .execute(() -> later(() -> {
                    if (snapshot.revision() == revision) {
                        var unused = services.checks()
                                .of(snapshot)
                                .whenComplete((found, failure) -> later(() -> checked(revision, found, failure)));
                    } else {
                        checking = false;
                        check();
                    }
                }));
    }

    private void checked(long revision, Diagnosis found, @Nullable Throwable failure) {
        if (failure != null) {
            LOG.error("Checking scenario {} failed", id(), failure);
        }
        diagnosis = failure == null
                ? found
                : Diagnosis.of(Problem.error(Cell.NOWHERE, "The check failed. The server's log says why."));
        checkedRevision = revision;
        checking = false;
        check();
        List.copyOf(watchers).forEach(Runnable::run);
    }

    /** Runs under the page's lock, from any thread, unless the page is closed by then. */
    public void later(Command action) {
        ui.accessLater(action::execute, () -> {}).run();
    }

    public <T> T call(String summary, Function<ScenarioDraft, T> work) {
        T result = services.edits().call(caller, id(), summary, work);
        reload();
        return result;
    }

    public void run(String summary, Consumer<ScenarioDraft> work) {
        services.edits().run(caller, id(), summary, work);
        reload();
    }

    public void undo() {
        services.edits()
                .undo(caller, id())
                .ifPresentOrElse(this::tell, () -> Toasts.done("You have nothing to undo here."));
    }

    public void redo() {
        services.edits()
                .redo(caller, id())
                .ifPresentOrElse(this::tell, () -> Toasts.done("You have nothing to redo here."));
    }

    public void tell(Undone undone) {
        reload();
        String done = (undone.edit().reversals() % 2 == 0 ? "Undone: " : "Redone: ")
                + undone.edit().summary();
        if (undone.left() == 0) {
            Toasts.done(done);
        } else {
            Toasts.problem(
                    done + ". " + Phrases.count(undone.left(), "value") + " had been changed again, and stayed.");
        }
    }

    public void show(Cell cell) {
        if (!cell.table().isEmpty()) {
            show(ScenarioLinks.query(cell));
        }
    }

    public void show(QueryParameters view) {
        ui.navigate(ScenarioLinks.to(id()), view);
    }

    /** Goes to the same tab and table of another scenario. */
    public void showSameOf(UUID other) {
        ui.navigate(
                ScenarioLinks.to(other),
                ui.getActiveViewLocation().getQueryParameters().including("tab", "table"));
    }

    /** Its root and all the variants of that, as an outline. */
    public List<ScenarioInfo> family() {
        UUID root = snapshot.info().root();
        return VariantTree.outline(services.scenarios().list(caller).stream()
                .filter(info -> info.root().equals(root))
                .toList());
    }

    /** How many variants, at any depth, a member of its family has. */
    public long variantsOf(UUID member) {
        return family().stream()
                .filter(other -> other.lineage().contains(member) && !other.id().equals(member))
                .count();
    }

    /** In a commodity's own unit too, where it names one. */
    public String unit(Column column, String commodity) {
        LayeredTable commodities = snapshot.table("commodities");
        return commodities
                .live()
                .filter(line -> line.text(0).equals(commodity))
                .map(line -> commodities.text(line, "unit"))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .map(unit -> unit(column).replaceAll("\\bunit\\b", Matcher.quoteReplacement(unit)))
                .orElseGet(() -> unit(column));
    }

    /** In the scenario's own currency, where it names one. */
    public String unit(Column column) {
        String currency = snapshot.setting("Currency");
        return currency.isEmpty()
                ? column.unit()
                : column.unit().replaceAll("\\bmoney\\b", Matcher.quoteReplacement(currency));
    }

    /** Its meaning, and what a blank stands for. */
    public static String help(Column column) {
        if (!column.fallback().isEmpty()) {
            return column.help() + " Blank is " + column.fallback() + ".";
        }
        return column.type() instanceof Type.Range range
                        && range.limit()
                        && range.least() >= 0
                        && !column.help().contains("lank")
                ? column.help() + " Blank is no limit."
                : column.help();
    }

    /** What a picker offers for a column. For a number that may vary over time, those are the series. */
    public List<String> options(Column column, boolean varying) {
        if (column.type() instanceof Type.Reference reference) {
            return reference.tables().stream()
                    .filter(table -> Engine.catalog().table(table).isPresent())
                    .map(snapshot::table)
                    .flatMap(table -> table.values(table.columns().get(0).name()).stream())
                    .distinct()
                    .toList();
        }
        if (column.type() instanceof Type.Flag flag) {
            return List.of(flag.yes(), flag.no());
        }
        if (column.type() instanceof Type.Choice choice) {
            return choice.options();
        }
        return column.isNumber() && varying ? series() : List.of();
    }

    public List<String> series() {
        LayeredTable series = snapshot.table(CoreTables.SERIES.name());
        return series.columns().stream().skip(1).map(Column::name).toList();
    }
}
