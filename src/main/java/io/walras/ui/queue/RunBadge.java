package io.walras.ui.queue;

import io.walras.runs.Run;
import io.walras.runs.RunStatus;
import io.walras.runs.Study;
import io.walras.solver.SearchProgress;
import io.walras.ui.Badge;
import io.walras.ui.Badge.Tone;
import org.apache.commons.lang3.StringUtils;

/** A run's status, in the same word and colour on every page. */
public final class RunBadge {
    private static final double CLOSED_GAP = 1e-6;

    private RunBadge() {}

    public static Badge of(Run run) {
        return new Badge(word(run), tone(run.status()));
    }

    public static Badge of(Study study) {
        return new Badge(
                study.status() == RunStatus.INFEASIBLE ? "Out of reach" : word(study.status()), tone(study.status()));
    }

    /** A plan in whole units that is not known to be the best is never just "Solved". */
    static String word(Run run) {
        return word(run.status())
                + (run.buildGap() > CLOSED_GAP ? ", gap " + SearchProgress.percent(run.buildGap()) : "");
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
