package io.walras.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.NumberField;
import io.walras.analysis.Digits;
import io.walras.analysis.Wording;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.runs.Study;
import io.walras.study.SamplePlan;
import io.walras.study.sample.Fan;
import io.walras.study.sample.Influence;
import io.walras.study.sample.Sample;
import io.walras.study.sample.Spread;
import io.walras.tables.Numbers;
import io.walras.ui.EmptyState;
import io.walras.ui.Live;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Magnitude;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The spread of a sample's outcomes, or of their difference from another's. The address holds what is chosen. */
final class SampleReport extends Div {
    /** The key of the address that names the sample to subtract. */
    static final String BASE = "minus";

    private static final String MEASURE = "outcome";
    private static final String THRESHOLD = "above";
    private static final String PATH = "path";

    private final transient OpenStudy open;
    private final Picker measure = new Picker("Outcome", MEASURE);
    private final NumberField threshold = new NumberField("Threshold");
    private final ComboBox<Study> base = new ComboBox<>("Difference from");
    private final Picker path = new Picker("Over time", PATH);
    private final Paragraph count = new Paragraph();
    private final Div outcome = Widgets.box("w-section");
    private final Div fan = new Div();
    private final Div table = new Div();
    private transient List<Study> pairs = List.of();
    private Address address = new Address("", Map.of());
    private double divisor = 1;

