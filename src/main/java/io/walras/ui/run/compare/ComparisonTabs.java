package io.walras.ui.run.compare;

import com.vaadin.flow.component.html.Div;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Choices;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.gains.GainsSection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pages of a comparison. Each stays while its tab does, so that its controls keep their state. */
final class ComparisonTabs extends Div {
    private enum Page {
        SUMMARY("Summary"),
        GAINS("Who gains?"),
        REPORT("Report");

        private final String title;

        Page(String title) {
            this.title = title;
        }
    }

    private record Shown(Page page, List<String> letters) {}

    private final List<OpenRun> runs;
    private final List<String> letters;
    private final Choices tabs = new Choices("Views of the comparison", "w-tabs");
    private final Choices others = new Choices("Run to compare with the baseline", "w-chips");
    private final Div body = Widgets.box("w-section");
    private final List<Consumer<Address>> parts = new ArrayList<>();
    private @Nullable Shown shown;

    ComparisonTabs(List<OpenRun> runs) {
        this.runs = runs;
        letters =
                IntStream.range(1, runs.size()).mapToObj(RunComparison::letter).toList();
        addClassName("w-section");
        add(tabs, Widgets.box("w-controls", others), body);
    }

    void show(Address address) {
        List<Page> pages = List.of(Page.values());
        Page page = address.option(Address.TAB, pages);
        tabs.show(pages, page, one -> one.title, one -> address.with(Address.TAB, one));
        String letter = address.choice(RunComparison.WITH, letters);
        others.show(letters, letter, other -> other + " against A", other -> address.with(RunComparison.WITH, other));
        others.setVisible(page == Page.GAINS && letters.size() > 1);
        Shown wanted = new Shown(
                page,
                switch (page) {
                    case SUMMARY -> List.of();
                    case GAINS -> List.of(letter);
                    case REPORT -> letters;
                });
        if (!wanted.equals(shown)) {
            shown = wanted;
            build(wanted);
        }
        parts.forEach(part -> part.accept(address));
    }

    private void build(Shown wanted) {
        body.removeAll();
        parts.clear();
        body.setClassName("w-report", wanted.page == Page.REPORT);
        if (wanted.page != Page.GAINS) {
            RunComparison summary = new RunComparison(runs);
            body.add(summary);
            parts.add(summary::show);
        }
        for (String letter : wanted.letters) {
            GainsSection gains = new GainsSection(runs.get(0), runs.get(letters.indexOf(letter) + 1), letter);
            body.add(gains);
            parts.add(gains::show);
        }
    }
}
