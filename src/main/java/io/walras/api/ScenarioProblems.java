package io.walras.api;

import io.walras.tables.BadInputException;
import io.walras.tables.Problem;
import java.util.List;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Answers bad input, from any route, with 422 and every problem at once. */
@RestControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class ScenarioProblems {
    /** The table and column are blank, and the row is 0, where a problem is of more than one. */
    record ProblemEntry(String table, int row, String column, String message) {}

    static List<ProblemEntry> errors(List<Problem> problems) {
        return entries(problems, Problem.Severity.ERROR);
    }

    static List<ProblemEntry> warnings(List<Problem> problems) {
        return entries(problems, Problem.Severity.WARNING);
    }

    @ExceptionHandler
    ProblemDetail bad(BadInputException refusal) {
        List<ProblemEntry> errors = errors(refusal.problems());
        ProblemDetail document = ProblemDetail.forStatusAndDetail(
                HttpStatus.UNPROCESSABLE_ENTITY,
                "The tables have " + errors.size() + (errors.size() == 1 ? " error" : " errors")
                        + ". Nothing was stored.");
        document.setProperty("problems", errors);
        document.setProperty("warnings", warnings(refusal.problems()));
        return document;
    }

    private static List<ProblemEntry> entries(List<Problem> problems, Problem.Severity severity) {
        return problems.stream()
                .filter(problem -> problem.severity() == severity)
                .map(problem -> new ProblemEntry(
                        problem.at().table(), problem.at().row(), problem.at().column(), problem.message()))
                .toList();
    }
}
