package io.walras.ui;

import com.vaadin.flow.server.VaadinService;

/** Services for widgets, which are made with {@code new} rather than injected. */
public final class Beans {
    private Beans() {}

    public static <T> T get(Class<T> type) {
        return VaadinService.getCurrent().getInstantiator().getOrCreate(type);
    }
}
