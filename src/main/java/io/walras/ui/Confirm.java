package io.walras.ui;

import com.vaadin.flow.component.confirmdialog.ConfirmDialog;

/** Asks before something that cannot be undone. */
public final class Confirm {
    private Confirm() {}

    public static void ask(String title, String consequence, String verb, Runnable action) {
        ConfirmDialog dialog = new ConfirmDialog(title, consequence, verb, confirmed -> action.run());
        dialog.setConfirmButtonTheme("error primary");
        dialog.setCancelable(true);
        dialog.open();
    }
}
