package io.walras.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.KeyboardModifier;
import com.microsoft.playwright.options.WaitUntilState;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** However quickly someone moves about, the page and its address end at the last place they asked for. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NavigationIT {
    private final Person owner = Person.create("Owner");
    private final Study study = new Study(owner.api());
    private final String run = "runs/" + study.run();

    @Test
    void theLastOfSeveralLinksClickedWhileLoadingWins() {
        try (Tab tab = Tab.signedIn(owner).open("/" + run)) {
            whileAnswering(tab, () -> tab.clickLinkTo("teams"), () -> {
                tab.clickLinkTo("queue");
                tab.clickLinkTo(run + "?tab=details");
            });

            assertAt(tab, run + "?tab=details", "Details");
        }
    }

    @Test
    void backPressedAgainWhileLoadingGoesBackTwice() {
        try (Tab tab = Tab.signedIn(owner).open("/" + run + "?tab=details")) {
            tab.follow(run + "?tab=tables").follow("teams");

            whileAnswering(tab, () -> tab.page().evaluate("history.back()"), () -> back(tab));
            assertAt(tab, run + "?tab=details", "Details");

            tab.page().goForward();
            assertAt(tab, run + "?tab=tables", "Tables");
        }
    }

    @Test
    void aLinkClickedWhileTheServerLeadsElsewhereWins() {
        try (Tab tab = Tab.signedIn(owner).open("/" + run)) {
            tab.page().getByLabel("Account menu").click();
            Locator account = tab.shows("Your account").settle().page().getByText("Your account");

            whileAnswering(tab, account::click, () -> tab.clickLinkTo(run + "?tab=details"));

            assertAt(tab, run + "?tab=details", "Details");
        }
    }

    /** A link to a sweep is forwarded. The click comes a few of the browser's tasks after the address changes. */
    @Test
    void aLinkClickedJustAsAForwardedPageArrivesWins() {
        String sweep = shared(study.sweep());
        String overview = shared(study.run());
        try (Tab tab = Tab.anonymous().open("/" + overview)) {
            for (int tasks = 0; tasks < 8; tasks++) {
                tab.page().evaluate("""
                        ([path, tasks]) => navigation.addEventListener("currententrychange", async function click() {
                          if (!location.href.endsWith("/sweep")) return;
                          navigation.removeEventListener("currententrychange", click);
                          const link = Object.assign(document.createElement("a"), { href: path });
                          for (let task = 0; task < tasks; task++) await new Promise(done => setTimeout(done));
                          document.body.appendChild(link).click();
                          link.remove();
                        })""", List.of(overview, tasks));
                tab.follow(sweep);

                assertAt(tab, overview, "Overview");
            }
        }
    }

    @Test
    void neitherAForwardNorALinkToTheSameViewCostsAnExtraBack() {
        String sweep = shared(study.sweep());
        try (Tab tab = Tab.signedIn(owner).open("/" + run + "?tab=details")) {
            tab.follow(run + "?tab=tables").follow(run + "?tab=tables").follow(sweep);
            assertThat(tab.page()).hasURL(TestServer.url("/" + sweep + "/sweep"));

            back(tab);
            assertAt(tab, run + "?tab=tables", "Tables");
            back(tab);
            assertAt(tab, run + "?tab=details", "Details");
        }
    }

    @Test
    void backStillWorksAfterAReload() {
        try (Tab tab = Tab.signedIn(owner).open("/" + run + "?tab=details")) {
            tab.follow("teams").page().reload(new Page.ReloadOptions().setWaitUntil(WaitUntilState.DOMCONTENTLOADED));
            back(tab);

            assertAt(tab, run + "?tab=details", "Details");
        }
    }

    @Test
    void aLinkCanBeOpenedInANewTab() {
        try (Tab tab = Tab.signedIn(owner).open("/" + run + "?tab=details")) {
            Page other = tab.page()
                    .context()
                    .waitForPage(() -> tab.page()
                            .locator(".w-tabs")
                            .getByText("Tables")
                            .click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.CONTROLORMETA))));

            assertThat(other).hasURL(TestServer.url("/" + run + "?tab=tables"));
            assertAt(tab, run + "?tab=details", "Details");
        }
    }

    /** Holds back the request that the first step sends until the second is done. */
    private static void whileAnswering(Tab tab, Runnable first, Runnable second) {
        List<Route> held = new ArrayList<>();
        tab.page().route(url -> url.contains("v-r=uidl"), held::add, new Page.RouteOptions().setTimes(1));
        first.run();
        tab.page().waitForCondition(() -> !held.isEmpty());
        second.run();
        held.get(0).resume();
    }

    private static void back(Tab tab) {
        tab.page().evaluate("""
                () => new Promise(done => {
                  navigation.addEventListener("currententrychange", () => setTimeout(done), { once: true });
                  history.back();
                })""");
    }

    private static void assertAt(Tab tab, String path, String view) {
        tab.page().waitForURL(TestServer.url("/" + path)::equals);
        assertThat(tab.settle().page().locator(".w-tabs [aria-current=true]")).hasText(view);
        assertThat(tab.page()).hasURL(TestServer.url("/" + path));
        assertThat(tab.page()).hasTitle(Study.NAME);
    }

    private String shared(String subject) {
        return "shared/" + owner.share(UUID.fromString(subject)).token();
    }
}
