package io.walras.ui.run;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.walras.workspace.Samples.rows;
import static io.walras.workspace.Samples.sheet;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.walras.runs.Analyst;
import io.walras.tables.Layer;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.scenario.sheet.SheetDriver;
import io.walras.workspace.Edits;
import io.walras.workspace.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * From a policy picked in the gallery to the dashboard that others see. The town needs 100 MW in each of two years. Coal
 * costs 20 and emits a tonne a MWh, and wind costs 50.
 */
class PoliciesIT {
    private static final String SHARE = "generation.output[technology=wind] - 0.4 * generation.output";
    private static Person ada;
    private static Tab tab;

    private final Analyst analyst = Analyst.of(ada);
    private final Scenarios scenarios = TestServer.bean(Scenarios.class);
    private final UUID town = analyst.upload(new Layer(
            "Town",
            List.of(
                    sheet("nodes", "node", "Town"),
                    sheet("commodities", "commodity,kind", "power,electricity"),
                    sheet("periods", "period,year", "now,2030", "dusk,2030", "later,2031"),
                    sheet("demand", "place,commodity,quantity", "Town,power,100"),
                    sheet(
                            "plants",
                            "plant,node,technology,cost,emissions",
                            "Old,Town,coal,20,1",
                            "Hill,Town,wind,50,0"),
                    sheet("settings", "setting,value", "Currency,EUR"),
                    sheet(
                            "indicators",
                            "indicator,formula,over,unit",
                            "Wind share,100 * generation.output[plant=Hill] / generation.output,,%",
                            "Emissions,generation.emissions,year,t",
                            "Price,prices.price,period,EUR/MWh"))));

    @BeforeAll
    static void signIn() {
        ada = Person.create("Ada");
        tab = Tab.signedIn(ada);
    }

    @AfterAll
    static void close() {
        tab.close();
    }

    @Test
    void aRuleIsPickedMendedSwitchedOffAndFollowsARename() {
        analyst.awaitEnd(analyst.submit(town, Map.of()));
        Page page = tab.open("/scenarios/" + town + "?tab=agents").page();
        tab.button("Add rule").click();
        tab.shows("Your own").screenshot("policy-gallery");
        page.getByText("Renewable share").click();
        tab.field("Technologies that count").fill("wind");
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("wind"))
                .click();
        tab.field("Least share").focus();
        tab.field("Least share").fill("40");
        tab.field("Least share").press("Enter");
        tab.shows("For a percentage, enter 40%").screenshot("policy-form");
        tab.field("Least share").fill("40%");
        tab.button("Continue").click();

        Locator formula = tab.shows("In the last run: −80 in 2030; −40 in 2031").field("Formula");
        assertThat(formula).hasValue(SHARE);
        tab.screenshot("policy-rule");
        formula.fill("-generation.output[plant=Olde]");
        tab.shows("Did you mean \"Old\"?");
        assertThat(page.locator("walras-formula mark")).hasText("Olde");
        tab.screenshot("formula-fault");
        formula.fill("=gen");
        for (String next : List.of("generation", "output", "technology", "wind")) {
            assertThat(page.locator(".w-formula-options [aria-selected=true] code"))
                    .hasText(next);
            tab.screenshot("formula-" + next);
            formula.press("Enter");
            formula.pressSequentially(Map.of("output", "[te", "technology", "w").getOrDefault(next, ""));
        }
        formula.press("End");
        formula.pressSequentially(" - 0.4 * generation.output");
        tab.shows("Matches Old; Hill").assertAccessible();
        tab.button("Add").click();

        tab.field("Rule Renewable share").uncheck();
        assertThat(tab.field("RulesOff")).hasValue("Renewable share");
        tab.screenshot("policy-switch");
        Assertions.assertThat(rows(scenarios.open(ada.caller(), town), "rules", "formula", "over", "min"))
                .containsExactly("=" + SHARE + ",year,0");

        String typed = "-generation.output[plant=\"Old\", node=Town]";
        SheetDriver sheet = SheetDriver.open(tab, town, "rules");
        sheet.click("2", "formula").type(typed + "\n").shows("formula", typed);
        sheet.click("2", "formula").press("ControlOrMeta+c").press("Delete").shows("formula", "");
        sheet.press("ControlOrMeta+v").shows("formula", typed);
        assertThat(formula).hasValue(typed);
        formula.fill("2 * " + typed);
        formula.press("Enter");
        sheet.shows("formula", "2 * " + typed);
        tab.shows("Matches Old").screenshot("formula-bar");

