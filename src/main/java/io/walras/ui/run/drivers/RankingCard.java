package io.walras.ui.run.drivers;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.walras.analysis.Digits;
import io.walras.analysis.RunUnits;
import io.walras.analysis.Wording;
import io.walras.analysis.drivers.DriverRanking;
import io.walras.analysis.drivers.DriverRanking.Driver;
import io.walras.analysis.drivers.DriverRanking.Group;
import io.walras.analysis.drivers.DriverRanking.Step;
import io.walras.analysis.drivers.TypedRows;
import io.walras.ui.Badge;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Meter;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.scenario.common.ScenarioLinks;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Bars for the effect of each input cell: the first few of the leading columns, or a page of all the cells of one.
 *
 * @param unit the formula's
 */
record RankingCard(OpenRun run, Address address, TypedRows inputs, RunUnits units, Step step, String unit) {
    static final String GROUP = "column";
    static final String PAGE = "page";
    static final String LAYER = "layer";

    private static final int MOST_GROUPS = 10;
    private static final int FIRST_CELLS = 3;
    private static final int PAGE_SIZE = 50;

    static String title(Step step) {
        return step == Step.PERCENT ? "1% more" : "One unit more";
    }

    Component of(DriverRanking ranking) {
        Div card = ranking.group(address.get(GROUP)).map(this::oneColumn).orElseGet(() -> allColumns(ranking.groups()));
        card.add(
                Widgets.note(
                        "These are slopes, which hold for small changes. At a kink a limit is just at the point of binding, so"
                                + " less and more may act differently. A blank cell has no slope here: type its number in the scenario, or try it under What if."));
        return card;
    }

    private Div allColumns(List<Group> groups) {
        List<Group> acting =
                groups.stream().filter(group -> !group.acting().isEmpty()).toList();
        List<Group> leading = acting.subList(0, Math.min(MOST_GROUPS, acting.size()));
        FigureTable ledger = ledger();
        Meter shared = Meter.over(leading.stream().flatMapToDouble(this::effects));
        for (Group group : leading) {
            // One unit means something else in each column, so only percentages share a scale.
            Meter meter = step == Step.PERCENT ? shared : Meter.over(effects(group));
            heading(ledger, group, meter);
            group.acting().stream().limit(FIRST_CELLS).forEach(driver -> row(ledger, driver, meter));
        }
        Div card = Widgets.card(
                "The inputs that matter most",
                leading.isEmpty()
                        ? Widgets.note("No input changes it by this step.")
                        : Widgets.scrolling("Drivers", ledger));
        card.add(links("Smaller effects: ", acting.subList(leading.size(), acting.size())));
        card.add(links(
                "No effect: ",
                groups.stream().filter(group -> group.acting().isEmpty()).toList()));
        return card;
    }

    private Div oneColumn(Group group) {
        int size = group.drivers().size();
        int page = Math.max(1, Math.min((size - 1) / PAGE_SIZE + 1, NumberUtils.toInt(address.get(PAGE))));
        int from = (page - 1) * PAGE_SIZE;
        int to = Math.min(size, from + PAGE_SIZE);
        FigureTable ledger = ledger();
        Meter meter = Meter.over(group.drivers().stream().mapToDouble(Driver::effect));
        group.drivers().subList(from, to).forEach(driver -> row(ledger, driver, meter));
        Div pages = Widgets.box(
                "w-row",
                Widgets.note(Digits.of(from + 1) + " to " + Digits.of(to) + " of " + Wording.count(size, "cell")));
        if (from > 0) {
            pages.add(address.with(PAGE, Integer.toString(page - 1)).link("Previous"));
        }
        if (to < size) {
            pages.add(address.with(PAGE, Integer.toString(page + 1)).link("Next"));
        }
        return Widgets.box(
                "w-card w-panel",
                Widgets.box("w-panel-head", new H2(group.name()), to("").link("All columns")),
                Widgets.scrolling("Drivers", ledger),
                pages);
    }

    private FigureTable ledger() {
        FigureTable ledger =
                new FigureTable("Input", "Size", Widgets.titled("Effect", unit), "Elasticity", "Value", "Try");
        ledger.addClassName("w-ranking");
        return ledger;
    }

    private boolean hasTotal(Group group) {
        return step == Step.PERCENT && !group.isSettings();
    }

    private DoubleStream effects(Group group) {
        return DoubleStream.concat(
                group.drivers().stream().limit(FIRST_CELLS).mapToDouble(Driver::effect),
                hasTotal(group) ? DoubleStream.of(group.effect()) : DoubleStream.empty());
    }

    private void heading(FigureTable ledger, Group group, Meter meter) {
        Span name = new Span(
                to(group.name()).link(group.name()),
                Widgets.span("w-aside", Wording.count(group.drivers().size(), "cell")));
        double elasticity = group.drivers().stream()
                .mapToDouble(Driver::elasticity)
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
        boolean total = hasTotal(group);
        NativeTableRow row = ledger.row(
                name,
                total ? meter.bar(group.effect()) : new Text(""),
                new Text(total ? effect(group.effect()) : ""),
                new Text(total ? elasticity(elasticity) : ""),
                new Text(""),
                group.isSettings() ? new Text("") : whatIf(group.name()));
        row.addClassName("w-total");
    }

    private void row(FigureTable ledger, Driver driver, Meter meter) {
        String name = inputs.describe(driver);
        String cell = ScenarioLinks.to(run.run().scenario(), driver.cell());
        Span label = new Span(new Anchor(cell, name));
        if (driver.kink()) {
            label.add(new Badge("kink", Badge.Tone.WARN));
        }
        Anchor bar = new Anchor(cell, meter.bar(Double.isNaN(driver.effect()) ? 0 : driver.effect()));
        bar.setAriaLabel("Open the cell of " + name);
        bar.setTabIndex(-1);
        ledger.row(
                label,
                bar,
                new Text(effect(driver.effect())),
                new Text(elasticity(driver.elasticity())),
                Double.isNaN(driver.value())
                        ? Widgets.span("w-muted", "a series")
                        : new Span(
                                new Text(Digits.compact(driver.value()) + " "),
                                Widgets.span("w-muted", inputs.unit(driver, units))),
                whatIf(inputs.address(driver)));
    }

    private static String effect(double effect) {
        return Digits.signed(Digits.compact(effect));
    }

    private static String elasticity(double elasticity) {
        return Digits.fixed(elasticity, Math.max(0, Math.min(6, Digits.decimals(elasticity) - 1)));
    }

    private Component whatIf(String cells) {
        Anchor link = address.varying(cells).link("What if");
        link.setAriaLabel("What if " + cells);
        return link;
    }

    private List<Component> links(String lead, List<Group> groups) {
        Paragraph list = Widgets.note(lead);
        for (int k = 0; k < groups.size(); k++) {
            String name = groups.get(k).name();
            list.add(to(name).link(name), new Text(k + 1 < groups.size() ? ", " : "."));
        }
        return groups.isEmpty() ? List.of() : List.of(list);
    }

    private Address to(String group) {
        return address.with(GROUP, group).with(PAGE, "").with(LAYER, "");
    }
}
