package io.walras.ui;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.VaadinServletRequest;
import java.util.function.Supplier;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Addresses to pass to other people. */
public final class Links {
    private static final String ORIGIN = "walras.origin";

    private Links() {}

    /** Notes the address when a page opens, as a live update has no request to read it from. */
    static void noteOrigin(UI ui) {
        String origin = ServletUriComponentsBuilder.fromContextPath(VaadinServletRequest.getCurrent())
                .toUriString();
        ComponentUtil.setData(ui, ORIGIN, origin);
    }

    /** The whole address of a path, as the browser reached this server. */
    public static String absolute(String path) {
        return ComponentUtil.getData(UI.getCurrent(), ORIGIN) + "/" + path.replaceFirst("^/", "");
    }

    public static Button copyButton(String label, Supplier<String> text) {
        return new Button(
                label,
                VaadinIcon.COPY_O.create(),
                click -> click.getSource()
                        .getElement()
                        .executeJs("return window.walrasCopy($0, this)", text.get())
                        .then(Boolean.class, copied -> {
                            if (copied) {
                                Toasts.done("Copied.");
                            } else {
                                Toasts.problem("The browser would not copy. Select the text and copy it yourself.");
                            }
                        }));
    }

    /** Text that can be read, selected and copied. */
    public static Div copyField(String label, String text) {
        TextField field = new TextField();
        field.setAriaLabel(label);
        field.setValue(text);
        field.setReadOnly(true);
        field.setAutoselect(true);
        Div row = new Div(field, copyButton("Copy", () -> text));
        row.addClassName("w-copy");
        return row;
    }
}
