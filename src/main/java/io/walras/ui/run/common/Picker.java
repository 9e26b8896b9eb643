package io.walras.ui.run.common;

import com.vaadin.flow.component.combobox.ComboBox;
import io.walras.analysis.Wording;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Chooses the value of one key of the address. It hides while there is nothing to choose. */
public final class Picker extends ComboBox<String> {
    private final String key;
    private List<String> options = List.of();
    private Address address = new Address("", Map.of());

    public Picker(String label, String key) {
        super(label);
        this.key = key;
        addClassName("w-picker");
        addValueChangeListener(change -> {
            if (change.isFromClient()) {
                address.with(key, Objects.requireNonNullElse(change.getValue(), ""))
                        .go();
            }
        });
    }

    /** Lets it be empty, which then means this. */
    public Picker orNone(String meaning) {
        setPlaceholder(meaning);
        setClearButtonVisible(true);
        return this;
    }

    /** Shows and returns the address's choice among the options; failing that the first, or blank if it may be empty. */
    public String show(Address current, List<String> choices) {
        return show(current, choices, isClearButtonVisible() || choices.isEmpty() ? "" : choices.get(0));
    }

    public String show(Address current, List<String> choices, String fallback) {
        address = current;
        if (!options.equals(choices)) {
            options = choices;
            setItems(choices);
        }
        String chosen = current.choice(key, choices, fallback);
        setValue(chosen.isEmpty() ? null : chosen);
        setVisible(choices.size() > 1);
        return chosen;
    }

    public <E extends Enum<E>> E showOptions(Address current, List<E> choices) {
        if (options.isEmpty()) {
            setItemLabelGenerator(Wording::heading);
        }
        show(current, choices.stream().map(Address::word).toList());
        return current.option(key, choices);
    }
}
