package io.walras.ui.scenario.policies;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.walras.engine.Formulas;
import io.walras.engine.policies.CommonPolicies;
import io.walras.engine.policies.PolicyTemplate;
import io.walras.ui.Prompt;
import io.walras.ui.formula.FormulaScope;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The gallery of common policies, and each one's short form. */
public final class PolicyPicker {
    private PolicyPicker() {}

    /** The listener gets the cells that the new rule starts with. */
    public static void open(OpenScenario scenario, Consumer<Map<String, String>> onRule) {
        Optional<List<PolicyTemplate>> policies = FormulaScope.ofScenario(
                        scenario.services().runs(), scenario.caller(), scenario::snapshot)
                .formulas()
                .map(CommonPolicies::of);
        Div cards = new Div();
        cards.addClassNames("w-examples", "w-policies");
        Prompt gallery = new Prompt("Add rule", cards).wide();
        for (PolicyTemplate policy : policies.orElse(List.of())) {
            cards.add(card(gallery, policy.title(), policy.help(), () -> ask(scenario, policy, onRule)));
        }
        cards.add(card(
                gallery,
                "Your own",
                "A limit or a tax on any formula. The editor completes it as you type.",
                () -> onRule.accept(Map.of())));
        if (policies.isEmpty()) {
            gallery.add(new Paragraph("Common policies are offered here once the scenario's errors are mended."));
        }
        gallery.open();
    }

    private static NativeButton card(Prompt gallery, String title, String help, Runnable chosen) {
        NativeButton card = new NativeButton();
        card.add(new Span(title), new Span(help));
        card.addClassName("w-card");
        card.addClickListener(click -> {
            if (gallery.isOpened()) {
                gallery.close();
                chosen.run();
            }
        });
        return card;
    }

    private static void ask(OpenScenario scenario, PolicyTemplate policy, Consumer<Map<String, String>> onRule) {
        Paragraph help = new Paragraph(policy.help());
        help.addClassName("w-muted");
        PolicyFields fields = new PolicyFields(policy, scenario::unit);
        new Prompt(policy.title(), help, fields).askUntil("Continue", () -> {
            Optional<Map<String, String>> cells = fields.rule();
            cells.ifPresent(rule -> onRule.accept(named(scenario, policy, rule)));
            return cells.isPresent();
        });
    }

    private static Map<String, String> named(OpenScenario scenario, PolicyTemplate policy, Map<String, String> rule) {
        String key = Formulas.RULES.key().get(0).name();
        Map<String, String> cells = new HashMap<>(rule);
        cells.put(
                key,
                Phrases.unused(
                        policy.title(),
                        scenario.snapshot().table(Formulas.RULES.name()).values(key)));
        return cells;
    }
}
