package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.MappingFile;
import io.walras.tables.BadInputException;
import io.walras.ui.ActionMenu;
import io.walras.ui.Confirm;
import io.walras.ui.Prompt;
import io.walras.ui.Toasts;
import io.walras.ui.scenario.common.DownloadLinks;
import io.walras.workspace.Scenarios;
import io.walras.workspace.mappings.SavedMappings;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The bar that picks a mapping to start from, and saves the one in the form with the team. */
final class MappingLibrary extends Div {
    /** A mapping to start from, which has a name if it is saved. */
    record Start(String label, String savedAs, ImportMapping mapping) {}

    private final SavedMappings saved;
    private final Caller caller;
    private final UUID team;
    private final List<Start> builtIn;
    private final Supplier<ImportMapping> current;
    private final Consumer<ImportMapping> load;
    private final Select<Start> picker = new Select<>();
    private final Button delete = ActionMenu.quiet("Delete…", this::confirmDelete);

    MappingLibrary(
            SavedMappings saved,
            Caller caller,
            UUID team,
            List<Start> builtIn,
            Supplier<ImportMapping> current,
            Consumer<ImportMapping> load) {
        this.saved = saved;
        this.caller = caller;
        this.team = team;
        this.builtIn = builtIn;
        this.current = current;
        this.load = load;
        picker.setLabel("Mapping");
        picker.setItemLabelGenerator(Start::label);
        picker.addValueChangeListener(change -> {
            delete.setVisible(!savedAs().isEmpty());
            if (change.isFromClient()) {
                load.accept(picker.getValue().mapping());
            }
        });
        add(
                picker,
                new Button(
                        "Save with the team…",
                        click -> Prompt.text("Save the mapping", "Name", savedAs(), "Save", this::save)),
                ActionMenu.quiet("Edit as text…", this::editText),
                DownloadLinks.mapping("Download", current),
                delete);
        addClassNames("w-row", "w-fields", "w-mapping-bar");
    }

    /** Picks the first that suits, of the team's latest and then the built-in ones; or else the first of those. */
    ImportMapping pick(Predicate<Start> suits) {
        List<Start> starts = Stream.concat(
                        saved.list(caller, team).stream()
                                .map(one -> new Start(
                                        one.name() + ", saved by " + one.savedBy(), one.name(), one.mapping())),
                        builtIn.stream())
                .toList();
        picker.setItems(starts);
        picker.setValue(starts.stream()
                .filter(start -> !start.savedAs().isEmpty())
                .filter(suits)
                .findFirst()
                .orElse(builtIn.get(0)));
        return picker.getValue().mapping();
    }

    private String savedAs() {
        return picker.getOptionalValue().map(Start::savedAs).orElse("");
    }

    private void save(String typed) {
        String name = Scenarios.checkedName(typed);
        if (!name.equals(savedAs())
                && saved.list(caller, team).stream()
                        .anyMatch(other -> other.name().equals(name))) {
            throw new RefusedException("The team has another mapping of that name. Choose a new one.");
        }
        saved.save(caller, team, name, current.get());
        pick(start -> start.savedAs().equals(name));
        Toasts.done("The team's next file of this kind will use " + name + ".");
    }

    private void confirmDelete() {
        String name = savedAs();
        Confirm.ask(
                "Delete " + name + "?",
                "The team loses this mapping. What was imported with it stays.",
                "Delete",
                () -> {
                    saved.delete(caller, team, name);
                    load.accept(pick(start -> false));
                });
    }

    private void editText() {
        TextArea text =
                new TextArea("The mapping file, as walras import takes it", MappingFile.write(current.get()), "");
        text.setMaxLength(MappingFile.LONGEST);
        text.addClassName("w-mapping-text");
        new Prompt("Edit as text", text).wide().askUntil("Use it", () -> {
            try {
                load.accept(MappingFile.parse(text.getValue()));
                return true;
            } catch (BadInputException refusal) {
                Toasts.problem(refusal.problems().get(0).describe());
                return false;
            }
        });
    }
}
