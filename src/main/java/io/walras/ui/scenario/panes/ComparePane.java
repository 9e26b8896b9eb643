package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import io.walras.ui.scenario.common.DifferenceGrid;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.workspace.Difference;
import io.walras.workspace.EditHistory.Version;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Any two scenarios or versions, cell by cell. It opens on this one against its parent, or its latest version. */
public final class ComparePane extends Div {
    private static final String NOW = "As it is now";

    private final OpenScenario scenario;
    private final List<ScenarioInfo> all;
    private final Side before;
    private final Side after;
    private final Div result = new Div();
    private List<Object> compared = List.of();

    public ComparePane(OpenScenario scenario, Optional<String> version) {
        this.scenario = scenario;
        this.all = scenario.services().scenarios().list(scenario.caller());
        addClassNames("w-stack", "w-compare");
        UUID parent = scenario.snapshot().info().parent();
        before = new Side("Compare", parent == null || version.isPresent() ? scenario.id() : parent);
        after = new Side("With", scenario.id());
        if (parent == null || version.isPresent()) {
            before.versions.stream()
                    .filter(named -> version.map(named.id().toString()::equals).orElse(true))
                    .findFirst()
                    .ifPresent(named -> before.version.setValue(Optional.of(named)));
        }
        Div sides = new Div(before.which, before.version, after.which, after.version);
        sides.addClassNames("w-row", "w-fields");
        add(sides, result);
        Stream.of(before, after).forEach(side -> {
            side.which.addValueChangeListener(change -> side.listVersions());
            side.which.addValueChangeListener(change -> show());
            side.version.addValueChangeListener(change -> show());
        });
        scenario.watch(this, this::show);
    }

    private void show() {
        if (before.which.isEmpty() || after.which.isEmpty()) {
            return;
        }
        Snapshot one = before.read();
        Snapshot other = after.read();
        List<Object> wanted = List.of(one.id(), one.revisions(), other.id(), other.revisions());
        if (!wanted.equals(compared)) {
            compared = wanted;
            result.removeAll();
            result.add(new DifferenceGrid(
                    Difference.between(one.layers(), other.layers()), before.title(), after.title()));
        }
    }

    /** A scenario, now or at one of its versions. */
    private final class Side {
        final ComboBox<ScenarioInfo> which;
        final Select<Optional<Version>> version = new Select<>();
        List<Version> versions = List.of();

        Side(String label, UUID id) {
            which = new ComboBox<>(label, all);
            which.setItemLabelGenerator(ScenarioInfo::name);
            which.setValue(all.stream()
                    .filter(info -> info.id().equals(id))
                    .findFirst()
                    .orElse(null));
            version.setLabel("Version");
            version.setItemLabelGenerator(named -> named.map(Version::name).orElse(NOW));
            listVersions();
        }

        void listVersions() {
            versions = which.isEmpty()
                    ? List.of()
                    : scenario.services()
                            .history()
                            .versions(scenario.caller(), which.getValue().id());
            version.setItems(Stream.concat(
                            Stream.of(Optional.<Version>empty()),
                            versions.stream().map(Optional::of))
                    .toList());
            version.setValue(Optional.empty());
        }

        Optional<Version> chosen() {
            return Objects.requireNonNullElse(version.getValue(), Optional.empty());
        }

        Snapshot read() {
            UUID id = which.getValue().id();
            return chosen().map(named -> scenario.services().history().at(scenario.caller(), id, named.revisions()))
                    .orElseGet(() -> scenario.services().scenarios().open(scenario.caller(), id));
        }

        String title() {
            return which.getValue().name()
                    + chosen().map(named -> ", " + named.name()).orElse("");
        }
    }
}
