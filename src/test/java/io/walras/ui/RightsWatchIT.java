package io.walras.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.access.Accounts;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.scenario.sheet.SheetDriver;
import io.walras.workspace.Samples;
import io.walras.workspace.Scenarios;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Rights that are withdrawn end on pages that are already open, with nobody touching them. */
class RightsWatchIT {
    private final Teams teams = TestServer.bean(Teams.class);
    private final Accounts accounts = TestServer.bean(Accounts.class);
    private final Person ada = Person.create("Ada");
    private final Person ben = Person.create("Ben").join(ada.team(), TeamRole.OWNER);

    @Test
    void aPageFollowsItsUserDownToTheSignInForm() {
        try (Tab tab = Tab.signedIn(ben)) {
            tab.open("/teams/" + ada.team()).button("Add member").click();
            tab.shows("Add a member");

            teams.setRole(ada.caller(), ada.team(), ben.caller().id(), TeamRole.VIEWER);
            tab.page().locator(".w-badge").getByText("Viewer").waitFor();
            assertThat(tab.button("Add member").count()).isZero();

            teams.remove(ada.caller(), ada.team(), ben.caller().id());
            tab.shows("a team that you are not in");
            tab.assertAccessible();
            assertThat(tab.page().content()).doesNotContain(ada.username());

            accounts.resetPassword(TestServer.admin().caller(), ben.caller().id(), "a new password");
            tab.shows("Forgot your password?");
        }
    }

    @Test
    void aCellThatIsBeingTypedIsNotSavedOnceItsEditorIsAViewer() {
        Scenarios scenarios = TestServer.bean(Scenarios.class);
        UUID id = scenarios.create(ada.caller(), ada.team(), Samples.market("Barley"));
        try (Tab tab = Tab.signedIn(ben)) {
            SheetDriver sheet = SheetDriver.open(tab, id, "roads");
            sheet.column("capacity").first().click();
            sheet.type("7");

            teams.setRole(ada.caller(), ada.team(), ben.caller().id(), TeamRole.VIEWER);
            tab.shows("· read-only");
            sheet.shows("capacity", "50", "30");

            teams.remove(ada.caller(), ada.team(), ben.caller().id());
            tab.shows("a team that you are not in");
            assertThat(tab.page().content()).doesNotContain("Barley");
        }
        assertThat(Samples.rows(scenarios.open(ada.caller(), id), "roads", "capacity"))
                .containsExactly("50", "30");
    }

    @Test
    void aSessionWithNoPageOpenEndsToo() {
        try (Tab tab = Tab.signedIn(ben)) {
            accounts.setActive(TestServer.admin().caller(), ben.caller().id(), false);

            assertThat(tab.page().request().get(TestServer.url("/teams")).url()).endsWith("/login");
        }
    }
}
