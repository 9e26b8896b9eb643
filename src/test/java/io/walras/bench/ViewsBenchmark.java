package io.walras.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.walras.runs.Markets;
import io.walras.runs.Run;
import io.walras.testing.Person;
import io.walras.testing.Shared;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.run.Reader;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Times each view from the click to the last pixel, in Chromium on the same machine, and weighs an open page.
 *
 * <pre>mvn test -Dtest=ViewsBenchmark</pre>
 */
class ViewsBenchmark {
    private static final int REPEATS = 3;
    private static final int VIEWERS = 10;

    private final Person person = Person.create("Cy");

    @Test
    void aYearOfHours() {
        Run run = Reader.run(person, Shared.layers("sweden-2018", "full-year"));
        Run taxed = Reader.run(person, Shared.layers("sweden-2018", "full-year", "carbon-100"));
        String path = "runs/" + run.id() + "?tab=";
        List<String> views = Stream.of(
                        "overview",
                        "map",
                        "map&period=h5000&place=SE3",
                        "charts&topic=prices",
                        "charts&topic=markets",
                        "charts&topic=power",
                        "charts&topic=storage",
                        "why&period=h5000",
                        "tables&table=generation",
                        "tables&table=generation&sort=-output",
                        "tables&table=generation&rows=technology&columns=node",
                        "report")
                .map(view -> path + view)
                .collect(Collectors.toCollection(ArrayList::new));
        views.add("compare?runs=" + run.id() + "," + taxed.id());
        try (Tab tab = Tab.signedIn(person).open("/runs")) {
            views.forEach(view -> report(tab, view, path + "details"));

            long before = heap();
            for (int i = 0; i < VIEWERS; i++) {
                Page viewer = tab.page().context().newPage();
                viewer.navigate(TestServer.url("/" + path + "charts&topic=power"));
                viewer.locator("walras-chart canvas[aria-label]").first().waitFor();
            }
            System.out.printf("heap for each open page of charts: %.1f MB%n", (heap() - before) / 1e6 / VIEWERS);
        }
    }

    @Test
    void twoThousandNodes() {
        Run run = Reader.run(person, List.of(Markets.ring(2000, 2)));
        String path = "runs/" + run.id() + "?tab=";
        try (Tab tab = Tab.signedIn(person).open("/runs")) {
            report(tab, path + "map", path + "details");
            Object frame = tab.page().locator("walras-map").evaluate("""
                    async map => {
                      const start = performance.now();
                      for (let frame = 0; frame < 50; frame++) {
                        // This draws the land too, as a pan does.
                        dispatchEvent(new Event('walras-theme'));
                        await new Promise(requestAnimationFrame);
                      }
                      return Math.round((performance.now() - start) / 50);
                    }""");
            System.out.println("ms to draw the map again: " + frame);
        }
    }

    /** The first time reads the columns from the database; later ones find them in the shared cache. */
    private static void report(Tab tab, String view, String from) {
        long[] millis = new long[1 + REPEATS];
        for (int i = 0; i < millis.length; i++) {
            follow(tab, from);
            millis[i] = follow(tab, view);
        }
        Arrays.sort(millis, 1, millis.length);
        System.out.printf(
                "%-60s first %5d ms, then %5d ms%n",
                view.replaceAll("[0-9a-f-]{36}", "…"), millis[0], millis[1 + REPEATS / 2]);
        assertThat(tab.page().locator("vaadin-notification-card, .w-error").count())
                .isZero();
    }

    private static long follow(Tab tab, String address) {
        Object millis = tab.page().evaluate("""
                async address => {
                  const frame = () => new Promise(requestAnimationFrame);
                  const busy = () => Object.values(Vaadin.Flow.clients).some(client => client.isActive?.());
                  const drawn = () => [...document.querySelectorAll('walras-map, walras-chart:not([hidden])')]
                      .every(element => element.scene ?? element.chart);
                  const link = Object.assign(document.createElement('a'), { href: address });
                  const start = performance.now();
                  document.body.appendChild(link).click();
                  do await frame(); while (busy() || !drawn() || location.href !== link.href);
                  await frame();
                  return Math.round(performance.now() - start);
                }""", address);
        return ((Number) millis).longValue();
    }

    private static long heap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
