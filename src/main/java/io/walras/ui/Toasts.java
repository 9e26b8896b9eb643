package io.walras.ui;

import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;

/** Short messages that go away by themselves. */
public final class Toasts {
    private Toasts() {}

    public static void done(String message) {
        Notification.show(message, 3_000, Notification.Position.BOTTOM_START)
                .addThemeVariants(NotificationVariant.LUMO_CONTRAST);
    }

    public static void problem(String message) {
        Notification toast = new Notification(message, 10_000, Notification.Position.BOTTOM_START);
        toast.addThemeVariants(NotificationVariant.LUMO_ERROR);
        toast.setAssertive(true);
        toast.open();
    }
}
