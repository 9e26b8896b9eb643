package io.walras.ui.run;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.walras.engine.Example;
import io.walras.runs.Run;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A planner reads the Danish example in whole units. */
class PlanIT {
    @Test
    void showsWhatIsBuiltWhereAndWhenAndWhatFlows() {
        Example example = Example.all().stream()
                .filter(one -> one.name().equals("danish-energy"))
                .findFirst()
                .orElseThrow();
        Person planner = Person.create("Pia");
        Run run = Reader.run(
                planner, List.of(example.scenario(), example.byFolder().get("whole-units")));
        try (Tab tab = Tab.signedIn(planner).open("/runs/" + run.id())) {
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
        }
    }
}
