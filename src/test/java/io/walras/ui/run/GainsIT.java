package io.walras.ui.run;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Sketch;
import io.walras.runs.Analyst;
import io.walras.runs.Run;
import io.walras.tables.Layer;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A price guaranteed in the editor, followed to who gains from it. */
class GainsIT {
    private static final Person EVA = Person.create("Eva");

    /** Supply at 10 + Q meets a demand of 100 − Q at 55. A guarantee of 70 brings 60 to market, at 40. */
    private static final Layer VILLAGE =
            Sketch.trading("maize", "Village").with("""
            # nodes
            node,region
            Village,Home
            # periods
            period
            first
            second
            # households
            household,node,population
            <b>poor</b>,Village,10
            # demand
            place,commodity,intercept,slope
            <b>poor</b>,maize,100,1
            # nutrients
            commodity,nutrient,amount
            maize,kcal,400
            # suppliers
            supplier,node,commodity,firm,cost,cost_slope
            Growers,Village,maize,Coop,10,1
            """).layers().get(0);

    @Test
    void aGuaranteedPriceFeedsHouseholdsAtTheGovernmentsCostOnScreenAndOnPaper() throws IOException {
        Analyst eva = Analyst.of(EVA);
        UUID scenario = eva.upload(VILLAGE);
        Run free = eva.awaitEnd(eva.submit(scenario, Map.of()));
        try (Tab tab = Tab.signedIn(EVA).open("/scenarios/" + scenario + "?tab=agents")) {
            tab.button("Guaranteed price or contract for difference…").click();
            tab.field("Strike price (money/unit)").fill("seventy");
            tab.button("Guarantee").click();
            tab.shows("Enter a number with a decimal point").screenshot("guaranteed-price");
            tab.field("Strike price (money/unit)").fill("70");
            tab.button("Guarantee").click();
            assertThat(tab.page().locator("vaadin-dialog-overlay")).hasCount(0);
            Run guaranteed = eva.awaitEnd(eva.submit(scenario, Map.of()));

            Reader reader = new Reader(tab.follow("compare?runs=" + free.id() + "," + guaranteed.id()));
            reader.turnTo("Who gains?").mapShows("Regions: gains and losses");
            assertThat(reader.row("<b>poor</b>")).hasText("+1,575");
            assertThat(reader.row("Coop")).hasText("+1,575");
            assertThat(reader.row("Government")).hasText("−3,600");
            assertThat(reader.row("Change in welfare")).hasText("−450");
            assertThat(reader.painted("colour.values")).isEqualTo("[-450]");

            tab.field("Line for kcal").fill("2,100");
            tab.field("Line for kcal").press("Enter");
            tab.shows("in the worst period: 10 in A, and 0 in B.").assertAccessible();

            reader.turnTo("Report");
            assertThat(String.join("\n", reader.print("A4", "gains")))
                    .contains(
                            "Totals and means",
                            "Who gains from A to B?",
                            "Change in welfare −450",
                            "<b>poor</b> 1,800 2,400 1,800 2,400 100.0% 0.0%",
                            "The line is 2,100 kcal.");
        }
    }
}
