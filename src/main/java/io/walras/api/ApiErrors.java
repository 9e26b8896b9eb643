package io.walras.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.walras.access.ForbiddenException;
import io.walras.access.NotFoundException;
import io.walras.access.RefusedException;
import io.walras.access.ThrottledException;
import io.walras.database.Database;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns every failure into an RFC 9457 problem document. Only messages written for users are passed on. */
@RestControllerAdvice
class ApiErrors extends ResponseEntityExceptionHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ApiErrors.class);

    @ExceptionHandler
    ResponseEntity<ProblemDetail> refused(RefusedException refusal) {
        HttpStatus status = refusal instanceof NotFoundException
                ? HttpStatus.NOT_FOUND
                : refusal instanceof ForbiddenException ? HttpStatus.FORBIDDEN : HttpStatus.UNPROCESSABLE_ENTITY;
        return problem(status, refusal.getMessage()).build();
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> throttled(ThrottledException refusal) {
        return problem(HttpStatus.TOO_MANY_REQUESTS, refusal.getMessage())
                .header(HttpHeaders.RETRY_AFTER, Long.toString(refusal.seconds()))
                .build();
    }

    /** An id in a path that is no id at all names nothing, like any other unknown id. */
    @ExceptionHandler
    ResponseEntity<ProblemDetail> mistyped(MethodArgumentTypeMismatchException mistake) {
        return mistake.getParameter().hasParameterAnnotation(PathVariable.class)
                ? refused(new NotFoundException())
                : problem(
                                HttpStatus.BAD_REQUEST,
                                "\"%s\" is not a valid %s.".formatted(mistake.getValue(), mistake.getName()))
                        .build();
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> notMultipart(MultipartException mistake) {
        return problem(HttpStatus.BAD_REQUEST, "Send the file as multipart/form-data, as curl's -F file=@NAME does.")
                .build();
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> unexpected(Exception failure) {
        LOG.error("An API call failed", failure);
        return ResponseEntity.of(describe(failure)).build();
    }

    static ProblemDetail describe(Throwable failure) {
        return Database.isAway(failure)
                ? ProblemDetail.forStatusAndDetail(HttpStatus.SERVICE_UNAVAILABLE, Database.AWAY)
                : ProblemDetail.forStatusAndDetail(
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "Something went wrong on the server. Its log has the details.");
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleHttpMessageNotReadable(
            HttpMessageNotReadableException failure, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        String detail = "The body is missing, or is not valid JSON.";
        if (failure.getCause() instanceof JsonMappingException mismatch
                && !mismatch.getPath().isEmpty()) {
            String field = mismatch.getPath().stream()
                    .map(step -> requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex())))
                    .collect(joining("."));
            detail = mismatch instanceof UnrecognizedPropertyException unknown
                    ? "There is no field \"%s\". Use one of %s.".formatted(field, unknown.getKnownPropertyIds())
                    : "The field \"%s\" has the wrong kind of value. See /api/docs.".formatted(field);
        }
        return handleExceptionInternal(
                failure, ProblemDetail.forStatusAndDetail(status, detail), headers, status, request);
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleNoResourceFoundException(
            NoResourceFoundException failure, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        ProblemDetail problem =
                ProblemDetail.forStatusAndDetail(status, "There is no such route. /api/docs lists them.");
        return handleExceptionInternal(failure, problem, headers, status, request);
    }

    private static ResponseEntity.HeadersBuilder<?> problem(HttpStatus status, String detail) {
        return ResponseEntity.of(ProblemDetail.forStatusAndDetail(status, detail));
    }
}
