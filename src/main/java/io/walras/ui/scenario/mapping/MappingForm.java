package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.MappedTables;
import io.walras.formats.mapping.RowCondition;
import io.walras.formats.mapping.TableMapping;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.TimeMapping;
import io.walras.tables.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A mapping as a form, over one table's columns. */
final class MappingForm extends Div {
    private final FormFields fields;
    private final KnownNames known;
    private final ImportMapping initial;
    private final Map<String, Map<String, String>> names = new TreeMap<>(Comparator.comparing(Names::fold));
    private final Map<String, String> periodNames;
    private final Map<String, NameMatcher> matchers = new HashMap<>();
    private final NameMatcher periodMatcher;
    private final Div matching = new Div();
    private final Select<String> decimal;
    private final MultiSelectComboBox<String> missing;
    private final Editor<UnaryOperator<ImportMapping>> layout;
    private final Editor<List<RowCondition>> keep;
    private final Editor<TimeMapping> time;
    private final Editor<List<TableMapping>> tables;
    private final Details file;

    /**
     * A form that starts from a mapping.
     *
     * @param source as the mapping's filters see it, so long rather than wide
     * @param onLayout for a change after which the form must be made anew
     */
    MappingForm(SourceTable source, ImportMapping mapping, KnownNames known, Runnable onChange, Runnable onLayout) {
        this.known = known;
        initial = mapping;
        fields = new FormFields(onChange);
        mapping.names().forEach((column, matches) -> names.put(column, new TreeMap<>(matches)));
        periodNames = new TreeMap<>(mapping.time().names());
        periodMatcher = new NameMatcher(fields, "Periods", periodNames);
        periodMatcher.setVisible(false);
        decimal = fields.select(
                "Decimal mark",
                List.of("", ".", ","),
                mapping.decimal(),
                mark -> mark.isEmpty() ? "as the numbers show" : mark.equals(".") ? "point" : "comma");
        missing = fields.choices("Also means no value", List.of("-999", "-9999", "0"), mapping.missing());
        layout = LayoutEditor.of(new FormFields(onLayout), source.sheets(), source.columns(), mapping);
        FilterEditor filters = new FilterEditor(fields, source, mapping.units().column());
        keep = filters.of(mapping.keep());
        time = TimeEditor.of(fields, source, mapping.time(), () -> new TreeMap<>(periodNames));
        tables = new TablesEditor(fields, source, filters)
                .of(mapping.tables(), () -> !time.value().from().isEmpty());

        file = section("File, numbers and units", false, layout.view(), FormFields.row(decimal, missing));
        add(
                file,
                section("Rows", true, keep.view()),
                section("Time", !mapping.time().from().isEmpty(), time.view()),
                section("Names", true, matching, periodMatcher),
                section(
                        "Tables",
                        true,
                        FormFields.hint(
                                "Take a column from the file, or type a value for every row. A file's column in braces as"
                                        + " our column makes one for each name in it: long to wide."),
                        tables.view()));
        addClassNames("w-card", "w-mapping-form");
    }

    private static Details section(String title, boolean opened, Component... content) {
        Details section = new Details(new H2(title), content);
        section.setOpened(opened);
        return section;
    }

    void openFileSection() {
        file.setOpened(true);
    }

    ImportMapping value() {
        Map<String, Map<String, String>> matched = new TreeMap<>();
        names.forEach((column, matches) -> matched.put(column, new TreeMap<>(matches)));
        matched.values().removeIf(Map::isEmpty);
        return layout.value()
                .apply(new ImportMapping(
                        initial.sheet(),
                        initial.header(),
                        decimal.getValue(),
                        FormFields.texts(missing),
                        initial.unpivot(),
                        initial.units(),
                        keep.value(),
                        time.value(),
                        initial.distinguish(),
                        matched,
                        tables.value()));
    }

    /** Offers to match the names that the mapping came across. */
    void showNames(MappedTables mapped) {
        List<TableMapping> made = tables.value();
        matchers.forEach((column, matcher) -> matcher.setVisible(mapped.names().containsKey(column)));
        mapped.names()
                .forEach((column, theirs) -> matchers.computeIfAbsent(column, this::addMatcher)
                        .show(List.copyOf(theirs), known.matching(column, made)));
        periodMatcher.setVisible(!mapped.times().isEmpty());
        periodMatcher.show(mapped.times(), known.periods());
    }

    private NameMatcher addMatcher(String column) {
        NameMatcher matcher = new NameMatcher(fields, column, names.computeIfAbsent(column, unused -> new TreeMap<>()));
        matching.add(matcher);
        return matcher;
    }
}
