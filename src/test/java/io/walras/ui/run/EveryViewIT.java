package io.walras.ui.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.Digits;
import io.walras.engine.Example;
import io.walras.runs.Run;
import io.walras.runs.Runs;
import io.walras.tables.Layer;
import io.walras.tables.ResultTable;
import io.walras.testing.Person;
import io.walras.testing.Shared;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Opens every view of real scenarios, light on a desktop and dark on a phone. With {@code -Dscreenshots} it leaves a
 * picture of each in {@code target/screenshots}.
 */
class EveryViewIT {
    private static final Person BO = Person.create("Bo");
    /** An audit takes a second or two, so each kind of view gets one. All charts are alike to it. */
    private static final Set<String> AUDITED = new HashSet<>();

    @Test
    void theExamples() {
        try (Tab tab = Tab.signedIn(BO)) {
            Example.all()
                    .forEach(example -> tour(
                            tab,
                            example.name(),
                            List.of(example.scenario(), example.variants().get(0))));
        }
    }

    @Test
    void thePublishedModels() {
        try (Tab tab = Tab.signedIn(BO)) {
            Stream.of("ethiopia-zones", "sweden-2018", "wecc-leakage")
                    .forEach(name -> tour(tab, name, Shared.layers(name)));
        }
    }

    private static void tour(Tab tab, String name, List<Layer> layers) {
        Run run = Reader.run(BO, layers);
        Reader reader = new Reader(tab.open("/runs/" + run.id()));
        for (RunTab view : RunTab.values()) {
            reader.turnTo(view.title());
            if (view == RunTab.MAP) {
                assertPricesAreThoseOfTheTable(reader, run);
            }
            if (view == RunTab.CHARTS) {
                for (String topic : tab.page().locator(".w-chips a").allTextContents()) {
                    assertThat(reader.turnTo(topic)
                                    .page()
                                    .locator("walras-chart")
                                    .count())
                            .as("%s charts of %s", topic, name)
                            .isPositive();
                    inspect(tab, view, name + "-" + topic);
                }
            } else {
                inspect(tab, view, name + "-" + Address.word(view));
            }
        }
    }

    private static void assertPricesAreThoseOfTheTable(Reader reader, Run run) {
        ResultTable all =
                TestServer.bean(Runs.class).results(BO.caller(), run.id()).slice("mean_prices", Map.of("season", ""));
        String commodity = reader.painted("title").replaceAll("\"|, mean over time", "");
        List<String> expected = IntStream.range(0, all.size())
                .filter(row -> all.labels("commodity").text(row).equalsIgnoreCase(commodity))
                .mapToObj(row -> all.labels("node").text(row) + " "
                        + Digits.fixed(all.figures("price").value(row), decimals(reader)))
                .toList();
        assertThat(reader.page().locator(".w-side tbody tr").allInnerTexts())
                .map(row -> row.replace('\t', ' '))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private static int decimals(Reader reader) {
        return Digits.decimals(Double.parseDouble(reader.painted("colour.most")));
    }

    private static void inspect(Tab tab, RunTab view, String name) {
        boolean audit = AUDITED.add(view.name());
        for (boolean phone : List.of(true, false)) {
            (phone ? tab.phone() : tab.desktop()).dark(phone);
            tab.page().waitForFunction("""
                    () => [...document.querySelectorAll('walras-map, walras-chart')].every(drawn => drawn.hidden || (drawn.scene ?? drawn.chart))
                        && [document.documentElement, document.querySelector('main')].every(box => box.scrollWidth <= box.clientWidth)""");
            assertThat(tab.page().locator("main").innerText()).as(name).doesNotContain("NaN", "null", "Infinity");
            assertThat(tab.page().locator("vaadin-notification-card, .w-error").count())
                    .as("errors on " + name)
                    .isZero();
            if (audit) {
                tab.assertAccessible();
            }
            if (System.getProperty("screenshots") != null) {
                tab.screenshot(name + (phone ? "-phone" : ""));
            }
        }
    }
}
