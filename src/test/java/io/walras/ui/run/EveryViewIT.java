package io.walras.ui.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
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
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.RunTab;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Opens every view of real scenarios, by turns light on a desktop and dark on a phone.
 */
class EveryViewIT {
    private static final Person BO = Person.create("Bo");
    /** The views that are alike for all scenarios, or only repeat the others, are opened for one scenario in each look. */
    private static final Set<RunTab> OPENED_ONCE =
            Set.of(RunTab.DRIVERS, RunTab.WHAT_IF, RunTab.TABLES, RunTab.REPORT, RunTab.DETAILS);

    private final Set<RunTab> audited = new HashSet<>();

    @Test
    void lightOnADesktop() {
        try (Tab tab = Tab.signedIn(BO).open("/runs")) {
            Stream.of("tutorial", "ethiopia-grain", "nordic-power", "city-water")
                    .forEach(name -> tour(tab, name, example(name)));
            tour(tab, "wecc-leakage", Shared.layers("wecc-leakage"));
        }
    }

    @Test
    void darkOnAPhone() {
        try (Tab tab = Tab.signedIn(BO).phone().open("/runs").dark(true)) {
            Stream.of("river-basin", "western-us-carbon").forEach(name -> tour(tab, name, example(name)));
            Stream.of("ethiopia-zones", "sweden-2018").forEach(name -> tour(tab, name, Shared.layers(name)));
        }
    }

    private static List<Layer> example(String name) {
        Example example = Example.all().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        return List.of(example.scenario(), example.variants().get(0));
    }

    private void tour(Tab tab, String name, List<Layer> layers) {
        Run run = Reader.run(BO, layers);
        Reader reader = new Reader(tab.open("/runs/" + run.id()));
        for (RunTab view : RunTab.of(OpenRun.read(TestServer.bean(Runs.class).results(BO.caller(), run.id())))) {
            if (OPENED_ONCE.contains(view) && audited.contains(view)) {
                continue;
            }
            reader.turnTo(view.title());
            if (view == RunTab.MAP) {
                assertPricesAreThoseOfTheTable(reader, run);
                assertNoNameCoversAMark(reader);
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
        assertThat(reader.page().locator(".w-side table:first-of-type tbody tr").allInnerTexts())
                .map(row -> row.replace('\t', ' '))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private static void assertNoNameCoversAMark(Reader reader) {
        assertThat(reader.map().evaluate("""
                        map => map.scene.marks().filter(mark => map.names.some(name =>
                          name.left < mark.right && mark.left < name.right && name.top < mark.bottom && mark.top < name.bottom)).length""")).isEqualTo(0);
    }

    private static int decimals(Reader reader) {
        return Digits.decimals(Double.parseDouble(reader.painted("colour.most")));
    }

    /** An audit by axe-core is slow, so each kind of view gets one. */
    private void inspect(Tab tab, RunTab view, String name) {
        tab.page()
                .waitForFunction(
                        "() => !document.querySelector('.w-waiting') && [...document.querySelectorAll('walras-map, walras-chart, walras-sankey')].every(one => one.closest('[hidden]') || (one.scene ?? one.chart ?? one.shadowRoot?.querySelector('canvas[role=img]')?.ariaLabel))");
        Locator main = tab.page().locator("main");
        assertThat(
                        main.evaluate(
                                "main => Math.max(...[main, document.documentElement].map(box => box.scrollWidth - box.clientWidth))"))
                .as("pixels by which %s is too wide", name)
                .isEqualTo(0);
        assertThat(main.innerText()).as(name).doesNotContain("NaN", "null", "Infinity");
        assertThat(tab.page().locator("vaadin-notification-card, .w-error").count())
                .as("errors on " + name)
                .isZero();
        if (audited.add(view)) {
            tab.assertAccessible();
        }
    }
}