    SampleReport(OpenStudy open) {
        this.open = open;
        addClassNames("w-section", "w-sample");

        threshold.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                address.with(
                                THRESHOLD,
                                threshold
                                        .getOptionalValue()
                                        .map(typed -> Numbers.format(typed * divisor) + " " + measure.getValue())
                                        .orElse(""))
                        .go();
            }
        });
        base.setPlaceholder("No other sample");
        base.setClearButtonVisible(true);
        base.setItemLabelGenerator(other -> other.scenarioName() + " · " + other.name());
        base.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                address.with(
                                BASE,
                                base.getOptionalValue()
                                        .map(other -> other.id().toString())
                                        .orElse(""))
                        .with(THRESHOLD, "")
                        .go();
            }
        });
        count.getElement().setAttribute("role", "status");
        add(
                Widgets.box("w-controls", measure, threshold, base),
                count,
                outcome,
                Widgets.box("w-controls", path),
                fan,
                table);
        Live.refresh(this, Runs.channel(open.study().team()), () -> {
            if (!solvedPairs().equals(pairs)) {
                show(address);
            }
        });
    }

    void show(Address view) {
        address = view;
        Optional<Study> other = chooseBase();
        SampleFigures figures = read(other);
        count.setText(describe(figures.sample(), other));
        Stream.of(outcome, fan, table).forEach(Div::removeAll);
        List<String> measures = figures.measures();
        Map<String, String> titles = measures.stream().collect(Collectors.toMap(name -> name, figures::title));
        measure.setItemLabelGenerator(name -> titles.getOrDefault(name, name));
        String chosen = measure.show(view, measures);
        threshold.setVisible(false);
        if (figures.sample().solved() > 0 && !chosen.isEmpty()) {
            showOutcome(figures, chosen);
            table.add(Widgets.card(
                    figures.isDifference() ? "The difference in every outcome" : "Every outcome",
                    Widgets.scrolling("The spread of every outcome", spreads(figures)),
                    downloads(other)));
        }
        String overTime = path.show(view, figures.paths());
        if (!overTime.isEmpty()) {
            Fan paths = figures.fan(overTime);
            fan.add(Widgets.box(
                    "w-card", new Chart(SamplePlots.fan(headed(figures, overTime), figures.unit(paths), paths))));
        }
    }

    /** Only whole samples pair draw by draw. */
    private List<Study> solvedPairs() {
        return open.studies().pairedWith(open.caller(), open.study().id()).stream()
                .filter(other ->
                        other.status() == RunStatus.SOLVED && open.study().status() == RunStatus.SOLVED)
                .toList();
    }

    private Optional<Study> chooseBase() {
        List<Study> now = solvedPairs();
        if (!now.equals(pairs)) {
            pairs = now;
            base.setItems(now);
        }
        Optional<Study> chosen = pairs.stream()
                .filter(other -> other.id().toString().equals(address.get(BASE)))
                .findFirst();
        base.setValue(chosen.orElse(null));
        base.setVisible(!pairs.isEmpty());
        return chosen;
    }

    private SampleFigures read(Optional<Study> other) {
        return new SampleFigures(
                open.results(),
                other.map(study -> open.of(study).results()),
                ((SamplePlan) open.study().plan()).draws());
    }

    private String describe(Sample sample, Optional<Study> other) {
        String failure =
                open.study().status() == RunStatus.SOLVED ? open.study().message() : "";
        String pairing = other.map(study -> "Every figure is " + open.study().scenarioName() + " less "
                        + study.scenarioName() + ", draw by draw. ")
                .orElse(
                        address.get(BASE).isEmpty()
                                ? ""
                                : open.isVisited()
                                        ? "This link opens one sample, and not its difference from another. "
                                        : "The difference shows once both samples are complete. ");
        return pairing + sample.describe() + (failure.isEmpty() ? "" : " " + failure);
    }

    private void showOutcome(SampleFigures figures, String name) {
        Spread spread = new Spread(figures.sample().values(name));
        Magnitude scale = scale(spread, figures.unit(name));
        String title = headed(figures, figures.title(name));
        if (!spread.varies()) {
            outcome.add(new EmptyState(
                    spread.size() == 0
                            ? title + " is blank in every draw"
                            : title + " is " + (scale.format(spread.mean()) + " " + scale.unit()).strip()
                                    + " in every draw",
                    "The uncertain inputs do not move it. Choose another outcome."));
            return;
        }
        double limit = chooseThreshold(name, figures.isDifference() ? 0 : spread.percentile(50), scale);
        outcome.add(Widgets.box(
                "w-figures",
                figure("Mean", scale.format(spread.mean()), scale.unit()),
                figure(
                        "9 draws in 10",
                        scale.format(spread.percentile(5)) + " to " + scale.format(spread.percentile(95)),
                        scale.unit()),
                figure(
                        "Chance of more than " + Digits.of(limit / scale.divisor()),
                        Digits.percent(spread.chanceAbove(limit)),
                        "of " + Wording.count(spread.size(), "draw"))));
        List<Chart> charts = new ArrayList<>(List.of(new Chart(SamplePlots.histogram(title, spread, scale, limit))));
        List<Influence> influences = Influence.on(figures.sample(), name);
        if (!influences.isEmpty()) {
            charts.add(new Chart(SamplePlots.influences(influences)));
        }
        outcome.add(Widgets.gallery(charts));
    }

    /** The address names the outcome with its threshold, which holds for no other. */
    private double chooseThreshold(String name, double fallback, Magnitude scale) {
        String[] parts = address.get(THRESHOLD).split(" ", 2);
        double asked = parts.length == 2 && parts[1].equals(name) ? Numbers.parse(parts[0]) : Double.NaN;
        divisor = scale.divisor();
        double limit = Double.isFinite(asked) ? asked : Numbers.parse(Numbers.brief(fallback / divisor)) * divisor;
        threshold.setLabel(Widgets.titled("Threshold", scale.unit()));
        threshold.setValue(Numbers.parse(Numbers.format(limit / divisor)));
        threshold.setVisible(true);
        return limit;
    }

    private static String headed(SampleFigures figures, String title) {
        return figures.isDifference() ? title + ", the difference" : title;
    }

    private static Magnitude scale(Spread spread, String unit) {
        return Magnitude.upTo(Math.max(Math.abs(spread.percentile(5)), Math.abs(spread.percentile(95))), unit);
    }

    private static Div figure(String name, String value, String unit) {
        return Widgets.box(
                "w-card w-figure",
                Widgets.span("w-figure-name", name),
                Widgets.span("w-figure-value", value),
                Widgets.span("w-figure-unit", unit));
    }

    private FigureTable spreads(SampleFigures figures) {
        FigureTable rows = new FigureTable("Outcome", "Mean", "Standard deviation", "5%", "Median", "95%");
        for (String name : figures.measures()) {
            Spread spread = new Spread(figures.sample().values(name));
            Magnitude scale = scale(spread, figures.unit(name));
            rows.row(
                    address.with(MEASURE, name).link(Widgets.titled(figures.title(name), scale.unit())),
                    DoubleStream.of(
                                    spread.mean(),
                                    spread.sd(),
                                    spread.percentile(5),
                                    spread.percentile(50),
                                    spread.percentile(95))
                            .mapToObj(value -> new Text(scale.format(value)))
                            .toArray(Component[]::new));
        }
        return rows;
    }

    private Div downloads(Optional<Study> other) {
        return Widgets.box("w-row", open.download("Draws, outcomes and spread", () -> {
            Sample sample = read(other).sample();
            return List.of(sample.draws(), sample.outcomes(), sample.spread());
        }));
    }
}
