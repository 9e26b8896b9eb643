package io.walras.ui.run.compare;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.runs.Run;
import io.walras.runs.RunFilter;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.ui.CurrentCaller;
import io.walras.ui.EmptyState;
import io.walras.ui.Links;
import io.walras.ui.Live;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import io.walras.ui.TimeLabel;
import io.walras.ui.chart.Chart;
import io.walras.ui.queue.RunBadge;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Widgets;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs side by side, each against the first. */
@Route(value = "compare", layout = MainLayout.class)
@PageTitle("Compare runs")
@PermitAll
@StyleSheet("context://walras/run.css")
@StyleSheet("context://walras/run-views.css")
@StyleSheet("context://walras/run-print.css")
public final class CompareView extends Div implements BeforeEnterObserver {
    private static final String RUNS = "runs";
    private static final int MOST_RUNS = 8;
    private static final int MOST_OFFERED = 200;

    private final Runs runs;
    private final Div chosen = Widgets.box("w-row w-compared");
    private final Div body = Widgets.box("w-section");
    private final List<Registration> live = new ArrayList<>();
    private Address address = of(List.of());
    private @Nullable List<OpenRun> compared;
    private @Nullable ComparisonTabs comparison;

    CompareView(Runs runs) {
        this.runs = runs;
        addClassNames("w-page", "w-results");
        PageHeader header = new PageHeader("Compare runs")
                .crumb("Runs", "runs")
                .actions(Widgets.printButton(), Links.copyButton("Copy link", () -> Links.absolute(address.url())));
        add(header, chosen, body);
    }

    public static Address of(List<UUID> ids) {
        return comparing(new Address("compare", Map.of()), ids);
    }

    private static Address comparing(Address view, List<UUID> ids) {
        return view.with(RUNS, ids.stream().map(UUID::toString).collect(Collectors.joining(",")));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        address = Address.of(event.getLocation());
        show();
    }

    private void show() {
        Caller caller = CurrentCaller.get();
        List<String> ids = Stream.of(address.get(RUNS).split(","))
                .filter(id -> !id.isBlank())
                .distinct()
                .toList();
        if (ids.size() > MOST_RUNS) {
            throw new RefusedException("At most " + MOST_RUNS + " runs fit side by side. For more, use a sweep.");
        }
        List<OpenRun> now = ids.stream().map(id -> OpenRun.of(runs, caller, id)).toList();
        if (!now.equals(compared)) {
            compared = now;
            start(caller, now);
        }
        if (comparison != null) {
            comparison.show(address);
        }
    }

    private void start(Caller caller, List<OpenRun> now) {
        live.forEach(Registration::remove);
        live.clear();
        now.forEach(open -> live.add(Live.refresh(this, Runs.channel(open.run().id()), this::show)));
        List<UUID> ids = now.stream().map(open -> open.run().id()).toList();
        List<OpenRun> solved = now.stream().filter(OpenRun::isSolved).toList();
        Chart.credit(
                this,
                IntStream.range(0, solved.size())
                        .mapToObj(i -> RunComparison.letter(i) + ": "
                                + solved.get(i).run().fullTitle())
                        .collect(Collectors.joining("; ")),
                solved.isEmpty() ? "" : solved.get(0).fileStem() + "_compared");
        chosen.removeAll();
        now.forEach(open -> chosen.add(chip(open, solved.indexOf(open), ids)));
        if (ids.size() < MOST_RUNS) {
            chosen.add(adder(caller, ids));
        }
        comparison = solved.size() < 2 ? null : new ComparisonTabs(solved);
        body.removeAll();
        body.add(
                comparison != null
                        ? comparison
                        : new EmptyState(
                                "Choose two solved runs or more", "Add a run above. Each is compared with the first."));
    }

    /** A run that is not solved has no position. */
    private Component chip(OpenRun open, int position, List<UUID> ids) {
        Run run = open.run();
        Div chip = Widgets.box(
                "w-card w-row",
                position < 0 ? RunBadge.of(run) : Widgets.span("w-letter", RunComparison.letter(position)),
                new Anchor("runs/" + run.id(), run.fullTitle()));
        List<UUID> others = ids.stream().filter(id -> !id.equals(run.id())).toList();
        if (position == 0) {
            chip.add(Widgets.span("w-aside", "baseline"));
        } else if (position > 0) {
            List<UUID> reordered =
                    Stream.concat(Stream.of(run.id()), others.stream()).toList();
            chip.add(button(VaadinIcon.ANGLE_DOUBLE_LEFT, "Make " + run.title() + " the baseline", reordered));
        }
        chip.add(button(VaadinIcon.CLOSE_SMALL, "Leave out " + run.title(), others));
        return chip;
    }

    private Button button(VaadinIcon icon, String label, List<UUID> ids) {
        Button button =
                new Button(icon.create(), click -> comparing(address, ids).go());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE, ButtonVariant.LUMO_ICON);
        button.addClassName("w-screen-only");
        button.setAriaLabel(label);
        button.getElement().setAttribute("title", label);
        return button;
    }

    private Component adder(Caller caller, List<UUID> ids) {
        ComboBox<Run> adder = new ComboBox<>();
        adder.setAriaLabel("Add a run");
        adder.setPlaceholder("Add a run");
        adder.addClassNames("w-adder", "w-screen-only");
        adder.getStyle().set("--vaadin-combo-box-overlay-width", "26rem");
        adder.setItemLabelGenerator(Run::fullTitle);
        adder.setRenderer(new ComponentRenderer<>(run -> new Div(
                new Div(run.fullTitle()),
                Widgets.box("w-muted", new Text(run.author() + ", "), new TimeLabel(run.createdAt())))));
        adder.setItems(runs.list(caller, RunFilter.all().withStatus(RunStatus.SOLVED), 0, MOST_OFFERED).stream()
                .filter(run -> !ids.contains(run.id()))
                .toList());
        adder.addValueChangeListener(change -> adder.getOptionalValue()
                .ifPresent(run -> comparing(
                                address,
                                Stream.concat(ids.stream(), Stream.of(run.id())).toList())
                        .go()));
        return adder;
    }
}
