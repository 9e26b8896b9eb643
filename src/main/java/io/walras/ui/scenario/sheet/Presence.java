package io.walras.ui.scenario.sheet;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.shared.Registration;
import io.walras.access.Caller;
import io.walras.database.Notifications;
import io.walras.ui.Live;
import io.walras.ui.scenario.common.OpenScenario;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.springframework.dao.DataAccessException;

/**
 * Who else has this scenario open, and in which cell. Pages tell each other directly, through the database's
 * notifications. Nothing is stored: a page that falls silent is forgotten.
 */
public final class Presence extends Div {
    private static final Duration BEAT = Duration.ofSeconds(20);
    /** A browser slows the timers of a hidden tab to one a minute. */
    private static final Duration SILENCE = Duration.ofSeconds(90);

    private static final int COLOURS = 6;

    enum Signal {
        ARRIVED,
        HERE,
        LEFT
    }

    /** Blank where someone is in no table, or in no row. */
    record Spot(String table, String row, String column) {
        static final Spot NONE = new Spot("", "", "");
    }

    record Message(Signal signal, String page, UUID account, String name, Spot spot) {
        int colour() {
            return Math.floorMod(account.hashCode(), COLOURS);
        }
    }

    private record Heard(Message message, Instant at) {}

    private final Notifications notifications;
    private final String channel;
    private final Caller.User user;
    private final String page = UUID.randomUUID().toString();
    private final Map<String, Heard> others = new LinkedHashMap<>();
    private Spot spot = Spot.NONE;
    private Runnable onChange = () -> {};
    private Registration beats = () -> {};

    public Presence(OpenScenario scenario) {
        notifications = scenario.services().notifications();
        channel = "presence:" + scenario.id();
        user = scenario.caller().user();
        addClassName("w-presence");
        Live.listen(this, channel, this::hear);
    }

    void moveTo(Spot next) {
        Spot fitted = new Spot(fit(next.table()), fit(next.row()), fit(next.column()));
        if (!fitted.equals(spot)) {
            spot = fitted;
            say(Signal.HERE);
        }
    }

    List<Message> others() {
        return others.values().stream().map(Heard::message).toList();
    }

    void onChange(Runnable listener) {
        onChange = listener;
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().setPollInterval((int) BEAT.toMillis());
        beats = event.getUI().addPollListener(beat -> {
            say(Signal.HERE);
            if (others.values().removeIf(heard -> heard.at().plus(SILENCE).isBefore(Instant.now()))) {
                show();
            }
        });
        // After the other listeners of this event, so that the subscription is there to hear the answers.
        event.getUI().beforeClientResponse(this, context -> say(Signal.ARRIVED));
    }

    @Override
    protected void onDetach(DetachEvent event) {
        event.getUI().setPollInterval(-1);
        beats.remove();
        say(Signal.LEFT);
    }

    private void say(Signal signal) {
        try {
            notifications.publish(channel, Json.write(new Message(signal, page, user.id(), user.name(), spot)));
        } catch (DataAccessException away) {
            // The database is away or the app is stopping. The next beat, or the silence, tells the others.
        }
    }

    private void hear(String payload) {
        if (payload.equals(Notifications.REFRESH)) {
            say(Signal.ARRIVED);
            return;
        }
        Message message = Json.read(payload, Message.class);
        if (message.page().equals(page)) {
            return;
        }
        Heard before = message.signal() == Signal.LEFT
                ? others.remove(message.page())
                : others.put(message.page(), new Heard(message, Instant.now()));
        if (message.signal() == Signal.ARRIVED) {
            say(Signal.HERE);
        }
        if (before == null || !before.message().equals(message)) {
            show();
        }
    }

    private void show() {
        Map<UUID, Message> people = new LinkedHashMap<>();
        others().forEach(other -> people.put(other.account(), other));
        people.remove(user.id());
        removeAll();
        people.values().forEach(person -> add(avatar(person)));
        onChange.run();
    }

    private static Span avatar(Message person) {
        String label = person.name()
                + (person.spot().table().isEmpty()
                        ? " is here"
                        : " is in " + person.spot().table());
        Span avatar = new Span(Stream.of(person.name().split("\\s+"))
                .filter(word -> !word.isEmpty())
                .limit(2)
                .map(word -> Character.toString(word.codePointAt(0)))
                .collect(Collectors.joining()));
        avatar.getStyle().set("--who", "var(--w-person-" + person.colour() + ")");
        avatar.getElement().setAttribute("role", "img").setAttribute("aria-label", label);
        avatar.setTitle(label);
        return avatar;
    }

    /** A notification has little room. */
    private static String fit(String name) {
        return StringUtils.left(name, 200);
    }
}
