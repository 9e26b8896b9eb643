package io.walras.ui.run.whatif;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.walras.access.RefusedException;
import io.walras.address.Adjustment;
import io.walras.analysis.Digits;
import io.walras.analysis.RunUnits;
import io.walras.analysis.Wording;
import io.walras.runs.inquiry.Slider;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.ui.run.common.Widgets;
import java.util.List;
import java.util.function.DoubleConsumer;

/** One slider: a track to drag along, and a field in which to type any amount. */
final class SliderField extends Div {
    private static final int DRAG_MILLIS = 40;

    private final Slider slider;
    private final DoubleConsumer onMove;
    private final RangeInput track = new RangeInput(ValueChangeMode.TIMEOUT);
    private final TextField field = new TextField();
    private List<Double> stops = List.of();

    /** @param onMove may refuse an amount */
    SliderField(Slider slider, RunUnits units, DoubleConsumer onMove, Runnable onRemove) {
        this.slider = slider;
        this.onMove = onMove;
        String address = slider.cells().address();
        boolean scales = slider.how() == Adjustment.How.FACTOR;
        String unit = units.spell(slider.cells().column().unit());
        addClassName("w-slider");
        track.setAriaLabel("Drag " + address);
        track.setValueChangeTimeout(DRAG_MILLIS);
        track.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                move(stops.get(
                        Math.max(0, Math.min(stops.size() - 1, change.getValue().intValue()))));
            }
        });
        field.setAriaLabel(address);
        field.setManualValidation(true);
        field.setPlaceholder("As in the run");
        field.setPrefixComponent(new Span(scales ? "×" : ""));
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                type(change.getValue().strip());
            }
        });
        Button remove = Widgets.quiet(new Button(VaadinIcon.CLOSE_SMALL.create(), click -> onRemove.run()));
        remove.setAriaLabel("Remove " + address);
        Span name = Widgets.span("w-slider-name", address);
        name.setTitle(slider.cells().column().help());
        String start = scales
                ? "on " + Wording.count(slider.cells().cells().size(), "cell")
                : Double.isNaN(slider.start())
                        ? unit
                        : (unit + (unit.isEmpty() ? "" : "; ") + Digits.of(slider.start()) + " in the run");
        add(
                Widgets.box("w-slider-head", name, remove),
                track,
                Widgets.box("w-slider-value", field, Widgets.note(start)));
        slider.cells().doubts().forEach(doubt -> add(Widgets.note(doubt)));
        place(slider.start());
        write(slider.start());
    }

    Slider slider() {
        return slider;
    }

    void reset() {
        type("");
    }

    private void type(String text) {
        double amount = text.isEmpty() ? slider.start() : Numbers.parse(text);
        if (!text.isEmpty() && !Double.isFinite(amount)) {
            refuse(Names.quote(text) + " is not a number.");
        } else if (move(amount)) {
            place(amount);
        }
    }

    private boolean move(double amount) {
        try {
            onMove.accept(amount);
            write(amount);
            return true;
        } catch (RefusedException refusal) {
            refuse(refusal.getMessage());
            return false;
        }
    }

    private void refuse(String why) {
        field.setErrorMessage(why);
        field.setInvalid(true);
    }

    private void write(double amount) {
        String text = Double.isNaN(amount) ? "" : Numbers.format(amount);
        field.setValue(text);
        field.setInvalid(false);
        track.getElement().setAttribute("aria-valuetext", text.isEmpty() ? "As in the run" : text);
    }

    /** A limit that is blank stands at the far end. */
    private void place(double amount) {
        stops = slider.stops(amount);
        track.setMax(stops.size() - 1);
        track.setValue((double)
                (Double.isNaN(amount) && slider.cells().range().limit()
                        ? stops.size() - 1
                        : Math.max(0, stops.indexOf(amount))));
    }
}
