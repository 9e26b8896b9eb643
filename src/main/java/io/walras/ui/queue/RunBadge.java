package io.walras.ui.queue;

import io.walras.runs.RunStatus;
import io.walras.ui.Badge;
import io.walras.ui.Badge.Tone;
import org.apache.commons.lang3.StringUtils;

/** A run's status, in the same word and colour on every page. */
public final class RunBadge {
    private RunBadge() {}

    public static Badge of(RunStatus status) {
        return new Badge(word(status), tone(status));
    }

    static String word(RunStatus status) {
        return StringUtils.capitalize(status.word());
    }

    static Tone tone(RunStatus status) {
        return switch (status) {
            case QUEUED, CANCELLED -> Tone.NEUTRAL;
            case RUNNING -> Tone.BUSY;
            case SOLVED -> Tone.GOOD;
            case INFEASIBLE -> Tone.WARN;
            case FAILED -> Tone.BAD;
        };
    }
}
