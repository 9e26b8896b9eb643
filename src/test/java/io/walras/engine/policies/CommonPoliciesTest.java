package io.walras.engine.policies;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Example;
import io.walras.engine.Formulas;
import io.walras.engine.Sketch;
import io.walras.tables.Column;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Sheet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CommonPoliciesTest {
    /** Gives the answers by label; otherwise the first option, and for a number that is needed 0.5. */
    private record Answers(Map<String, String> given) implements PolicyForm {
        @Override
        public String one(String label, List<String> options, boolean required) {
            return given.getOrDefault(label, required ? options.get(0) : "");
        }

        @Override
        public List<String> some(String label, List<String> options) {
            return List.of(one(label, options, true).split(";"));
        }

        @Override
        public double number(Column question) {
            return Numbers.parse(
                    given.getOrDefault(question.name(), question.required() ? "0.5" : question.fallback()));
        }
    }

    private static Layer example(String name) {
        return Example.all().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow()
                .scenario();
    }

    private static Sketch with(String example, String policy, Map<String, String> answers) {
        Layer scenario = example(example);
        PolicyTemplate template = CommonPolicies.of(Formulas.of(List.of(scenario))).stream()
                .filter(one -> one.title().equals(policy))
                .findFirst()
                .orElseThrow();
        return with(scenario, template.cells().apply(new Answers(answers)));
    }

    private static Sketch with(Layer scenario, Map<String, String> cells) {
        Map<String, String> row = new LinkedHashMap<>(cells);
        row.put("rule", "policy");
        Sheet rules = Sheet.of("rules", List.copyOf(row.keySet()), List.of(List.copyOf(row.values())));
        return new Sketch(List.of(scenario, new Layer("policy", List.of(rules))));
    }

    @Test
    void eachThatAnExampleIsOfferedGivesAValidRule() {
        Set<String> offered = new HashSet<>();
        for (String name : List.of("river-basin", "danish-energy")) {
            for (PolicyTemplate policy : CommonPolicies.of(Formulas.of(List.of(example(name))))) {
                if (offered.add(policy.title())) {
                    assertThat(with(example(name), policy.cells().apply(new Answers(Map.of())))
                                    .errors())
                            .as(policy.title())
                            .isEmpty();
                }
            }
        }
        assertThat(offered).hasSize(10);
        assertThat(CommonPolicies.of(Formulas.of(List.of(example("tutorial")))))
                .extracting(PolicyTemplate::title)
                .containsExactly("Tariff-rate quota", "Corridor limit", "Ration");
    }

    @Test
    void aRenewableShareIsMet() {
        Answer answer = with(
                        "western-us-carbon",
                        "Renewable share",
                        Map.of("Technologies that count", "wind;solar;hydro", "Least share", "50%"))
                .variant(
                        "# indicators\nindicator,formula\nx,generation.output[technology=wind|solar|hydro] / generation.output")
                .solve();
        answer.has("indicators", "value", List.of("x"), 0.5);
    }

    /** The road is full with 150 t, at a price gap far above both tariffs. */
    @Test
    void beyondAQuotaTheHigherTariffIsPaid() {
        Map<String, String> quota =
                Map.of("Into", "Nairobi", "Quota", "100", "Tariff within it", "5", "Tariff beyond it", "20");
        with("tutorial", "Tariff-rate quota", quota)
                .solve()
                .has("rules", "value", 150)
                .has("rules", "price", 15);
    }
}
