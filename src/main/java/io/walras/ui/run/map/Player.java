package io.walras.ui.run.map;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.walras.analysis.TradePattern;
import java.util.List;
import java.util.function.IntConsumer;

/** A slider through the periods, with a button that plays them. Its left end is the mean over all of them. */
final class Player extends Div {
    private static final int WHOLE_PLAY_MILLIS = 20_000;
    private static final int SHORTEST_MILLIS = 120;
    private static final int LONGEST_MILLIS = 1_000;

    private final Button button = new Button();
    private final RangeInput slider = new RangeInput(ValueChangeMode.TIMEOUT);
    private final IntConsumer moveTo;
    private int count;
    private int position;
    private boolean playing;
    /** Counts presses of the button, so that a step that was asked for before a pause is not taken after it. */
    private int presses;

    /** The listener gets a period's position, or {@link Trade#MEAN}. */
    Player(IntConsumer moveTo) {
        this.moveTo = moveTo;
        addClassName("w-player");
        slider.setAriaLabel("Time");
        slider.setMin(TradePattern.MEAN);
        slider.setValueChangeTimeout(SHORTEST_MILLIS);
        slider.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                play(false);
                moveTo.accept(Math.max(
                        TradePattern.MEAN, Math.min(count - 1, change.getValue().intValue())));
            }
        });
        button.addThemeVariants(ButtonVariant.LUMO_ICON);
        button.addClickListener(click -> {
            play(!playing);
            step(presses);
        });
        play(false);
        add(button, slider);
    }

    void show(List<String> periods, int period) {
        count = periods.size();
        position = period;
        setVisible(count > 1);
        slider.setMax(count - 1);
        slider.setValue((double) period);
        slider.getElement()
                .setAttribute("aria-valuetext", period == TradePattern.MEAN ? "Mean over time" : periods.get(period));
    }

    private void play(boolean on) {
        playing = on;
        presses++;
        button.setIcon((on ? VaadinIcon.PAUSE : VaadinIcon.PLAY).create());
        button.setAriaLabel(on ? "Pause" : "Play");
    }

    /** The browser asks for each next step once it has drawn the last, so a slow one never falls behind. */
    private void step(int press) {
        if (!playing || press != presses || !isAttached()) {
            return;
        }
        moveTo.accept((position + 1) % count);
        if (position == count - 1) {
            play(false);
            return;
        }
        int pause = Math.max(SHORTEST_MILLIS, Math.min(LONGEST_MILLIS, WHOLE_PLAY_MILLIS / count));
        getElement()
                .executeJs("return new Promise(done => setTimeout(done, $0))", pause)
                .then(Boolean.class, unused -> step(press));
    }
}
