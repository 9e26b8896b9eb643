package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.WideColumns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Edits how the file is laid out: what decides its columns, and so all that the rest of the form offers. */
final class LayoutEditor {
    private LayoutEditor() {}

    /** Its value is a change to a mapping. */
    static Editor<UnaryOperator<ImportMapping>> of(
            FormFields fields, List<String> sheets, List<String> columns, ImportMapping mapping) {
        ComboBox<String> sheet = fields.choice("Sheet", sheets, mapping.sheet());
        sheet.setPlaceholder("the largest");
        sheet.setVisible(sheets.size() != 1);
        IntegerField header = new IntegerField("Header in row", "found");
        header.setValue(mapping.header());
        fields.watched(header);

        WideColumns wide = mapping.unpivot();
        TextField patterns = fields.text(
                "Wide to long, by headings",
                wide.columns().entrySet().stream()
                        .map(column -> column.getKey() + ": " + column.getValue())
                        .collect(Collectors.joining("; ")),
                "as in Value: Y*; Flag: Y*F");
        TextField key = fields.text("The * becomes column", wide.key(), "time");

        ComboBox<String> unit =
                fields.choice("Column of units", columns, mapping.units().column());
        MultiSelectComboBox<String> amounts =
                fields.choices("Amounts in them", columns, mapping.units().amounts());
        MultiSelectComboBox<String> prices =
                fields.choices("Prices per them", columns, mapping.units().prices());
        amounts.setEnabled(!unit.isEmpty());
        prices.setEnabled(!unit.isEmpty());

        return new Editor<>(
                new Div(
                        FormFields.row(sheet, header),
                        FormFields.row(patterns, key),
                        FormFields.row(unit, amounts, prices),
                        FormFields.hint("Units such as 90 KG or hg/ha are restated in t, ha, L, MW, MWh or pieces.")),
                () -> other -> other.withSource(FormFields.text(sheet), header.getValue())
                        .withRows(
                                wide(key.getValue().strip(), patterns.getValue()),
                                unit.isEmpty()
                                        ? ImportMapping.Units.NONE
                                        : new ImportMapping.Units(
                                                unit.getValue(), FormFields.texts(amounts), FormFields.texts(prices)),
                                other.keep()));
    }

    private static WideColumns wide(String key, String patterns) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String part : StringUtils.stripAll(StringUtils.split(patterns.strip(), ';'))) {
            int colon = part.indexOf(':');
            columns.put(
                    colon < 0 ? "value" : part.substring(0, colon).strip(),
                    part.substring(colon + 1).strip());
        }
        return columns.isEmpty() ? WideColumns.NONE : new WideColumns(key.isEmpty() ? "time" : key, columns);
    }
}
