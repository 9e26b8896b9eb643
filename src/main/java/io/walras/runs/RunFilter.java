package io.walras.runs;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Which of the caller's runs to list. A null part lets every run through. */
public record RunFilter(
        @Nullable UUID scenario,
        @Nullable UUID sweep,
        @Nullable RunStatus status,
        boolean members) {
    public static RunFilter all() {
        return new RunFilter(null, null, null, true);
    }

    public static RunFilter ofScenario(UUID scenario) {
        return new RunFilter(scenario, null, null, true);
    }

    public static RunFilter ofSweep(UUID sweep) {
        return new RunFilter(null, sweep, null, true);
    }

    public RunFilter withStatus(@Nullable RunStatus wanted) {
        return new RunFilter(scenario, sweep, wanted, members);
    }

    /** Leaves out the runs that belong to a sweep. */
    public RunFilter withoutMembers() {
        return new RunFilter(scenario, sweep, status, false);
    }
}
