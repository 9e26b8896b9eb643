package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.TimeMapping;
import io.walras.formats.time.TimeMapping.DateOrder;
import io.walras.formats.time.TimeStep;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Edits how rows are placed in periods. */
final class TimeEditor {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,2}");

    private TimeEditor() {}

    /** The periods' own names are edited with the other names, and come from there. */
    static Editor<TimeMapping> of(
            FormFields fields, SourceTable source, TimeMapping time, Supplier<Map<String, String>> names) {
        ComboBox<String> from = fields.choice("Column of times", source.columns(), time.from());
        from.setPlaceholder("none");
        Select<TimeStep> step = fields.select(
                "Period",
                List.of(TimeStep.values()),
                time.step(),
                option -> option.word().isEmpty() ? "as in the file" : option.word());
        Select<DateOrder> order = fields.select(
                "Order of dates",
                List.of(DateOrder.values()),
                time.order(),
                option -> option.word().isEmpty() ? "as they show" : option.word());
        ComboBox<String> zone = fields.choice(
                "Time zone", ZoneId.getAvailableZoneIds().stream().sorted().toList(), time.zone());
        zone.setPlaceholder("as in the file");
        TextField first = fields.text("From", time.first(), "as in: 2030-01");
        TextField last = fields.text("Until", time.last(), "as in: 2030-12");
        TextField seasons =
                fields.text("Seasons and their months", text(time.seasons()), "as in dry: 12 1 2; wet: 3 4 5");
        return new Editor<>(
                new Div(FormFields.row(from, step, order), FormFields.row(zone, first, last), FormFields.row(seasons)),
                () -> new TimeMapping(
                        FormFields.text(from),
                        step.getValue(),
                        FormFields.text(zone),
                        order.getValue(),
                        seasons(seasons.getValue()),
                        first.getValue().strip(),
                        last.getValue().strip(),
                        names.get()));
    }

    private static String text(Map<String, List<Integer>> seasons) {
        return seasons.entrySet().stream()
                .map(season -> season.getKey() + ": " + StringUtils.join(season.getValue(), ' '))
                .collect(Collectors.joining("; "));
    }

    private static Map<String, List<Integer>> seasons(String text) {
        Map<String, List<Integer>> seasons = new LinkedHashMap<>();
        Pattern.compile(";")
                .splitAsStream(text)
                .filter(part -> !part.isBlank())
                .forEach(part -> seasons.put(
                        StringUtils.substringBefore(part, ':').strip(),
                        NUMBER.matcher(StringUtils.substringAfter(part, ':'))
                                .results()
                                .map(month -> Integer.valueOf(month.group()))
                                .toList()));
        return seasons;
    }
}
