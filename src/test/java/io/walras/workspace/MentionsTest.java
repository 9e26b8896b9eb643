package io.walras.workspace;

import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.rows;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.snapshot;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Formulas;
import io.walras.tables.Layer;
import io.walras.workspace.Renames.Rename;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A new name reaches formulas and RulesOff. */
class MentionsTest {
    private static final Layer POLICIES = variant(
            "Policies",
            sheet("rules", "rule,formula,max", "cap,flows.flow[to=town] - flows.flow[link=east],9", "ban,flows.flow,1"),
            sheet("indicators", "indicator,formula", "rent,rules.price[rule=cap] * prices.price[node=Farm|Town]"),
            sheet("settings", "setting,value", "rules_off,Cap; ban", "Currency,cap"));

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            nodes       # = 2*Generation.Output[ Node = a|C ,plant=A ] # = 2*Generation.Output[ Node = "B,1"|C ,plant=A ]
            nodes       # consumption.quantity[place="A"]              # consumption.quantity[place="B,1"]
            nodes       # stocks.level[name=A] + stocks.level[kind=store, name=A] # stocks.level[name=A] + stocks.level[kind=store, name="B,1"]
            zones       # crops.area[place=A] + prices.price[node=A]   # crops.area[place="B,1"] + prices.price[node=A]
            plants      # generation.output[plant=A, technology=A]     # generation.output[plant="B,1", technology=A]
            plants      # stocks.level[name=A] + investments.built[name=A] # stocks.level[name=A] + investments.built[name="B,1"]
            reservoirs  # generation.output[plant=A] + stocks.level[name=A] # generation.output[plant="B,1"] + stocks.level[name="B,1"]
            dams        # stocks.level[name=A] + profits.profit[name=A] # stocks.level[name="B,1"] + profits.profit[name="B,1"]
            storage_units # stocks.level[name=A]                       # stocks.level[name="B,1"]
            lines       # flows.flow[link=A] - flows.flow[kind=road, link=A] # flows.flow[link="B,1"] - flows.flow[kind=road, link=A]
            pipes       # flows.flow[pipe=A]                           # flows.flow[pipe="B,1"]
            suppliers   # supply.quantity[supplier=A]                  # supply.quantity[supplier="B,1"]
            processes   # processes.activity[process=A]                # processes.activity[process="B,1"]
            commodities # prices.price[commodity=A, node=A]            # prices.price[commodity="B,1", node=A]
            periods     # prices.price[period=A, season=A]             # prices.price[period="B,1", season=A]
            indicators  # indicators.value[indicator=A]                # indicators.value[indicator="B,1"]
            firms       # firms.profit[firm=A]                         # firms.profit[firm=A]
            nodes       # prices.price[node=A                          # prices.price[node=A
            """)
    void onlyTheFiltersThatMeanTheThingChange(String table, String before, String after) {
        assertThat(new Mentions(List.of(new Rename(table, "A", "B,1"))).in(Formulas.RULES, column -> before))
                .isEqualTo(after);
    }

    @Test
    void aVariantRenamesInWhatItInheritsAndCanGoBack() {
        ScenarioDraft draft = new ScenarioDraft(snapshot(market("Base"), POLICIES, variant("Top")));
        draft.rename("nodes", "Town", "City");
        draft.rename("rules", "cap", "limit");

        assertThat(rows(draft.snapshot(), "rules", "formula"))
                .startsWith("flows.flow[to=City] - flows.flow[link=east]");
        assertThat(rows(draft.snapshot(), "indicators", "formula"))
                .containsExactly("rules.price[rule=limit] * prices.price[node=Farm|City]");
        assertThat(rows(draft.snapshot(), "settings", "value")).containsExactly("limit; ban", "cap");
        assertThat(draft.snapshot().layers().get(2).sheets()).isEmpty();

        draft.drop("nodes");
        assertThat(rows(draft.snapshot(), "rules", "formula"))
                .startsWith("flows.flow[to=town] - flows.flow[link=east]");
    }

    @Test
    void soDoesOneThatTakesTheNameOfWhatItRemoved() {
        ScenarioDraft draft = new ScenarioDraft(snapshot(market("Base"), POLICIES));
        draft.delete("roads", List.of(Samples.row(draft.snapshot(), "roads", "north")));
        draft.rename("roads", "east", "north");

        assertThat(rows(draft.snapshot(), "rules", "formula"))
                .startsWith("flows.flow[to=town] - flows.flow[link=north]");
    }
}
