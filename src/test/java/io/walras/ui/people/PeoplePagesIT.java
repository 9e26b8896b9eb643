package io.walras.ui.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.AriaRole;
import io.walras.access.Invitations;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PeoplePagesIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private final Teams teams = TestServer.bean(Teams.class);
    private final Person ada = Person.create("Ada Lovelace");

    @Test
    void signingInReturnsToTheSameViewAndSigningOutEndsIt() {
        String view = "/teams?tab=map&commodity=Teff%20%26%20maize";
        try (Tab tab = Tab.anonymous()) {
            tab.open(view).fillSignIn(ada.username(), "a guess");
            tab.shows("Wrong username or password.");
            tab.assertAccessible();
            tab.fillSignIn(ada.username(), Person.PASSWORD);
            tab.shows("Ada Lovelace's team");
            assertThat(tab.page().url()).isEqualTo(TestServer.url(view));

            tab.page().getByLabel("Account menu").last().click();
            tab.page().getByText("Sign out").click();

            tab.shows("Forgot your password?");
        }
    }

    @Test
    void anOwnerMakesATeamAndANewcomerJoinsByLink() {
        try (Tab owner = Tab.signedIn(ada);
                Tab newcomer = Tab.anonymous()) {
            owner.open("/teams").button("New team").click();
            owner.field("Name").fill("Grain " + MARKUP);
            owner.field("Name").press("Enter");
            owner.button("Invite by link").click();
            owner.button("Make the link").click();
            owner.button("Copy").click();
            owner.shows("Copied.");
            owner.assertAccessible();

            newcomer.open(owner.clipboard()).shows("Join Grain " + MARKUP);
            newcomer.field("Name").fill("Ben " + MARKUP);
            newcomer.field("Username").fill("ben.joins");
            newcomer.field("Password").fill("short");
            newcomer.button("Create account").click();
            newcomer.shows("Choose a password of at least 8 characters.");
            newcomer.assertAccessible();
            newcomer.field("Password").fill(Person.PASSWORD);
            newcomer.button("Create account").click();
            newcomer.page().locator(".w-account").waitFor();

            owner.open(owner.page().url()).shows("Ben " + MARKUP);
            owner.assertAccessible();
            owner.phone().dark(true);
            owner.assertAccessible();
        }
    }

    @Test
    void anInvitationLeadsThroughSignInForSomeoneWithAnAccount() {
        Person ben = Person.create("Ben");
        String token = TestServer.bean(Invitations.class).create(ada.caller(), ada.team(), TeamRole.VIEWER);
        try (Tab tab = Tab.anonymous()) {
            tab.open("/join/" + token).page().getByText("Sign in to join").click();
            tab.shows("Forgot your password?").fillSignIn(ben.username(), Person.PASSWORD);
            tab.button("Join the team").click();

            tab.shows("Your teams").shows("Ada Lovelace's team");
            tab.assertAccessible();
        }
    }

    @Test
    void aUserMakesAndRevokesATokenAndChangesTheirPassword() {
        try (Tab tab = Tab.signedIn(ada)) {
            tab.open("/account").button("New token").click();
            tab.field("Name").fill("laptop");
            tab.button("Make the token").click();
            ApiClient api = new ApiClient(
                    TestServer.url(""), tab.field("Your new token").inputValue());
            api.get("/teams").expect(200);
            tab.page().keyboard().press("Escape");

            tab.button("Change password").click();
            tab.field("Current password").fill(Person.PASSWORD);
            tab.field("New password").fill("a new password");
            tab.button("Save").click();
            tab.shows("Your password is changed.");
            tab.assertAccessible();

            tab.button("Revoke laptop").click();
            tab.button("Revoke").click();
            await().atMost(Duration.ofMinutes(1)).until(() -> api.get("/teams").status() == 401);
            ApiClient.signIn(TestServer.url(""), ada.username(), "a new password");
        }
    }

    @Test
    void anAdminCreatesAUserInATeamAndResetsTheirPassword() {
        UUID team = teams.create(ada.caller(), "Hydropower");
        try (Tab tab = Tab.signedIn(TestServer.admin())) {
            tab.open("/accounts").button("New account").click();
            tab.field("Username").fill("cleo");
            tab.field("Password").fill(Person.PASSWORD);
            tab.field("Team").fill("Hydropower");
            tab.page().getByRole(AriaRole.OPTION).getByText("Hydropower").click();
            tab.shows("Viewer: reads");
            tab.button("Create account").click();
            tab.button("Manage cleo").click();
            tab.page().getByText("Reset password").click();
            tab.field("New password").fill("a new password");
            tab.button("Reset").click();
            tab.shows("The password is reset.").assertAccessible();
        }

        JsonNode cleosTeams = ApiClient.signIn(TestServer.url(""), "cleo", "a new password")
                .get("/teams")
                .json();
        assertThat(cleosTeams.at("/1/id").asText()).isEqualTo(team.toString());
        assertThat(cleosTeams.at("/1/role").asText()).isEqualTo("editor");
    }
}
