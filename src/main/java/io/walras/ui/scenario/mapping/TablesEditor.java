package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.ComboBoxVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.engine.Engine;
import io.walras.formats.mapping.ColumnMapping;
import io.walras.formats.mapping.ColumnMapping.Combine;
import io.walras.formats.mapping.ColumnTemplate;
import io.walras.formats.mapping.FirstGuess;
import io.walras.formats.mapping.RowCondition;
import io.walras.formats.mapping.TableMapping;
import io.walras.formats.source.SourceTable;
import io.walras.tables.Catalog;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Edits which of our tables are made, and where each column comes from. */
final class TablesEditor {
    private static final String TIME = "(the row's time)";

    private final Catalog catalog = Engine.catalog();
    private final FormFields fields;
    private final SourceTable source;
    private final FilterEditor filters;

    TablesEditor(FormFields fields, SourceTable source, FilterEditor filters) {
        this.fields = fields;
        this.source = source;
        this.filters = filters;
    }

    Editor<List<TableMapping>> of(List<TableMapping> tables, BooleanSupplier timed) {
        FormFields.Lines<TableMapping> lines = fields.lines("table", tables, this::table);
        lines.addClassName("w-tables");
        ComboBox<String> add = new ComboBox<>("Add a table", catalog.tableNames());
        add.addThemeVariants(ComboBoxVariant.LUMO_SMALL);
        add.addValueChangeListener(change -> add.getOptionalValue()
                .flatMap(catalog::table)
                .ifPresent(schema -> {
                    lines.append(FirstGuess.of(schema, source, timed.getAsBoolean()));
                    add.clear();
                    fields.changed();
                }));
        return new Editor<>(new Div(lines, add), lines::values);
    }

    private Editor<TableMapping> table(TableMapping table) {
        Optional<TableSchema> schema = catalog.table(table.table());
        Div view = new Div(new H3(table.table()));
        if (table.columns().isEmpty() && schema.equals(Optional.of(CoreTables.PERIODS))) {
            view.add(FormFields.hint("Made from the times."));
            return new Editor<>(view, () -> table);
        }
        FormFields.Lines<ColumnMapping> columns =
                fields.lines("column", table.columns(), column -> column(schema, column));
        Editor<List<RowCondition>> keep = filters.of(table.keep());
        ComboBox<String> kinds = fields.choice(
                "Never mix the kinds in", source.columns(), table.prefer().column());
        TextField order = fields.text(
                "Preferring, in order", String.join("; ", table.prefer().order()), "as in: Wholesale; Retail");
        Details rows = new Details("Rows of " + table.table(), keep.view(), FormFields.row(kinds, order));
        rows.setOpened(!table.keep().isEmpty() || !kinds.isEmpty());
        view.add(columns, columns.adder(ColumnMapping.of("", "")), rows);
        return new Editor<>(
                view,
                () -> new TableMapping(
                        table.table(),
                        keep.value(),
                        kinds.isEmpty()
                                ? TableMapping.Preference.NONE
                                : new TableMapping.Preference(
                                        kinds.getValue(),
                                        List.of(StringUtils.stripAll(StringUtils.split(order.getValue(), ';')))),
                        columns.values().stream()
                                .filter(column -> !column.column().isEmpty())
                                .toList()));
    }

    private Editor<ColumnMapping> column(Optional<TableSchema> schema, ColumnMapping column) {
        List<String> ours = Stream.concat(
                        schema.stream().flatMap(known -> known.columnNames().stream()),
                        source.columns().stream().map(ColumnTemplate::of))
                .toList();
        ComboBox<String> name = fields.choice("Our column", ours, column.column());
        ComboBox<String> from = fields.choice(
                "From",
                Stream.concat(Stream.of(TIME), source.columns().stream()).toList(),
                origin(column));
        NumberField scale = fields.number("Times", column.scale(), "1");
        Select<Combine> combine = fields.select(
                "Rows at one time",
                List.of(Combine.values()),
                column.combine(),
                how -> how == Combine.DEFAULT ? "must agree" : how.word());
        Select<Combine> overTime = fields.select(
                "Within a period",
                List.of(Combine.DEFAULT, Combine.SUM),
                column.overTime() == Combine.SUM ? Combine.SUM : Combine.DEFAULT,
                how -> how == Combine.SUM ? "sum" : "mean");
        Select<Boolean> optional = fields.select(
                "If missing", List.of(false, true), column.optional(), blank -> blank ? "leave blank" : "drop the row");
        optional.setVisible(!schema.equals(Optional.of(CoreTables.SERIES)));
        Div numeric = FormFields.row(scale, combine, overTime, optional);
        numeric.addClassName("w-numeric");
        Runnable adapt = () -> numeric.setVisible(isNumber(schema, FormFields.text(name)));
        adapt.run();
        name.addValueChangeListener(change -> adapt.run());
        Div view = new Div(FormFields.row(name, from), numeric);
        ColumnMapping.Ratio ratio = column.ratio();
        if (!ratio.equals(ColumnMapping.Ratio.NONE)) {
            view.add(FormFields.hint(ratio.of() + " divided by " + ratio.to() + "."));
        }
        return new Editor<>(view, () -> {
            String text = FormFields.text(from);
            boolean isColumn = text.equals(column.from())
                    || (!text.equals(column.value()) && source.columns().contains(text));
            return new ColumnMapping(
                    FormFields.text(name),
                    isColumn ? text : "",
                    isColumn || text.equals(TIME) ? "" : text,
                    scale.getValue(),
                    combine.getValue(),
                    overTime.getValue(),
                    ratio,
                    optional.getValue());
        });
    }

    private static String origin(ColumnMapping column) {
        String given = column.from() + column.value();
        return given.isEmpty()
                        && CoreTables.NARROWING.stream()
                                .anyMatch(part -> part.name().equals(column.column()))
                ? TIME
                : given;
    }

    private static boolean isNumber(Optional<TableSchema> schema, String name) {
        return !ColumnTemplate.columns(name).isEmpty()
                || schema.flatMap(known -> known.column(name)
                                .filter(column ->
                                        column.isNumber() && !known.identity().contains(column)))
                        .isPresent();
    }
}