        UUID variant = scenarios.createVariant(
                ada.caller(),
                town,
                new Layer("Own", List.of(sheet("indicators", "indicator,formula", "Price,prices.price[node=Town]"))));
        TestServer.bean(Edits.class).run(ada.caller(), town, "Rename", draft -> draft.rename("nodes", "Town", "A, B"));
        sheet.shows("formula", "2 * " + typed.replace("Town", "\"A, B\""));
        Assertions.assertThat(rows(scenarios.open(ada.caller(), variant), "indicators", "formula"))
                .contains("prices.price[node=\"A, B\"]");
        tab.button("Undo").click();
        sheet.shows("formula", "2 * " + typed);
        Assertions.assertThat(rows(scenarios.open(ada.caller(), variant), "indicators", "formula"))
                .contains("prices.price[node=Town]");
    }

    @Test
    void indicatorsAndRulesReachEveryView() {
        TestServer.bean(Edits.class)
                .run(
                        ada.caller(),
                        town,
                        "Add",
                        draft -> draft.insert(
                                "rules",
                                null,
                                List.of(Map.of("rule", "green", "formula", SHARE, "over", "year", "min", "0"))));
        UUID with = analyst.awaitEnd(analyst.submit(town, Map.of("CarbonDamage", "50")))
                .id();
        Reader reader = new Reader(tab.open("/runs/" + with));
        assertThat(figure(tab, "Net benefit")).containsText("−18,600");
        assertThat(figure(tab, "Wind share")).containsText("40%");
        assertThat(figure(tab, "Emissions, 2031")).containsText("60t");
        tab.shows("The rule green binds in 2 of 2 years, at a price of −30 EUR per unit.")
                .screenshot("indicators-overview");
        tab.open("/runs/" + with + "?tab=tables&table=limits").shows("green").screenshot("rule-limits");
        reader.turnTo("Why this price?");
        tab.shows("green").screenshot("rule-why");
        reader.turnTo("Charts").turnTo("Rules");
        Assertions.assertThat(reader.series("Price of the rule green", "Price of the rule green"))
                .containsExactly(-30, -30);
        reader.turnTo("Indicators").chart("Wind share");
        tab.screenshot("indicators-charts");
        reader.turnTo("Dashboard");
        Assertions.assertThat(reader.series("Emissions", "Emissions")).containsExactly(120, 60);
        tab.screenshot("dashboard");
        tab.assertAccessible();
        tab.button("Share").click();
        tab.button("Make a read-only link").click();
        try (Tab visitor = Tab.anonymous().open(tab.field("Read-only link").inputValue())) {
            assertThat(new Reader(visitor).row("green, 2031")).hasText(new String[] {"0", "−30"});
            assertThat(figure(visitor, "Price, mean")).containsText("32");
        }

        tab.open("/scenarios/" + town + "/sweep").field("Vary").fill("rule green: on");
        tab.page().getByRole(AriaRole.OPTION).getByText("rule green: on or off").click();
        tab.shows("2 runs").button("Start sweep").click();
        tab.shows("2 solved").field("Outcome").fill("Wind share");
        tab.page().getByRole(AriaRole.OPTION).getByText("Wind share").click();
        Assertions.assertThat(reader.series("Wind share against rule green", "Wind share"))
                .containsExactly(0, 40);
        tab.screenshot("rule-sweep");
        String sweep = tab.page().url().replaceAll(".*/|\\?.*", "");
        Assertions.assertThat(ada.api()
                        .get("/sweeps/" + sweep + "/runs.csv")
                        .expect(200)
                        .text())
                .contains(
                        "indicator: Wind share,indicator: Emissions (2030),indicator: Emissions (2031)\n",
                        ",40,120,60\n");
        Assertions.assertThat(ada.api()
                        .get("/runs/" + with + "/indicators")
                        .json()
                        .get(1)
                        .toString())
                .isEqualTo(
                        "{\"indicator\":\"Emissions\",\"year\":\"2030\",\"period\":\"\",\"value\":120.0,\"unit\":\"t\"}");

        tab.open("/compare?runs="
                + analyst.sweeps().members(ada.caller(), UUID.fromString(sweep)).stream()
                        .map(member -> member.run().id().toString())
                        .collect(Collectors.joining(",")));
        tab.shows("a loss of carbon revenue may be no loss");
        assertThat(reader.row("Wind share, %")).hasText(new String[] {"0.00", "40.00", "+40.00"});
        tab.screenshot("indicators-compared");
    }

    private static Locator figure(Tab on, String name) {
        return on.page().locator(".w-figure").filter(new Locator.FilterOptions().setHasText(name));
    }
}
