package io.walras.ui.scenario;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.runs.Analyst;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.scenario.sheet.SheetDriver;
import io.walras.workspace.Scenarios;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Handing work to a team, in a real browser. */
class TeamworkIT {
    private static Person ada;
    private static Tab tab;

    private final Scenarios scenarios = TestServer.bean(Scenarios.class);
    private final Teams teams = TestServer.bean(Teams.class);

    @BeforeAll
    static void signIn() {
        ada = Person.create("Ada Lovelace");
        tab = Tab.signedIn(ada);
    }

    @AfterAll
    static void close() {
        tab.close();
    }

    private static void pick(String team) {
        tab.page().locator("vaadin-select:visible").click();
        tab.page().getByRole(AriaRole.OPTION).getByText(team).click();
    }

    @Test
    void aCopySaysWhatItLeavesAndAMoveTakesIt() {
        UUID team = teams.create(ada.caller(), "Grain desk");
        UUID base = scenarios.create(ada.caller(), ada.team(), market("Base"));
        UUID toll = scenarios.createVariant(ada.caller(), base, variant("Toll"));
        SheetDriver sheet = SheetDriver.open(tab, base, "roads");

        sheet.choose("More actions", "Make a copy…");
        tab.shows("It leaves behind 1 variant and the history, comments, runs, sweeps and studies.")
                .screenshot("scenario-copy");
        tab.button("Cancel").click();
        sheet.choose("More actions", "Move to a team…");
        pick("Grain desk");
        tab.screenshot("scenario-move");
        tab.button("Move").click();

        assertThat(tab.page().locator(".w-page-header")).containsText("Grain desk");
        assertThat(scenarios.info(ada.caller(), toll).team()).isEqualTo(team);
    }

    @Test
    void anOpenTeamPageShowsANewMemberAndAnExampleOpensInTheTeam() {
        UUID team = teams.create(ada.caller(), "Seminar");
        tab.open("/teams/" + team);
        Person.create("Ben Newcomer").join(team, TeamRole.EDITOR);
        tab.shows("Ben Newcomer");

        tab.follow("");
        pick("Seminar");
        tab.screenshot("scenarios-teams");
        tab.page().locator(".w-examples > *").first().click();
        assertThat(tab.page().locator(".w-scenario .w-page-header")).containsText("Seminar");
    }

    @Test
    void deleteIsOfferedOnlyForRunsThatOneMayDelete() {
        Analyst cleo = Analyst.of(Person.create("Cleo"));
        ada.join(teams.own(cleo.caller()), TeamRole.VIEWER);
        cleo.awaitEnd(cleo.submit(cleo.upload(market("Hers")), Map.of()));
        Analyst.of(ada).awaitEnd(Analyst.of(ada).submit(Analyst.of(ada).upload(market("Mine")), Map.of()));
        Locator ticks = tab.open("/runs")
                .shows("Hers")
                .page()
                .locator(
                        "vaadin-checkbox[aria-label='Select Row']:visible, vaadin-checkbox:visible:has([aria-label='Select Row'])");

        ticks.first().click();
        assertThat(tab.button("Delete")).isVisible();
        ticks.last().click();
        tab.shows("2 ticked");
        assertThat(tab.button("Delete")).hasCount(0);
    }
}
