package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.ComboBoxVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import io.walras.formats.mapping.NameSuggestions;
import io.walras.ui.ActionMenu;
import io.walras.ui.scenario.common.Phrases;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Matches the names in one column of the file to the scenario's, with suggestions. */
final class NameMatcher extends Details {
    private static final int WITHOUT_SCROLLING = 7;
    private static final int MOST_SUGGESTED = 500;

    private final FormFields fields;
    private final String title;
    private final Map<String, String> matches;
    private final Grid<String> grid = new Grid<>();
    private final Button accept = new Button();
    private final Map<String, String> suggestions = new LinkedHashMap<>();
    private List<String> theirs = List.of();
    private List<String> known = List.of();

    /** It changes the matches in place. */
    NameMatcher(FormFields fields, String title, Map<String, String> matches) {
        this.fields = fields;
        this.title = title;
        this.matches = matches;
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addColumn(name -> name).setHeader("In the file");
        grid.addComponentColumn(this::picker).setHeader("Our name");
        grid.addComponentColumn(this::verdict).setHeader("Suggestion");
        accept.addThemeVariants(ButtonVariant.LUMO_SMALL);
        accept.addClickListener(click -> match(Map.copyOf(suggestions)));
        add(accept, grid);
    }

    void show(List<String> names, List<String> ours) {
        if (!names.equals(theirs) || !ours.equals(known)) {
            theirs = names;
            known = ours;
            grid.setItems(names);
            grid.setAllRowsVisible(names.size() <= WITHOUT_SCROLLING);
            suggest();
            setOpened(isOpened() || !suggestions.isEmpty());
        }
    }

    private void suggest() {
        Set<String> ours = new HashSet<>(known);
        List<String> unknown = theirs.stream()
                .filter(name -> !ours.contains(matches.getOrDefault(name, name)))
                .toList();
        suggestions.clear();
        unknown.stream()
                .filter(name -> !matches.containsKey(name))
                .limit(MOST_SUGGESTED)
                .forEach(name -> NameSuggestions.suggest(name, known).ifPresent(near -> suggestions.put(name, near)));
        accept.setText("Accept " + Phrases.count(suggestions.size(), "suggestion"));
        accept.setVisible(!suggestions.isEmpty());
        setSummaryText(title + ": " + Phrases.count(theirs.size(), "name")
                + (known.isEmpty() ? "" : String.format(Locale.ROOT, ", %,d not in the scenario", unknown.size())));
    }

    private Component picker(String name) {
        ComboBox<String> box = new ComboBox<>();
        box.setItems(known);
        box.setValue(matches.get(name));
        box.setPlaceholder("the same");
        box.setAriaLabel("Our name for " + name);
        box.setClearButtonVisible(true);
        box.setWidthFull();
        box.addThemeVariants(ComboBoxVariant.LUMO_SMALL);
        box.addCustomValueSetListener(
                typed -> match(Map.of(name, typed.getDetail().strip())));
        box.addValueChangeListener(change -> match(Map.of(name, FormFields.text(box))));
        return box;
    }

    private Component verdict(String name) {
        String suggestion = suggestions.get(name);
        if (suggestion != null) {
            return ActionMenu.quiet(suggestion + "?", () -> match(Map.of(name, suggestion)));
        }
        return FormFields.hint(
                known.isEmpty() ? "" : known.contains(matches.getOrDefault(name, name)) ? "matched" : "new");
    }

    private void match(Map<String, String> names) {
        matches.putAll(names);
        matches.values().removeIf(String::isEmpty);
        suggest();
        names.keySet().forEach(grid.getDataProvider()::refreshItem);
        fields.changed();
    }
}
