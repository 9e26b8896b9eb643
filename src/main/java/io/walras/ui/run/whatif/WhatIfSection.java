package io.walras.ui.run.whatif;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.address.Adjustment;
import io.walras.analysis.RunUnits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.drivers.TypedRows;
import io.walras.engine.Engine;
import io.walras.runs.inquiry.Extrapolation;
import io.walras.runs.inquiry.Inquiries;
import io.walras.runs.inquiry.Slider;
import io.walras.runs.inquiry.WhatIf;
import io.walras.runs.inquiry.WhatIf.Standing;
import io.walras.ui.Badge;
import io.walras.ui.Beans;
import io.walras.ui.Live;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.scenario.common.ScenarioLinks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.StringUtils;

/** Sliders for the cells in the address, beside the results that follow them. Where they stand lasts as long as the tab. */
@StyleSheet("context://walras/drivers.css")
public final class WhatIfSection extends Section {
    private final OpenRun run;
    private final Inquiries inquiries = Beans.get(Inquiries.class);
    private final WhatIf whatIf;
    private final Executor page = Live.executor(this);
    private final AtomicBoolean redrawing = new AtomicBoolean();
    private final Map<String, SliderField> fields = new LinkedHashMap<>();
    private final ComboBox<String> adder = new ComboBox<>("Add a slider");
    private final Div sliders = Widgets.box("w-section");
    private final Paragraph hint = Widgets.note(
            "Choose a column, a cell or a setting, and drag it. The results follow, and nothing is stored until you keep it.");
    private final Button reset = new Button("Reset", click -> fields.values().forEach(SliderField::reset));
    private final Button keep = new Button("Keep as a variant", click -> keep());
    private final Div kept = Widgets.box("w-row");
    private final Div status = Widgets.box("w-standing");
    private final LiveOutcome outcome = new LiveOutcome();
    private Address address = new Address("", Map.of());

    public WhatIfSection(OpenRun run) {
        this.run = run;
        whatIf = inquiries.whatIf(run.caller(), run.run().id(), this::redrawSoon);
        offerAddresses();
        keep.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        keep.setVisible(Beans.get(Rights.class).allows(run.caller(), run.run().team(), TeamRole.EDITOR));
        status.getElement().setAttribute("role", "status");
        add(Widgets.box(
                "w-what-if",
                Widgets.box("w-card w-panel w-beside", sliders, adder, hint, Widgets.box("w-row", keep, reset), kept),
                Widgets.box("w-section", status, outcome)));
        addDetachListener(event -> whatIf.close());
    }

