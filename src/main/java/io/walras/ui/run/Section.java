package io.walras.ui.run;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.Results;

/** What one tab of a solved run shows. It stays while the tab does, so that its controls keep their state. */
abstract class Section extends Div {
    Section() {
        addClassName("w-section");
    }

    /** Brings it up to date. It must not keep the results, which may be large. */
    abstract void show(Results results, Address address);
}
