package io.walras.ui.run.drivers;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import io.walras.access.RefusedException;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.drivers.DriverRanking;
import io.walras.analysis.drivers.DriverRanking.Group;
import io.walras.analysis.drivers.DriverRanking.Step;
import io.walras.analysis.drivers.PlacedEffects;
import io.walras.analysis.drivers.TypedRows;
import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.runs.inquiry.Inquiries;
import io.walras.ui.Beans;
import io.walras.ui.EmptyState;
import io.walras.ui.Live;
import io.walras.ui.formula.FormulaField;
import io.walras.ui.formula.FormulaScope;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Choices;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.ResultDownloads;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.map.TradeMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Asks for the drivers of the formula in the address, and shows them when they come. */
@StyleSheet("context://walras/drivers.css")
public final class DriversSection extends Section {
    private static final String STEP = "by";

    private final OpenRun run;
    private final Inquiries inquiries = Beans.get(Inquiries.class);
    private final FormulaField field;
    private final Choices steps = new Choices("The change in each input", "w-chips");
    private final Picker layer = new Picker("On the map", RankingCard.LAYER);
    private final TradeMap map = new TradeMap();
    private final Div answer = Widgets.box("w-section");
    private Address address = new Address("", Map.of());
    private AskedFormula formula = new AskedFormula("", "");
    private @Nullable CompletableFuture<Drivers> awaited;

    public DriversSection(OpenRun run) {
        this.run = run;
        field = new FormulaField("What drives", FormulaScope.ofRun(run), false);
        field.onCommit(() -> {
            String typed = field.getValue().strip();
            if (!typed.isEmpty() && !typed.equals(formula.text()) && field.check()) {
                address.driving(typed).with(STEP, address.get(STEP)).go();
            }
        });
        add(Widgets.box("w-card", field), answer);
        addDetachListener(event -> withdraw());
    }

    @Override
    public void show(SolvedRun results, Address current) {
        address = current;
        AskedFormula wanted =
                AskedFormula.of(address.get(Address.FORMULA), new TypedRows(Engine.catalog(), run.inputs()));
        if (wanted.equals(formula) && awaited != null) {
            return;
        }
        formula = wanted;
        field.setValue(formula.text());
        withdraw();
        CompletableFuture<Drivers> reply =
                inquiries.drivers(run.caller(), run.run().id(), formula.text());
        awaited = reply;
        if (reply.isDone()) {
            arrive(reply);
        } else {
            await();
            var unused = reply.whenCompleteAsync((drivers, failure) -> arrive(reply), Live.executor(this));
        }
    }

    private void withdraw() {
        if (awaited != null) {
            awaited.cancel(false);
            awaited = null;
        }
    }

    private void await() {
        ProgressBar bar = new ProgressBar();
        bar.setIndeterminate(true);
        bar.getElement().setAttribute("aria-label", "Solving");
        answer.removeAll();
        answer.add(
                Widgets.box("w-card w-panel w-waiting", new Span("Solving the run again, with its derivatives…"), bar));
    }

    private void arrive(CompletableFuture<Drivers> reply) {
        if (reply != awaited) {
            return;
        }
        // The service keeps recent answers for all who look, so the page need not.
        awaited = null;
        answer.removeAll();
        try {
            draw(reply.join());
        } catch (CompletionException failure) {
            if (!(failure.getCause() instanceof RefusedException refusal)) {
                throw failure;
            }
            answer.add(new EmptyState("There are no drivers to show", refusal.getMessage()));
        }
    }

    private void draw(Drivers drivers) {
        SolvedRun results = run.results();
        String unit = formula.unit(results);
        DriverNotes.on(run, formula.text(), drivers, unit)
                .forEach(note -> answer.add(Widgets.box("w-notice", new Span(note))));
        if (Double.isNaN(drivers.value())) {
            return;
        }
        Step step = address.option(STEP, List.of(Step.values()));
        steps.show(
                List.of(Step.values()),
                step,
                RankingCard::title,
                other -> address.with(STEP, other).with(RankingCard.PAGE, ""));
        DriverRanking ranking = new DriverRanking(drivers.table(), drivers.value(), step);
        TypedRows inputs = new TypedRows(Engine.catalog(), run.inputs());
        String shown = formula.text();
        Div cards = Widgets.box(
                "w-drivers", new RankingCard(run, address, inputs, results.units(), step, unit).of(ranking));
        mapCard(results, ranking, inputs, step, unit).ifPresent(cards::add);
        answer.add(
                Widgets.box(
                        "w-controls",
                        steps,
                        ResultDownloads.csv(
                                run,
                                "drivers",
                                () -> inquiries
                                        .drivers(run.caller(), run.run().id(), shown)
                                        .join()
                                        .table())),
                cards);
    }

    private Optional<Component> mapCard(
            SolvedRun results, DriverRanking ranking, TypedRows inputs, Step step, String unit) {
        List<String> placed = ranking.groups().stream()
                .filter(group -> PlacedEffects.fit(group, inputs))
                .map(Group::name)
                .toList();
        if (placed.isEmpty() || results.rows("nodes").size() < 2) {
            return Optional.empty();
        }
        String name = layer.show(address, placed, address.choice(RankingCard.GROUP, placed));
        PlacedEffects effects = PlacedEffects.of(ranking.group(name).orElseThrow(), inputs, results);
        map.showEffects(results, RankingCard.title(step) + " in " + name, unit, effects.atNodes(), effects.onLinks());
        return Optional.of(Widgets.box(
                "w-section w-beside",
                Widgets.box("w-controls", layer),
                map,
                Widgets.note(
                        effects.isEmpty()
                                ? "None of these cells has an effect at a node or on a link. Choose another column."
                                : "A place shows the effect of that change in all of its cells.")));
    }
}
