package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.Component;
import java.util.function.Supplier;

/** Some fields, and the value that they stand for. */
record Editor<T>(Component view, Supplier<T> reader) {
    T value() {
        return reader.get();
    }
}
