package io.walras.ui;

import java.time.Duration;
import java.util.Locale;

/** Lengths of time, rounded to what matters. */
public final class Durations {
    private Durations() {}

    public static String duration(Duration length) {
        if (length.toMillis() < 9_950) {
            return String.format(Locale.ROOT, "%.1f s", length.toMillis() / 1000.0);
        }
        Duration whole = length.plusMillis(500);
        if (whole.toMinutes() == 0) {
            return whole.toSeconds() + " s";
        }
        return whole.toHours() == 0
                ? whole.toMinutes() + " min " + whole.toSecondsPart() + " s"
                : whole.toHours() + " h " + whole.toMinutesPart() + " min";
    }
}
