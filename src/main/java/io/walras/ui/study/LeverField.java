package io.walras.ui.study;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.NumberField;
import io.walras.address.AddressBook;
import io.walras.analysis.Digits;
import io.walras.analysis.Wording;
import io.walras.engine.Engine;
import io.walras.engine.Uncertainty;
import io.walras.study.seek.Lever;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An address and its range. It offers the scenario's columns, whole and row by row, and takes any other that is typed. */
final class LeverField extends Div {
    private static final int MOST_ROWS_OFFERED = 200;

    private final transient AddressBook book;
    private final ComboBox<String> address = new ComboBox<>("Cells or setting");
    private final NumberField low = new NumberField("From");
    private final NumberField high = new NumberField("To");

    LeverField(AddressBook book, List<String> offered) {
        this.book = book;
        addClassNames("w-row", "w-lever");
        address.setItems(LeverField::holdsEveryWord, offered);
        address.setAllowCustomValue(true);
        address.setManualValidation(true);
        address.setPlaceholder("table.column[filter]");
        address.addCustomValueSetListener(typed -> address.setValue(typed.getDetail()));
        address.addValueChangeListener(change -> describe());
        Button remove = Widgets.quiet(new Button(VaadinIcon.CLOSE_SMALL.create(), click -> removeFromParent()));
        remove.setAriaLabel("Do not vary this");
        add(address, low, high, remove);
    }

    static List<String> addressesOf(AddressBook book) {
        List<String> addresses = new ArrayList<>();
        for (TableSchema table : Engine.catalog().tables()) {
            if (table.sector() != Sector.BASICS
                    && table.sector() != Sector.OBSERVATIONS
                    && !table.equals(Uncertainty.TABLE)) {
                addresses.addAll(addressesOf(book, table));
            }
        }
        Engine.catalog().settings().stream()
                .filter(setting -> setting.column().isNumber())
                .forEach(setting -> addresses.add(setting.name()));
        return addresses;
    }

    private static List<String> addressesOf(AddressBook book, TableSchema table) {
        String key = table.key().get(0).name();
        List<String> filters = Stream.concat(
                        Stream.of(""),
                        book.names(table).getOrDefault(key, Set.of()).stream()
                                .limit(MOST_ROWS_OFFERED)
                                .map(name -> "[" + key + "=" + FormulaParser.quote(name) + "]"))
                .toList();
        return book.columns(table).stream()
                .flatMap(column -> filters.stream().map(filter -> table.name() + "." + column.name() + filter))
                .toList();
    }

    private static boolean holdsEveryWord(String address, String typed) {
        return Pattern.compile("\\s+")
                .splitAsStream(typed.toLowerCase(Locale.ROOT))
                .allMatch(address.toLowerCase(Locale.ROOT)::contains);
    }

    /** Empty while no address is chosen. */
    Optional<Lever> lever() {
        return address.getOptionalValue()
                .map(text -> new Lever(
                        text.strip(),
                        StudyForm.given(low, "the low end of " + text),
                        StudyForm.given(high, "the high end of " + text)));
    }

    private void describe() {
        address.setInvalid(false);
        address.setHelperText(null);
        try {
            address.getOptionalValue().map(book::find).ifPresent(cells -> {
                String unit = cells.column().unit();
                Stream.of(low, high).forEach(end -> end.setHelperText(unit));
                address.setHelperText(Wording.count(cells.cells().size(), "cell")
                        + (Double.isNaN(cells.value()) ? "" : ", now " + Digits.of(cells.value()))
                        + ". " + cells.column().help());
            });
        } catch (FormulaException fault) {
            address.setErrorMessage(fault.getMessage());
            address.setInvalid(true);
        }
    }
}
