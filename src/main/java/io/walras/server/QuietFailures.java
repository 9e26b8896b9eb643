package io.walras.server;

import io.walras.database.StartException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.boot.SpringBootExceptionReporter;

/** Keeps Spring from logging a stack trace for a failure that {@link Server} explains in plain words. */
final class QuietFailures implements SpringBootExceptionReporter {
    @Override
    public boolean reportException(Throwable failure) {
        return ExceptionUtils.indexOfType(failure, StartException.class) >= 0;
    }
}
