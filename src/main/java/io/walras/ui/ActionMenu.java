package io.walras.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Hr;

/** A list of actions, under a button or at a right click. */
public final class ActionMenu extends ContextMenu {
    public ActionMenu(Component target) {
        super(target);
    }

    public static ActionMenu under(Button button) {
        ActionMenu menu = new ActionMenu(button);
        menu.setOpenOnClick(true);
        button.getElement().setAttribute("aria-haspopup", "menu");
        return menu;
    }

    /** A button that does not draw the eye. */
    public static Button quiet(String label, Runnable action) {
        Button button = new Button(label, click -> action.run());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        return button;
    }

    public MenuItem item(String label, Runnable action) {
        return addItem(label, click -> action.run());
    }

    public void line() {
        addComponent(new Hr());
    }
}
