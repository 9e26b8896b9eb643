package io.walras.testing;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Closes what the tests share when their JVM ends, in the reverse of the order in which it was opened. */
final class Cleanup {
    private static final Deque<AutoCloseable> OPEN = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Cleanup::close)));
    }

    private Cleanup() {}

    static void atExit(AutoCloseable resource) {
        OPEN.addFirst(resource);
    }

    private static void close(AutoCloseable resource) {
        try {
            resource.close();
        } catch (Exception e) {
            System.err.println("Could not close " + resource + ": " + e);
        }
    }
}
