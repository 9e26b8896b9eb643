package io.walras.ui.queue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import io.walras.access.NotFoundException;
import io.walras.ui.Live;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/**
 * Refreshes a component at most once a second, so that an open page costs the same however fast runs come and go. On a
 * busy server it rests longer, which leaves the processor to those who wait for a page.
 */
public final class Pace {
    private static final Executor THREADS = new SimpleAsyncTaskExecutor("page-pace-");
    private static final long LEAST_REST_MILLIS = 1000;
    private static final long MOST_REST_MILLIS = 4000;
    private static final int REST_PER_WORK = 30;

    private final Component component;
    private final BooleanSupplier refresh;
    private boolean resting;
    private boolean due;

    private Pace(Component component, BooleanSupplier refresh) {
        this.component = component;
        this.refresh = refresh;
    }

    /** Refreshes when the component is attached, and after a message on any of the channels. */
    public static void follow(Component component, List<String> channels, Runnable refresh) {
        poll(component, channels, () -> {
            refresh.run();
            return false;
        });
    }

    /** Likewise, and again for as long as the refresh returns true. */
    static void poll(Component component, List<String> channels, BooleanSupplier refresh) {
        Pace pace = new Pace(component, refresh);
        channels.forEach(channel -> Live.listen(component, channel, message -> pace.request()));
        // After the listeners, so that no change falls between the first refresh and the first message.
        component.addAttachListener(event -> pace.request());
        pace.request();
    }

    private void request() {
        due = true;
        if (!resting) {
            component.getUI().ifPresent(this::refreshAndRest);
        }
    }

    private void refreshAndRest(UI ui) {
        resting = true;
        long start = System.nanoTime();
        try {
            due = refresh.getAsBoolean();
        } catch (NotFoundException gone) {
            due = false;
            ui.getPage().reload();
        } finally {
            long worked = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            long rest = Math.max(LEAST_REST_MILLIS, Math.min(REST_PER_WORK * worked, MOST_REST_MILLIS));
            CompletableFuture.delayedExecutor(rest, TimeUnit.MILLISECONDS, THREADS)
                    .execute(ui.accessLater(this::wake, () -> {}));
        }
    }

    private void wake() {
        resting = false;
        if (due) {
            request();
        }
    }
}
