package io.walras.ui.formula;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.List;
import java.util.function.IntConsumer;

/** The box that a formula is typed in: the server's half of {@code formula.js}. */
@Tag("walras-formula")
final class FormulaBox extends Component {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Characters to underline. */
    record Mark(int start, int end, boolean error) {}

    /** The browser takes the text only when the turn is new, so a late answer never undoes typing. */
    record State(int turn, String text, boolean readOnly, List<Mark> marks, int caret, Completions completions) {}

    private int turn;
    private String text = "";
    private boolean readOnly;
    private List<Mark> marks = List.of();
    private int caret;
    private Completions completions = Completions.NONE;

    FormulaBox(String label) {
        getElement().setAttribute("data-label", label);
        send();
    }

    /** Tells of each keystroke and click, with the caret's position, which is below 0 if nothing is to be offered. */
    void onInput(IntConsumer listener) {
        getElement()
                .addEventListener("formula-input", event -> {
                    if (!readOnly) {
                        String typed = event.getEventData().getString("event.detail.text");
                        marks = typed.equals(text) ? marks : List.of();
                        text = typed;
                        caret = Math.min(
                                text.length(), (int) event.getEventData().getNumber("event.detail.caret"));
                        listener.accept(caret);
                    }
                })
                .addEventData("event.detail.text")
                .addEventData("event.detail.caret");
    }

    /** Tells when typing rests. */
    void onPause(Runnable listener) {
        getElement().addEventListener("formula-pause", event -> listener.run());
    }

    /** Tells when what was typed is left, or Enter is pressed. */
    void onCommit(Runnable listener) {
        getElement().addEventListener("formula-commit", event -> listener.run());
    }

    String text() {
        return text;
    }

    void setText(String shown) {
        turn++;
        text = shown;
        marks = List.of();
        offer(Completions.NONE);
    }

    void setReadOnly(boolean locked) {
        readOnly = locked;
        send();
    }

    void mark(List<Mark> spans) {
        marks = spans;
        send();
    }

    void offer(Completions offered) {
        completions = offered;
        send();
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://walras/formula.js");
    }

    private void send() {
        getElement()
                .setAttribute(
                        "data-state",
                        JSON.valueToTree(new State(turn, text, readOnly, marks, caret, completions))
                                .toString());
    }
}
