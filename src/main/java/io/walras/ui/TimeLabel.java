package io.walras.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A moment, in the viewer's time zone: "5 minutes ago" while it is near, and the date after that. */
@Tag("walras-time")
public final class TimeLabel extends Component {
    public TimeLabel(Instant instant) {
        getElement()
                .setAttribute("datetime", instant.truncatedTo(ChronoUnit.MILLIS).toString());
    }
}
