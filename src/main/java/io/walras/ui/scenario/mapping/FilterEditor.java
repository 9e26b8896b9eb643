package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import io.walras.formats.mapping.RowCondition;
import io.walras.formats.source.SourceTable;
import io.walras.formats.source.StandardUnit;
import io.walras.tables.Names;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits the conditions that rows must meet, one a line. */
final class FilterEditor {
    private static final int MOST_OFFERED = 5_000;

    private enum Test {
        IS("is one of"),
        NOT("is none of"),
        MIN("is at least"),
        MAX("is at most");

        private final String words;

        Test(String words) {
            this.words = words;
        }

        boolean isOfTexts() {
            return this == IS || this == NOT;
        }
    }

    private record Filter(
            String column,
            Test test,
            List<String> texts,
            @Nullable Double limit) {
        static Stream<Filter> of(RowCondition condition) {
            return Stream.of(
                            new Filter(condition.column(), Test.IS, condition.is(), null),
                            new Filter(condition.column(), Test.NOT, condition.not(), null),
                            new Filter(condition.column(), Test.MIN, List.of(), condition.min()),
                            new Filter(condition.column(), Test.MAX, List.of(), condition.max()))
                    .filter(Filter::isComplete);
        }

        boolean isComplete() {
            return !column.isEmpty() && (test.isOfTexts() ? !texts.isEmpty() : limit != null);
        }

        RowCondition condition() {
            return switch (test) {
                case IS -> RowCondition.oneOf(column, texts);
                case NOT -> RowCondition.noneOf(column, texts);
                case MIN -> new RowCondition(column, List.of(), List.of(), limit, null);
                case MAX -> new RowCondition(column, List.of(), List.of(), null, limit);
            };
        }
    }

    private final FormFields fields;
    private final SourceTable source;
    private final String unitColumn;

    FilterEditor(FormFields fields, SourceTable source, String unitColumn) {
        this.fields = fields;
        this.source = source;
        this.unitColumn = unitColumn;
    }

    Editor<List<RowCondition>> of(List<RowCondition> conditions) {
        FormFields.Lines<Filter> lines =
                fields.lines("filter", conditions.stream().flatMap(Filter::of).toList(), this::line);
        return new Editor<>(
                new Div(lines, lines.adder(new Filter("", Test.IS, List.of(), null))),
                () -> lines.values().stream()
                        .filter(Filter::isComplete)
                        .map(Filter::condition)
                        .toList());
    }

    /** A column's texts as a filter sees them: the column of units holds ours. */
    List<String> options(String column) {
        return source.find(column).map(source::values).orElse(List.of()).stream()
                .map(text ->
                        Names.same(column, unitColumn) ? StandardUnit.of(text).name() : text)
                .distinct()
                .limit(MOST_OFFERED)
                .toList();
    }

    private Editor<Filter> line(Filter filter) {
        ComboBox<String> column = fields.choice("Keep rows where", source.columns(), filter.column());
        Select<Test> test = fields.select("Test", List.of(Test.values()), filter.test(), option -> option.words);
        MultiSelectComboBox<String> texts = fields.choices("Values", options(filter.column()), filter.texts());
        NumberField limit = fields.number("Number", filter.limit(), "");
        Runnable showOne = () -> {
            texts.setVisible(test.getValue().isOfTexts());
            limit.setVisible(!texts.isVisible());
        };
        showOne.run();
        test.addValueChangeListener(change -> showOne.run());
        column.addValueChangeListener(change -> {
            boolean filtered = !texts.isEmpty();
            FormFields.offer(texts, options(FormFields.text(column)), List.of());
            if (filtered) {
                fields.changed();
            }
        });
        return new Editor<>(
                FormFields.row(column, test, texts, limit),
                () -> new Filter(FormFields.text(column), test.getValue(), FormFields.texts(texts), limit.getValue()));
    }
}
