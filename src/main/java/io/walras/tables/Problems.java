package io.walras.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects problems. A cell keeps its first one, so a mistake that holds in every hour of a year is told once. */
public final class Problems {
    private static final int MOST_OF_A_SEVERITY = 5_000;

    private final Map<Object, Problem> errors = new LinkedHashMap<>();
    private final Map<Object, Problem> warnings = new LinkedHashMap<>();

    public void error(Cell at, String message) {
        add(Problem.error(at, message));
    }

    public void warning(Cell at, String message) {
        add(Problem.warning(at, message));
    }

    public void add(Problem problem) {
        Map<Object, Problem> found = problem.isError() ? errors : warnings;
        if (found.size() < MOST_OF_A_SEVERITY) {
            found.putIfAbsent(problem.at().row() == 0 ? problem : problem.at(), problem);
        } else {
            String more = "Only the first " + MOST_OF_A_SEVERITY + " are listed. Mend those and check again.";
            found.putIfAbsent(more, new Problem(problem.severity(), Cell.NOWHERE, more));
        }
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Whether further errors are dropped, so that effort on their wording can be saved. */
    boolean isFull() {
        return errors.size() >= MOST_OF_A_SEVERITY;
    }

    /** Errors first. */
    public List<Problem> list() {
        return Stream.concat(errors.values().stream(), warnings.values().stream())
                .toList();
    }

    public void throwIfErrors() {
        if (hasErrors()) {
            throw new BadInputException(list());
        }
    }
}
