package io.walras.api;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.web.servlet.error.ErrorController;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Answers a request that failed before any controller or page had it, as all do while the database is away. */
@RestController
class FallbackErrors implements ErrorController {
    @RequestMapping("/error")
    ResponseEntity<?> answer(HttpServletRequest request) {
        HttpStatusCode status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? HttpStatusCode.valueOf(code)
                : HttpStatus.NOT_FOUND;
        ProblemDetail problem = request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure
                ? ApiErrors.describe(failure)
                : ProblemDetail.forStatusAndDetail(status, "This request cannot be served. Check its address.");
        return String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE)
                ? ResponseEntity.status(problem.getStatus())
                        .contentType(MediaType.TEXT_PLAIN)
                        .body(problem.getDetail())
                : ResponseEntity.of(problem).build();
    }
}
