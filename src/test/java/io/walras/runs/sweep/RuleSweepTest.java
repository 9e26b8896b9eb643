package io.walras.runs.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.engine.Engine;
import io.walras.engine.RuleSwitches;
import io.walras.engine.Sketch;
import io.walras.runs.sweep.Expansion.Variation;
import io.walras.tables.Layer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSweepTest {
    /** Without rules, 90 are sold at 10. */
    private static final Sketch MARKET = Sketch.trading("grain", "A").with("""
            # demand
            place,commodity,intercept,slope
            A,grain,100,1
            # suppliers
            supplier,node,commodity,cost
            farms,A,grain,10
            # rules
            rule,formula,max
            loose,supply.quantity,80
            tight,supply.quantity,60
            idle,supply.quantity,1
            # settings
            setting,value
            RulesOff,idle
            """);

    private static List<Variation> expand(SweepParameter... parameters) {
        return Expansion.of(Engine.catalog(), MARKET.layers(), SweepPlan.grid(parameters))
                .variations();
    }

    private static long sold(Variation run) {
        Sketch changed = MARKET.variant(Layer.ofSettings("run", run.settings()));
        for (Layer layer : run.scaled()) {
            changed = changed.variant(layer);
        }
        return Math.round(changed.solve().values("supply", "quantity")[0]);
    }

    @Test
    void eachRuleHasItsOwnSwitchAndTheOthersStayAsTheyAre() {
        List<Variation> runs = expand(
                SweepParameter.ofRule("loose", "", List.of("ON", "no")),
                SweepParameter.ofRule("tight", "", List.of("on", "off")));

        assertThat(runs).map(RuleSweepTest::sold).containsExactly(60L, 80L, 60L, 90L);
        assertThat(runs.get(3).label()).isEqualTo("RulesOff = idle; loose; tight");
    }

    @Test
    void aLimitAndATaxTakeTheNumbersGiven() {
        List<Variation> runs = expand(
                SweepParameter.ofRule("tight", "Max", List.of("0", "70")),
                SweepParameter.ofRule("loose", "tax", List.of("0", "50")));

        assertThat(runs).map(RuleSweepTest::sold).containsExactly(0L, 0L, 70L, 40L);
        assertThat(runs.get(3).label()).isEqualTo("rule tight: max = 70, rule loose: tax = 50");
    }

    @ParameterizedTest
    @CsvSource({
        "tigt, '', on, Did you mean \"tight\"?",
        "tight, taks, 1, Did you mean \"tax\"?",
        "tight, '', 5, neither on nor off",
        "tight, penalty, -1, out of range",
        "tight, max, '', not a number",
        "tight, max, 1, change the same numbers"
    })
    void refuses(String rule, String column, String value, String message) {
        assertThatThrownBy(() -> expand(
                        SweepParameter.ofRule(rule, column, List.of(value)),
                        SweepParameter.ofColumn("rules", "max", Map.of(), "2")))
                .hasMessageContaining(message);
    }

    @Test
    void theSettingsOwnWordsMayBeRules() {
        List<String> rules = List.of("none", "cap");
        assertThat(RuleSwitches.of("All", rules).with("cap", true).text()).isEqualTo("none;");
        assertThat(RuleSwitches.of("none;", rules).isOn("none")).isFalse();
        assertThat(RuleSwitches.of("none", rules).isOn("none")).isTrue();
    }
}
