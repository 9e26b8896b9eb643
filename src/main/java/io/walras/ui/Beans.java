package io.walras.ui;

import com.vaadin.flow.server.VaadinService;

/** Services for widgets, which are made with {@code new} rather than injected. */
final class Beans {
    private Beans() {}

    static <T> T get(Class<T> type) {
        return VaadinService.getCurrent().getInstantiator().getOrCreate(type);
    }
}
