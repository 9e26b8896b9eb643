package io.walras.ui.scenario.upload;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.access.Caller;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import io.walras.tables.Sheet;
import io.walras.ui.scenario.common.DifferenceGrid;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ScenarioServices;
import io.walras.ui.scenario.common.TeamPicker;
import io.walras.workspace.Difference;
import io.walras.workspace.ScenarioDraft;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where an upload goes. */
sealed interface UploadTarget {
    /** The layers as they would be, and the form that goes with storing them. */
    record Preview(List<Layer> layers, String title, Component form) {}

    Preview preview(Layer files);

    /** Gives the scenario to open next. */
    UUID store(Layer files);

    String verb();

    /** What the user may choose about the way the files are taken. */
    default Component choices() {
        return new Div();
    }

    default void onChange(Runnable listener) {}

    /** A new scenario, or with a parent a new variant. */
    final class NewScenario implements UploadTarget {
        private final ScenarioServices services;
        private final Caller caller;
        private final @Nullable UUID parent;
        private final TextField name = new TextField("Name");
        private final TeamPicker team;
        private String suggested = "";

        /** In a team that is chosen already. */
        static NewScenario in(ScenarioServices services, Caller caller, UUID team) {
            NewScenario target = new NewScenario(services, caller, null, new TeamPicker(services, caller, team));
            target.team.setVisible(false);
            return target;
        }

        NewScenario(ScenarioServices services, Caller caller, @Nullable UUID parent) {
            this(services, caller, parent, new TeamPicker(services, caller, null));
        }

        private NewScenario(ScenarioServices services, Caller caller, @Nullable UUID parent, TeamPicker team) {
            this.services = services;
            this.caller = caller;
            this.parent = parent;
            this.team = team;
            name.setWidth("24rem");
            name.setMaxWidth("100%");
            team.setVisible(team.isVisible() && parent == null);
        }

        @Override
        public Preview preview(Layer files) {
            List<Layer> layers = new ArrayList<>(
                    parent == null
                            ? List.of()
                            : services.scenarios().open(caller, parent).layers());
            layers.add(files);
            if (name.getValue().equals(suggested)) {
                suggested = Scenarios.nameOf(files);
                name.setValue(suggested);
            }
            Div fields = new Div(name, team);
            fields.addClassNames("w-row", "w-fields");
            Div form = new Div(fields);
            form.addClassName("w-stack");
            if (parent != null) {
                form.add(new DifferenceGrid(
                        Difference.between(layers.subList(0, layers.size() - 1), layers), "Parent", "Variant"));
            }
            return new Preview(layers, parent == null ? "The new scenario" : "The new variant", form);
        }

        @Override
        public UUID store(Layer files) {
            Layer named = new Layer(name.getValue(), files.sheets());
            return parent == null
                    ? services.scenarios().create(caller, team.chosen(), named)
                    : services.scenarios().createVariant(caller, parent, named);
        }

        @Override
        public String verb() {
            return parent == null ? "Create scenario" : "Create variant";
        }
    }

    /** Some tables of a scenario that exists, as one edit. */
    final class Tables implements UploadTarget {
        private static final String REPLACE = "Replace these tables: each becomes just what its file holds";
        private static final String MERGE = "Merge by key: other rows stay, and a blank cell changes nothing";

        private final ScenarioServices services;
        private final Caller caller;
        private final UUID scenario;
        private final RadioButtonGroup<String> way = new RadioButtonGroup<>();

        private final boolean addsPeriods;

        Tables(ScenarioServices services, Caller caller, UUID scenario) {
            this(services, caller, scenario, false);
        }

        /** For more data, such as another month's: it merges unless told otherwise, and keeps the periods that are there. */
        static Tables adding(ScenarioServices services, Caller caller, UUID scenario) {
            return new Tables(services, caller, scenario, true);
        }

        private Tables(ScenarioServices services, Caller caller, UUID scenario, boolean adding) {
            this.addsPeriods = adding;
            this.services = services;
            this.caller = caller;
            this.scenario = scenario;
            way.setAriaLabel("How the files are taken");
            way.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
            way.setItems(REPLACE, MERGE);
            way.setValue(adding ? MERGE : REPLACE);
        }

        @Override
        public Preview preview(Layer files) {
            Snapshot before = services.scenarios().open(caller, scenario);
            List<Layer> after = before.preview(draft -> apply(draft, files)).layers();
            Div form = new Div(way, new DifferenceGrid(Difference.between(before.layers(), after), "Now", "After"));
            return new Preview(after, "What would change", form);
        }

        @Override
        public UUID store(Layer files) {
            String tables =
                    Phrases.some(files.sheets().stream().map(Sheet::name).toList(), 3);
            services.edits().run(caller, scenario, "Upload " + tables, draft -> apply(draft, files));
            return scenario;
        }

        private void apply(ScenarioDraft draft, Layer files) {
            if (REPLACE.equals(way.getValue())) {
                draft.replace(files);
            } else {
                draft.merge(addsPeriods ? withEarlierPeriods(draft, files) : files);
            }
        }

        private static Layer withEarlierPeriods(ScenarioDraft draft, Layer files) {
            String periods = CoreTables.PERIODS.name();
            Optional<Sheet> earlier = draft.snapshot().flattened().sheet(periods);
            return new Layer(
                    files.name(),
                    files.sheets().stream()
                            .map(sheet -> earlier.filter(any -> sheet.name().equals(periods))
                                    .map(old -> Overlay.mergeByKey(CoreTables.PERIODS, old, sheet))
                                    .orElse(sheet))
                            .toList());
        }

        @Override
        public String verb() {
            return "Apply the changes";
        }

        @Override
        public Component choices() {
            return way;
        }

        @Override
        public void onChange(Runnable listener) {
            way.addValueChangeListener(change -> listener.run());
        }
    }
}
