package io.walras.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import io.walras.access.NotFoundException;
import io.walras.database.Notifications;
import io.walras.workspace.Scenarios;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/** Keeps a component up to date with {@link Notifications} while it is attached. Callbacks hold the page's lock. */
public final class Live {
    private static final Executor REFRESHES = new SimpleAsyncTaskExecutor("page-refresh-");

    private Live() {}

    /** Passes on every message, in order, and {@link Notifications#REFRESH} when some may have been missed. */
    public static Registration listen(Component component, String channel, Consumer<String> listener) {
        return whileAttached(
                component, channel, ui -> payload -> access(ui, component, () -> listener.accept(payload)));
    }

    /** Runs after any message. Those that come while a run is waiting its turn are served by that run. */
    public static Registration refresh(Component component, String channel, Runnable refresh) {
        return whileAttached(component, channel, ui -> {
            AtomicBoolean waiting = new AtomicBoolean();
            return payload -> {
                if (waiting.compareAndSet(false, true)) {
                    CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS, REFRESHES)
                            .execute(() -> access(ui, component, () -> {
                                waiting.set(false);
                                refresh.run();
                            }));
                }
            };
        });
    }

    /** Takes actions from any thread to the page that is being served now, while this component is on it. */
    public static Executor executor(Component component) {
        UI ui = UI.getCurrent();
        return action -> REFRESHES.execute(() -> access(ui, component, action));
    }

    private static Registration whileAttached(
            Component component, String channel, Function<UI, Consumer<String>> listener) {
        Deque<Notifications.Subscription> open = new ArrayDeque<>();
        Runnable stop = () -> Optional.ofNullable(open.poll()).ifPresent(Notifications.Subscription::close);
        Consumer<UI> start = ui -> {
            stop.run();
            Notifications notifications = Beans.get(Notifications.class);
            Consumer<String> hear = listener.apply(ui);
            open.add(notifications.subscribe(channel, hear));
            // A page reads before it is attached, and a quick run can end in between.
            if (notifications.heardSince(
                    channel, Instant.ofEpochMilli(ui.getSession().getLastRequestTimestamp()))) {
                hear.accept(Notifications.REFRESH);
            }
        };
        component.getUI().ifPresent(start);
        return Registration.combine(
                component.addAttachListener(event -> start.accept(event.getUI())),
                component.addDetachListener(event -> stop.run()),
                stop::run);
    }

    private static void access(UI ui, Component component, Runnable action) {
        ui.accessLater(
                        () -> {
                            try {
                                if (component.isAttached()) {
                                    action.run();
                                }
                            } catch (NotFoundException gone) {
                                // It was deleted, or is no longer the caller's to see. The error page says so.
                                ui.getPage().reload();
                            }
                        },
                        () -> {})
                .run();
    }

    /** Enters the page again when this scenario goes to another team, as what the page offers depends on the team. */
    public static void reloadOnMove(Component component, UUID scenario) {
        listen(component, Scenarios.moveChannel(scenario), message -> {
            if (message.equals(Scenarios.MOVED)) {
                component.getUI().ifPresent(ui -> ui.getPage().reload());
            }
        });
    }
}
