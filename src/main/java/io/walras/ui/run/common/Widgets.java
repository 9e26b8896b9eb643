package io.walras.ui.run.common;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.walras.analysis.SolvedRun;
import io.walras.solver.SearchProgress;
import io.walras.tables.Numbers;
import io.walras.ui.chart.Chart;
import java.util.List;
import java.util.Optional;

/** The small pieces that the sections are made of. */
public final class Widgets {
    private Widgets() {}

    public static Div box(String classNames, Component... content) {
        Div box = new Div(content);
        box.addClassNames(classNames.split(" "));
        return box;
    }

    public static Span span(String className, String text) {
        Span span = new Span(text);
        span.addClassName(className);
        return span;
    }

    public static Paragraph note(String text) {
        Paragraph note = new Paragraph(text);
        note.addClassName("w-note");
        return note;
    }

    /** How near to the best a plan in whole units is known to be. Other runs have no such gap. */
    public static Optional<Paragraph> buildGap(SolvedRun results) {
        double gap = results.measure("build_gap");
        boolean stopped = gap > Numbers.parse(results.setting("BuildGap"));
        return Optional.of(
                        note(
                                (stopped ? "The search was stopped, and this is its best plan. " : "") + "Build gap "
                                        + SearchProgress.percent(gap)
                                        + ": the share of the objective by which another plan in whole units might be better. Prices are those with the orders fixed."))
                .filter(note -> !Double.isNaN(gap));
    }

    public static Div card(String title, Component... content) {
        Div card = box("w-card w-panel", new H2(title));
        card.add(content);
        return card;
    }

    public static Div card(String title, List<Component> content) {
        return card(title, content.toArray(Component[]::new));
    }

    /** For a table that may be wider than a phone. The keyboard can scroll it too. */
    public static WideTable scrolling(String name, FigureTable wide) {
        WideTable box = new WideTable();
        box.add(wide);
        box.addClassName("w-scrolling");
        box.getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", "group")
                .setAttribute("aria-label", name);
        return box;
    }

    /** Charts, each on a card, as many abreast as fit. */
    public static Div gallery(List<Chart> charts) {
        return box(
                "w-gallery", charts.stream().map(chart -> box("w-card", chart)).toArray(Component[]::new));
    }

    public static Button quiet(Button button) {
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        return button;
    }

    public static Button printButton() {
        Button button = new Button("Print", VaadinIcon.PRINT.create());
        button.addClickListener(click -> button.getElement().executeJs("setTimeout(() => window.print())"));
        return button;
    }

    /** "Profit, EUR", or the name alone where there is no unit. */
    public static String titled(String name, String unit) {
        return unit.isBlank() ? name : name + ", " + unit.strip();
    }
}
