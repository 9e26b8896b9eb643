package io.walras.testing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/** Adds what each {@link Tab} showed to the message of a failing test. JUnit loads it for all tests, as a service. */
public final class FailureReport implements BeforeEachCallback, TestExecutionExceptionHandler {
    private static final Set<Tab> OPEN = new LinkedHashSet<>();

    /** A tab of the test's own is closed before its failure arrives here. */
    private static final List<String> CLOSED = new ArrayList<>();

    static void opened(Tab tab) {
        OPEN.add(tab);
    }

    static void closing(Tab tab) {
        OPEN.remove(tab);
        CLOSED.add(tab.describe());
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        CLOSED.clear();
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable failure) throws Throwable {
        if (failure instanceof TestAbortedException || (OPEN.isEmpty() && CLOSED.isEmpty())) {
            throw failure;
        }
        String tabs = Stream.concat(OPEN.stream().map(Tab::describe), CLOSED.stream())
                .map(tab -> "\nTab at " + tab)
                .collect(Collectors.joining());
        AssertionError report = new AssertionError(failure + tabs, failure);
        report.setStackTrace(failure.getStackTrace());
        throw report;
    }
}
