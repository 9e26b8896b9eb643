package io.walras.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A dialog with one main action, which Enter takes. It stays open, with all that was typed, when the action is refused. */
public final class Prompt extends Dialog {
    /** A field sends its text just after the key goes down, so the click waits its turn. In a picker, Enter picks. */
    private static final String PRESS_ON_ENTER = """
            this.addEventListener("keydown", event => {
              if (event.key === "Enter" && !event.repeat && !event.isComposing && event.target.matches("input:not([role=combobox])")) {
                setTimeout(() => $0.click());
              }
            })""";

    private final Button cancel = new Button("Cancel", click -> close());
    private final Button main = new Button();
    private final Div body;

    public Prompt(String title, Component... content) {
        setHeaderTitle(title);
        setWidth("30rem");
        setCloseOnOutsideClick(false);
        body = new Div(content);
        body.addClassName("w-stack");
        add(body);
        cancel.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        getFooter().add(cancel);
    }

    /** Asks for one line of text. */
    public static void text(String title, String label, String initial, String verb, Consumer<String> action) {
        TextField field = new TextField(label, initial, "");
        field.setValueChangeMode(ValueChangeMode.EAGER);
        field.setAutoselect(true);
        field.setAutofocus(true);
        new Prompt(title, field).ask(verb, () -> action.accept(field.getValue()));
    }

    /** Shows something, with nothing to decide. */
    public static void show(String title, Component... content) {
        new Prompt(title, content).wide().dismissedBy("Close").open();
    }

    public Prompt wide() {
        setWidth("58rem");
        return this;
    }

    public Prompt dismissedBy(String verb) {
        cancel.setText(verb);
        return this;
    }

    public Prompt other(String verb, Runnable action) {
        getFooter().add(wire(new Button(), verb, always(action)));
        return this;
    }

    public void ask(String verb, Runnable action) {
        askUntil(verb, always(action));
    }

    /** The action says whether it is done; if not, it has shown why. */
    public void askUntil(String verb, BooleanSupplier action) {
        main.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        getFooter().add(wire(main, verb, action));
        body.getElement().executeJs(PRESS_ON_ENTER, main);
        open();
    }

    private Button wire(Button button, String verb, BooleanSupplier action) {
        button.setText(verb);
        button.addClickListener(click -> {
            if (isOpened() && action.getAsBoolean()) {
                close();
            }
        });
        return button;
    }

    private static BooleanSupplier always(Runnable action) {
        return () -> {
            action.run();
            return true;
        };
    }
}
