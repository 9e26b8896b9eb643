package io.walras.ui.queue;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.walras.runs.Analyst;
import io.walras.runs.Markets;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class QueuePageIT {
    private final Person person = Person.create("Ada");
    private final Analyst ada = Analyst.of(person);
    private final Analyst bob = Analyst.of(Person.create("Bob"));

    @Test
    void thePageFollowsRunsFromTheQueueToTheirEnd() {
        try (Tab tab = Tab.signedIn(person).open("/queue")) {
            tab.shows("Nothing is running or waiting").shows("Idle, 1 slot");

            UUID endless = ada.submitEndless();
            try {
                tab.shows("1 of 1 busy").shows("Started by worker").shows("Solving.");
                bob.submit(bob.upload(Markets.town()), Map.of("CarbonPrice", "7"));
                ada.submit(ada.upload(Markets.town()), Map.of("CarbonPrice", "20"));
                tab.shows("1 running and 2 waiting").shows("Another team's run");
                assertThat(tab.page().locator("main")).not().containsText("Bob");
                tab.assertAccessible();

                tab.button("Town · CarbonPrice = 20").click();
                tab.shows("Number 2 in the queue").button("Ring").click();
                tab.shows("Started by worker").button("Cancel run").click();
                tab.shows("Cancelled by Ada.").shows("Nothing is running or waiting");
            } finally {
                ada.runs().cancel(ada.caller(), endless);
            }

            // Coal serves 70 MW, for a surplus of 70 × 70 / 2 and a carbon revenue of 20 × 70.
            tab.open("/runs").shows("3,850 EUR").assertAccessible();
        }
    }

    @Test
    void aRunsPanelDrawsItsConvergence() {
        try (Tab tab = Tab.signedIn(person).open("/queue")) {
            UUID ahead = bob.submitEndless();
            try {
                bob.awaitAttempt(ahead, 1);
                ada.submit(ada.upload(Markets.ring(4, 24)), Map.of());
                tab.shows("Next in the queue");
            } finally {
                bob.runs().cancel(bob.caller(), ahead);
            }

            tab.shows("Finished: solved.").shows("Convergence");
        }
    }

    @Test
    void aSearchShowsItsGapAndIsStoppedWithItsBestPlan() {
        try (Tab tab = Tab.signedIn(person).open("/queue")) {
            UUID run = ada.submit(ada.upload(Markets.knapsack()), Map.of());
            try {
                tab.open("/runs/" + run)
                        .shows("Searching over whole units: gap")
                        .assertAccessible();
                tab.button("Stop and keep the best plan").click();
                tab.shows("Solved, gap 2.2%").shows("The search was stopped, and this is its best plan.");
                tab.open("/runs").shows("Solved, gap 2.2%");
            } finally {
                ada.runs().cancel(ada.caller(), run);
            }
        }
    }
}
