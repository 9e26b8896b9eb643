package io.walras.runs;

import java.util.Locale;

/** Where a run stands. Once finished it never changes again. */
public enum RunStatus {
    QUEUED,
    RUNNING,
    SOLVED,
    INFEASIBLE,
    FAILED,
    CANCELLED;

    public boolean isFinished() {
        return this != QUEUED && this != RUNNING;
    }

    /** As the API spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
