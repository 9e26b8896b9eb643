package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import io.walras.engine.Engine;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.tables.TableSchema;
import io.walras.ui.ActionMenu;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Snapshot;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables by sector, with their sizes, and marks where they have errors or differ from the parent's. */
final class TableNav extends Nav {
    private record Entry(String sector, String table, long rows, boolean faulty, boolean differs, boolean current) {}

    private final OpenScenario scenario;
    private String current = "";
    private boolean all;
    private List<Entry> shown = List.of();

    TableNav(OpenScenario scenario) {
        this.scenario = scenario;
        addClassName("w-table-nav");
        setAriaLabel("Tables");
        all = scenario.snapshot().tableNames().isEmpty();
        scenario.watch(this, this::show);
    }

    void mark(String table) {
        current = table;
        show();
    }

    private void show() {
        Snapshot snapshot = scenario.snapshot();
        Set<String> faulty = scenario.problems().stream()
                .filter(Problem::isError)
                .map(problem -> problem.at().table())
                .collect(Collectors.toSet());
        List<Entry> entries = Stream.concat(
                        Engine.catalog().tables().stream()
                                .sorted(Comparator.comparing(TableSchema::sector))
                                .map(TableSchema::name),
                        snapshot.tableNames().stream())
                .distinct()
                .map(table -> entry(snapshot.table(table), faulty.contains(table)))
                .filter(entry -> all
                        || entry.rows() > 0
                        || entry.faulty()
                        || entry.differs()
                        || entry.current()
                        || Engine.catalog().table(entry.table()).isEmpty())
                .toList();
        if (entries.equals(shown)) {
            return;
        }
        shown = entries;
        removeAll();
        String sector = "";
        for (Entry entry : entries) {
            if (!entry.sector().equals(sector)) {
                sector = entry.sector();
                add(new H3(sector));
            }
            add(link(entry));
        }
        add(ActionMenu.quiet(all ? "Hide empty tables" : "Show all tables", () -> {
            all = !all;
            shown = List.of();
            show();
        }));
    }

    private Entry entry(LayeredTable view, boolean faulty) {
        return new Entry(
                view.schema().map(schema -> schema.sector().title()).orElse("Not used"),
                view.name(),
                view.live().count(),
                faulty,
                view.differs(),
                view.name().equals(current));
    }

    private Anchor link(Entry entry) {
        Span count = new Span(entry.rows() == 0 ? "" : String.format(Locale.ROOT, "%,d", entry.rows()));
        Anchor link =
                new Anchor(ScenarioLinks.to(scenario.id(), Cell.of(entry.table())), new Span(entry.table()), count);
        link.getElement().setAttribute("aria-current", entry.current() ? "page" : "false");
        link.setClassName("faulty", entry.faulty());
        link.setClassName("differs", entry.differs());
        if (entry.faulty() || entry.differs()) {
            link.setTitle(entry.faulty() ? "Has errors" : "Differs from the parent");
        }
        return link;
    }
}
