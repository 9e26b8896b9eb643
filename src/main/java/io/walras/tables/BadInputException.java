package io.walras.tables;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be used. Carries every problem found, at least one of them an error. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInputException(List<Problem> problems) {
        super(problems.stream()
                .filter(Problem::isError)
                .limit(5)
                .map(Problem::describe)
                .collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadInputException(Cell at, String message) {
        this(List.of(Problem.error(at, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
