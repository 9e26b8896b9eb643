package io.walras.formats.time;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell's time, with its end if it gives one, as in {@code 01.03.2030 00:00 - 01.03.2030 01:00}. */
record TimeRange(Timestamp start, @Nullable Timestamp end) {
    private static final Pattern DASH = Pattern.compile(" +(?:[-–—]|to) +");

    static Optional<TimeRange> parse(String text, boolean dayFirst) {
        String[] ends = DASH.split(text, 2);
        return Timestamp.parse(ends[0], dayFirst)
                .flatMap(start -> ends.length == 1
                        ? Optional.of(new TimeRange(start, null))
                        : Timestamp.parse(ends[1], dayFirst).map(end -> new TimeRange(start, end)));
    }

    /** A zone after the end holds for the start too. */
    String zone() {
        return start.zone().isEmpty() && end != null ? end.zone() : start.zone();
    }
}