    private void offerAddresses() {
        TypedRows inputs = new TypedRows(Engine.catalog(), run.inputs());
        adder.setPlaceholder("Search inputs and settings");
        adder.setManualValidation(true);
        adder.setItems(query -> {
            List<String> words =
                    List.of(StringUtils.split(query.getFilter().orElse("").toLowerCase(Locale.ROOT), " .[]=,"));
            return inputs.addresses()
                    .filter(cells -> words.stream().allMatch(cells.toLowerCase(Locale.ROOT)::contains))
                    .skip(query.getOffset())
                    .limit(query.getLimit());
        });
        adder.addCustomValueSetListener(typed -> choose(typed.getDetail()));
        adder.addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                choose(change.getValue());
            }
        });
    }

    private void choose(String cells) {
        if (addField(StringUtils.normalizeSpace(cells), run.results().units())) {
            // A typed address never became its value, so the server has nothing to clear.
            adder.clear();
            adder.getElement().executeJs("this.value = ''");
            goToFields();
        }
    }

    private boolean addField(String cells, RunUnits units) {
        try {
            Slider slider = whatIf.add(cells);
            SliderField field = new SliderField(slider, units, amount -> move(slider, amount), () -> {
                removeField(cells);
                goToFields();
            });
            fields.put(cells, field);
            sliders.add(field);
            adder.setInvalid(false);
            return true;
        } catch (RefusedException refusal) {
            adder.setErrorMessage(refusal.getMessage());
            adder.setInvalid(true);
            return false;
        }
    }

    private void removeField(String cells) {
        SliderField field = fields.remove(cells);
        if (field != null) {
            whatIf.remove(field.slider());
            sliders.remove(field);
        }
    }

    private void goToFields() {
        address.with(Address.VARY, String.join("\n", fields.keySet())).go();
    }

    @Override
    public void show(SolvedRun results, Address current) {
        address = current;
        List<String> wanted = address.get(Address.VARY).lines().toList();
        List.copyOf(fields.keySet()).stream()
                .filter(cells -> !wanted.contains(cells))
                .forEach(this::removeField);
        wanted.stream().filter(cells -> !fields.containsKey(cells)).forEach(cells -> addField(cells, results.units()));
        sliders.setVisible(!fields.isEmpty());
        hint.setVisible(fields.isEmpty());
        draw(whatIf.view());
    }

    /** Results that are merely behind are on the screen already, or about to be. */
    private void move(Slider slider, double amount) {
        whatIf.move(slider, amount);
        kept.removeAll();
        WhatIf.View view = whatIf.view();
        if (view.standing() == Standing.BEHIND) {
            mark(view);
        } else {
            redrawSoon();
        }
    }

    /** Moves and solves that come while a redraw waits its turn are served by that redraw. */
    private void redrawSoon() {
        if (redrawing.compareAndSet(false, true)) {
            page.execute(() -> {
                redrawing.set(false);
                draw(whatIf.view());
            });
        }
    }

    private void draw(WhatIf.View view) {
        SolvedRun before = view.base().map(WhatIfSection::read).orElseGet(run::results);
        outcome.show(before, view.results().map(WhatIfSection::read).orElse(before), address);
        mark(view);
    }

    private static SolvedRun read(Extrapolation results) {
        return new SolvedRun(Engine.resultCatalog(), results::size, results::column);
    }

    private void mark(WhatIf.View view) {
        List<String> moves =
                whatIf.adjustments().stream().map(Adjustment::describe).toList();
        status.removeAll();
        status.add(
                switch (view.standing()) {
                    case SOLVED ->
                        words(
                                "Equilibrium",
                                Badge.Tone.GOOD,
                                moves.isEmpty()
                                        ? "With the run's own inputs." + onOtherEngine(view)
                                        : String.join(", ", moves));
                    case BEHIND -> words("Solving…", Badge.Tone.BUSY, "These are the results of an earlier position.");
                    case ESTIMATE ->
                        words(
                                "First-order estimate",
                                Badge.Tone.WARN,
                                "No equilibrium yet: it follows the slopes and ignores limits. The solve is on its way.");
                    case UNSOLVED -> words("No answer", Badge.Tone.BAD, view.message());
                });
        outcome.getElement().setAttribute("data-standing", Address.word(view.standing()));
        outcome.setVisible(view.standing() != Standing.UNSOLVED);
        Chart.credit(
                outcome,
                run.run().fullTitle()
                        + (moves.isEmpty() ? "" : " · what if " + String.join(", ", moves))
                        + (view.standing() == Standing.SOLVED ? "" : " (not yet solved)"),
                run.fileStem() + "_what-if");
        keep.setEnabled(!moves.isEmpty() && kept.getComponentCount() == 0);
        reset.setEnabled(!moves.isEmpty());
    }

    private String onOtherEngine(WhatIf.View view) {
        return view.base().isPresent() && !run.run().version().equals(Engine.version())
                ? " Another version of Walras solved the run, so these figures may differ from its own."
                : "";
    }

    private static List<Component> words(String badge, Badge.Tone tone, String text) {
        return List.of(new Badge(badge, tone), new Span(text));
    }

    private void keep() {
        UUID id = run.run().id();
        UUID variant = inquiries.keep(run.caller(), id, whatIf);
        kept.add(new Span("Kept."), new Anchor(ScenarioLinks.to(variant), "Open the variant"));
        if (run.runs().isStale(run.caller(), id)) {
            kept.add(Widgets.note(
                    "The scenario has changed since this run, so the variant's results may differ from these."));
        }
        keep.setEnabled(false);
    }
}
