package io.walras.ui;

import com.vaadin.flow.component.html.Span;
import java.util.Locale;

/** A word or two of status. */
public final class Badge extends Span {
    public enum Tone {
        NEUTRAL,
        BUSY,
        GOOD,
        WARN,
        BAD
    }

    public Badge(String text, Tone tone) {
        super(text);
        addClassNames("w-badge", "w-" + tone.name().toLowerCase(Locale.ROOT));
    }
}
