package io.walras.runs.pool;

import java.time.Duration;
import org.apache.commons.lang3.ObjectUtils;

/** One solve's time. A search over whole units that reaches the limit is stopped, and gets more to price its best plan. */
final class TimeLimit {
    /** The time for that pricing is a tenth of the limit, and at least this. */
    private static final Duration LEAST_GRACE = Duration.ofMinutes(1);

    enum Action {
        NONE,
        STOP_SEARCH,
        KILL
    }

    private Duration allowed;
    private boolean inGrace;

    /** Zero is no limit. */
    TimeLimit(Duration allowed) {
        this.allowed = allowed;
    }

    Action after(Duration spent, boolean hasSearched) {
        if (allowed.isZero() || spent.compareTo(allowed) <= 0) {
            return Action.NONE;
        }
        if (inGrace || !hasSearched) {
            return Action.KILL;
        }
        inGrace = true;
        allowed = allowed.plus(ObjectUtils.max(LEAST_GRACE, allowed.dividedBy(10)));
        return Action.STOP_SEARCH;
    }

    void lift() {
        allowed = Duration.ZERO;
    }
}
