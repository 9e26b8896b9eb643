package io.walras.ui.run;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.walras.analysis.Digits;
import io.walras.engine.Example;
import io.walras.runs.Run;
import io.walras.runs.Runs;
import io.walras.tables.ResultTable;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A planner reads the Danish example in whole units. */
class PlanIT {
    private static final Person PLANNER = Person.create("Pia");

    @Test
    void showsWhatIsBuiltWhereAndWhenAndWhatFlows() throws IOException {
        Example example = Example.all().stream()
                .filter(one -> one.name().equals("danish-energy"))
                .findFirst()
                .orElseThrow();
        Run run = Reader.run(
                PLANNER, List.of(example.scenario(), example.byFolder().get("whole-units")));
        try (Tab tab = Tab.signedIn(PLANNER).open("/runs/" + run.id())) {
            Reader reader = new Reader(tab.shows("Build gap 0"));

            reader.turnTo("Investments").mapShows("Cost of orders");
            Assertions.assertThat(reader.series("Orders by year: plant", "North Sea wind"))
                    .containsExactly(3200, 1600, 1600);
            Assertions.assertThat(reader.series("Orders by year: plant", "Esbjerg coal, closed"))
                    .containsExactly(-700, 0, 0);
            Assertions.assertThat(reader.series("Cost against earnings", "Earnings")[0])
                    .isLessThan(reader.series("Cost against earnings", "Cost")[0]);
            assertThat(reader.row("Hydrogen cavern").nth(4)).hasText("MWh");
            tab.assertAccessible();
            tab.screenshot("run-investments");

            reader.choose("On the map", "Built: Line, MW")
                    .choose("Year", "2035")
                    .mapShows("Built: Line, MW in 2035");
            Assertions.assertThat(reader.painted("flow.values[1]")).isEqualTo("600");
            reader.choose("On the map", "Built: Plant, MW").mapShows("Built: Plant, MW in 2035");
            Assertions.assertThat(reader.painted("size.values[0]")).isEqualTo("1600");

            reader.turnTo("Sources and uses");
            assertThat(tab.page().locator("walras-sankey canvas"))
                    .hasAttribute("aria-label", Pattern.compile("in 2035, in MWh.*Electrolyser to Hydrogen"));
            tab.screenshot("run-flows");
            tab.assertAccessible();

            assertPaperAndFilesHoldWhatIsShown(reader, run);
        }
    }

    private static void assertPaperAndFilesHoldWhatIsShown(Reader reader, Run run) throws IOException {
        String stem = "Danish-power-heat-and-hydrog_Whole-units_"
                + run.id().toString().substring(0, 8);
        Assertions.assertThat(reader.nameOfDownload(reader.tab().button("Save as an image")))
                .isEqualTo(stem + "_Sources-and-uses-in-2035.png");

        reader.turnTo("Report").mapShows("Electricity, mean over time");
        Assertions.assertThat(reader.print("A4", "report"))
                .contains("Electricity, mean over time", "Cost of orders", "Cost against earnings", "Sources and uses")
                .anyMatch(line -> line.contains("A variant of Danish power, heat and hydrogen"))
                .anyMatch(line -> line.startsWith("Hydrogen cavern") && line.contains("MWh"));

        reader.turnTo("Tables").turnTo("Processes").tab().field("Process").fill("Esbjerg");
        ResultTable rows = TestServer.bean(Runs.class)
                .results(PLANNER.caller(), run.id())
                .slice("processes", Map.of("process", "Esbjerg electrolysers"));
        reader.tab().shows(rows.size() + " of ");
        Assertions.assertThat(reader.nameOfDownload(reader.link("CSV"))).isEqualTo(stem + "_processes.csv");
        List<String> printed = reader.print("A4", "table");
        Assertions.assertThat(printed).contains("Process: Esbjerg.");
        Assertions.assertThat(rows.size()).isGreaterThan(50);
        for (int row = 0; row < rows.size(); row++) {
            String period = rows.labels("period").text(row);
            String last = " " + Digits.of(rows.figures("available").value(row));
            Assertions.assertThat(printed).anyMatch(line -> line.startsWith(period) && line.endsWith(last));
        }
    }
}
