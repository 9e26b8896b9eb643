package io.walras.ui.run.common;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.SolvedRun;

/** What one tab of a solved run shows. It stays while the tab does, so that its controls keep their state. */
public abstract class Section extends Div {
    public Section() {
        addClassName("w-section");
    }

    /** Brings it up to date. It must not keep the results, which may be large. */
    public abstract void show(SolvedRun results, Address address);
}
