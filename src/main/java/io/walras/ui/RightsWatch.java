package io.walras.ui;

import static java.util.stream.Collectors.toMap;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import io.walras.access.Caller;
import io.walras.access.Logins;
import io.walras.access.Membership;
import io.walras.access.Rights;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import java.io.Serializable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Ends an open page when the rights that opened it end. The services refuse from that moment anyway; this takes what
 * is already on the screen away, by entering the page again under the rights that remain.
 */
final class RightsWatch implements Serializable {
    private final UI ui;
    private Caller.@Nullable Visitor visitor;
    private Registration visit = () -> {};
    private Standing standing = new Standing(Map.of(), false);

    private record Standing(Map<UUID, TeamRole> roles, boolean admin) implements Serializable {
        static Standing of(Caller caller) {
            return new Standing(
                    Beans.get(Teams.class).of(caller).stream().collect(toMap(Membership::team, Membership::role)),
                    Beans.get(Rights.class).isAdmin(caller));
        }

        /** Joining another team is no reason to disturb a page. */
        boolean holdsIn(Standing now) {
            return admin == now.admin && now.roles.entrySet().containsAll(roles.entrySet());
        }
    }

    private RightsWatch(UI ui) {
        this.ui = ui;
    }

    static void start(UI ui) {
        RightsWatch watch = new RightsWatch(ui);
        ComponentUtil.setData(ui, RightsWatch.class, watch);
        ui.addBeforeLeaveListener(leaving -> watch.dismissVisitor());
        CurrentCaller.login().ifPresent(login -> {
            Live.refresh(ui, Rights.channel(login.user().id()), watch::checkUser);
            watch.checkUser();
        });
    }

    static Optional<RightsWatch> of(@Nullable UI ui) {
        return Optional.ofNullable(ui).map(page -> ComponentUtil.getData(page, RightsWatch.class));
    }

    Optional<Caller.Visitor> visitor() {
        return Optional.ofNullable(visitor);
    }

    void admit(Caller.Visitor admitted) {
        dismissVisitor();
        visitor = admitted;
        Instant end = Beans.get(ShareLinks.class).end(admitted);
        CompletableFuture<Boolean> expiry = new CompletableFuture<>();
        if (end.isBefore(Instant.MAX)) {
            var unused = expiry.completeOnTimeout(
                            true, Instant.now().until(end, ChronoUnit.MILLIS) + 50, TimeUnit.MILLISECONDS)
                    .thenRunAsync(ui.accessLater(this::checkVisitor, () -> {}));
        }
        visit = Registration.combine(
                Live.refresh(ui, Rights.channel(admitted.link()), this::checkVisitor),
                ui.addDetachListener(detached -> expiry.cancel(false)),
                () -> expiry.cancel(false));
    }

    private void dismissVisitor() {
        visit.remove();
        visit = () -> {};
        visitor = null;
    }

    private void checkVisitor() {
        if (visitor != null && !Beans.get(ShareLinks.class).end(visitor).isAfter(Instant.now())) {
            enterAgain();
        }
    }

    private void checkUser() {
        CurrentCaller.login().ifPresent(login -> {
            if (!Beans.get(Logins.class).isCurrent(login)) {
                CurrentCaller.signOut();
                return;
            }
            Standing before = standing;
            standing = Standing.of(login.user());
            if (!before.roles.isEmpty() && !before.holdsIn(standing)) {
                enterAgain();
            }
        });
    }

    /** The browser alone knows the page's whole address, so it reloads; until it has, the page does nothing more. */
    private void enterAgain() {
        ui.getPage().reload();
        ui.getChildren().toList().forEach(child -> child.setVisible(false));
    }
}
