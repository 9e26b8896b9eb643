package io.walras.ui.scenario.common;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.access.RefusedException;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Sheet;
import io.walras.ui.Prompt;
import io.walras.workspace.PeriodGenerator;
import io.walras.workspace.PeriodGenerator.State;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Generates the table of periods. */
public final class PeriodsDialog {
    private static final String YEARS = "Years and seasons";
    private static final String HOURS = "Hours";
    private static final String TREE = "A tree of states";

    private final OpenScenario scenario;
    private final RadioButtonGroup<String> shape = new RadioButtonGroup<>("Shape", YEARS, HOURS, TREE);
    private final IntegerField first =
            whole("First year", Year.now(ZoneOffset.UTC).getValue());
    private final IntegerField years = whole("Years", 3);
    private final TextField seasons = new TextField("Seasons, split by commas", "", "wet, dry");
    private final TextField states = new TextField("States and their chances", "dry 0.25, normal 0.5, wet 0.25", "");
    private final IntegerField steps = whole("Steps", 24);
    private final TextField length = new TextField("Hours in each", "1", "");
    private final Paragraph preview = new Paragraph();

    public PeriodsDialog(OpenScenario scenario) {
        this.scenario = scenario;
        states.setHelperText("A state becomes its periods' season, so rows narrowed to that season give its values.");
        preview.addClassName("w-muted");
        shape.setValue(YEARS);
        Stream.<HasValue<?, ?>>of(shape, first, years, seasons, states, steps, length)
                .forEach(field -> field.addValueChangeListener(change -> update()));
        update();
    }

    public void open() {
        Div numbers = new Div(first, years, steps, length);
        numbers.addClassName("w-row");
        new Prompt("Generate periods", shape, numbers, seasons, states, preview).ask("Replace the periods", () -> {
            Layer periods = new Layer("periods", List.of(generate()));
            scenario.run("Generate periods", draft -> draft.replace(periods));
        });
    }

    private void update() {
        boolean hourly = HOURS.equals(shape.getValue());
        first.setVisible(!hourly);
        years.setVisible(!hourly);
        steps.setVisible(hourly);
        length.setVisible(hourly);
        seasons.setVisible(YEARS.equals(shape.getValue()));
        states.setVisible(TREE.equals(shape.getValue()));
        try {
            List<String> names =
                    generate().rows().stream().map(row -> row.cell(0)).toList();
            preview.setText(Phrases.count(names.size(), "period") + ": " + Phrases.some(names, 4));
        } catch (RefusedException refusal) {
            preview.setText(refusal.getMessage());
        }
    }

    private Sheet generate() {
        return switch (shape.getValue()) {
            case HOURS ->
                PeriodGenerator.hours(
                        value(steps), Numbers.parse(length.getValue().strip()));
            case TREE ->
                PeriodGenerator.tree(
                        value(first),
                        value(years),
                        parts(states).stream().map(PeriodsDialog::state).toList());
            default -> PeriodGenerator.years(value(first), value(years), parts(seasons));
        };
    }

    private static State state(String part) {
        int space = part.lastIndexOf(' ');
        return new State(part.substring(0, Math.max(0, space)).strip(), Numbers.parse(part.substring(space + 1)));
    }

    private static List<String> parts(TextField field) {
        return Pattern.compile("[,;]")
                .splitAsStream(field.getValue())
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static int value(IntegerField field) {
        return Objects.requireNonNullElse(field.getValue(), 0);
    }

    private static IntegerField whole(String label, int value) {
        IntegerField field = new IntegerField(label);
        field.setValue(value);
        return field;
    }
}
