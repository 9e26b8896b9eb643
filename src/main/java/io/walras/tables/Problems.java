package io.walras.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects problems. A cell keeps its first one, so a mistake that holds in every hour of a year is told once. */
public final class Problems {
    private static final int MOST_OF_A_SEVERITY = 5_000;

    private final Map<Object, Problem> errors = new LinkedHashMap<>();
    private final Map<Object, Problem> warnings = new LinkedHashMap<>();
    private final Map<Problem, Correction> corrections = new HashMap<>();
    private final Map<Problem, String> subjects = new HashMap<>();
    private final List<Correction> ofHeaders = new ArrayList<>();
    private final Set<String> tolerated = new HashSet<>();
    private final Function<Cell, String> rowLabels;

    /** For a reader of files, where a row goes by its line. */
    public Problems() {
        this(cell -> Integer.toString(cell.row()));
    }

    /** With the number by which the reader knows each row, for messages that mention another. */
    public Problems(Function<Cell, String> rowLabels) {
        this.rowLabels = rowLabels;
    }

    public void error(Cell at, String message) {
        add(Problem.error(at, message));
    }

    public void warning(Cell at, String message) {
        add(Problem.warning(at, message));
    }

    /** Turns the errors that follow in this table into warnings, for a reader that does not use it. */
    public void tolerate(String table) {
        tolerated.add(table);
    }

    public void add(Problem problem) {
        if (problem.isError() && tolerated.contains(problem.at().table())) {
            warning(problem.at(), problem.message());
            return;
        }
        Map<Object, Problem> found = problem.isError() ? errors : warnings;
        if (found.size() < MOST_OF_A_SEVERITY) {
            found.putIfAbsent(problem.at().row() == 0 ? problem : problem.at(), problem);
        } else {
            String more = "Only the first " + MOST_OF_A_SEVERITY + " are listed. Mend those and check again.";
            found.putIfAbsent(more, new Problem(problem.severity(), Cell.NOWHERE, more));
        }
    }

    /** With what would probably mend it, there or elsewhere. */
    void add(Problem problem, Optional<Correction> correction) {
        add(problem);
        correction.filter(found -> !problem.isError() || !isFull()).ifPresent(found -> {
            corrections.putIfAbsent(problem, found);
            if (problem.at().row() == 0) {
                ofHeaders.add(found);
            }
        });
    }

    /** Says what an error is about, so that it goes with others about the same, however they are worded. */
    void concerns(Problem error, String subject) {
        if (!isFull()) {
            subjects.put(error, subject);
        }
    }

    /** The misspelt name of a table or column that explains why this column is missing. */
    Optional<Correction> supplying(String table, String column) {
        return ofHeaders.stream()
                .filter(correction -> correction.supplies(table, column))
                .findFirst();
    }

    String rowLabel(Cell cell) {
        return rowLabels.apply(cell);
    }

    /** Errors first. */
    public List<Cause> causes() {
        return Cause.of(
                list(),
                problem -> Optional.ofNullable(corrections.get(problem))
                        .or(() -> supplying(problem.at().table(), problem.at().column())),
                problem -> subjects.getOrDefault(problem, problem.message()));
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
