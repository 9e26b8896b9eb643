package io.walras.ui.run;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.walras.runs.Analyst;
import io.walras.runs.Run;
import io.walras.tables.Layer;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.workspace.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Works the pages of results as a person does, and reads back what is on the screen. */
public record Reader(Tab tab) {
    private static final int MARGIN_POINTS = 44;

    /** Uploads a scenario with its variants laid over it, runs it, and waits for the end. */
    public static Run run(Person person, List<Layer> layers) {
        Analyst analyst = Analyst.of(person);
        UUID scenario = analyst.upload(layers.get(0));
        for (Layer variant : layers.subList(1, layers.size())) {
            scenario = TestServer.bean(Scenarios.class).createVariant(person.caller(), scenario, variant);
        }
        return analyst.awaitEnd(analyst.submit(scenario, Map.of()));
    }

    public Page page() {
        return tab.page();
    }

    Locator link(String name) {
        return page().locator("main")
                .getByRole(
                        AriaRole.LINK,
                        new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Follows one of a row of links, such as a tab, and waits until it is the current one. */
    public Reader turnTo(String name) {
        Locator link = link(name).and(page().locator("nav > [aria-current]"));
        link.click();
        PlaywrightAssertions.assertThat(link).hasAttribute("aria-current", "true");
        tab.settle();
        return this;
    }

    public Reader choose(String picker, String option) {
        String before = page().url();
        tab.field(picker).click();
        page().getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
        page().waitForURL(url -> !url.equals(before));
        tab.settle();
        return this;
    }

    /** The figures of the row of a short table that begins with this text. */
    Locator row(String name) {
        return page().locator(".w-ledger tr")
                .filter(new Locator.FilterOptions()
                        .setHas(page().locator("th[scope=row]")
                                .getByText(name, new Locator.GetByTextOptions().setExact(true))))
                .first()
                .locator("td:not(:has(.w-meter)):not(:empty)");
    }

    public Locator chart(String title) {
        Locator chart = page().locator("walras-chart")
                .filter(new Locator.FilterOptions().setHasText(title))
                .first();
        chart.locator("canvas[aria-label]").waitFor();
        return chart;
    }

    /** The values that a chart draws for a series. */
    public double[] series(String title, String name) {
        Object values = chart(title)
                .evaluate("(element, name) => element.chart.data.datasets.find(set => set.label === name).data", name);
        return ((List<?>) values)
                .stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
    }

    /** Clicks on a series' point. */
    void clickPoint(String title, String name, int index) {
        click(chart(title).locator("canvas"), chart(title).evaluate("""
                (element, [name, index]) => {
                  const set = element.chart.data.datasets.findIndex(set => set.label === name);
                  const { x, y } = element.chart.getDatasetMeta(set).data[index];
                  return [x, y];
                }""", List.of(name, index)));
    }

    public Locator map() {
        page().waitForFunction("() => document.querySelector('walras-map')?.scene?.painting");
        return page().locator("walras-map");
    }

    /** Waits until the map's painting has this title. */
    public Reader mapShows(String title) {
        page().waitForFunction(
                        "title => document.querySelector('walras-map')?.scene?.painting?.title === title", title);
        return this;
    }

    /** A part of the map's painting, as JSON with numbers rounded to two decimals. */
    public String painted(String path) {
        return (String) map().evaluate("map => JSON.stringify(map.scene.painting." + path
                + ", (_, x) => typeof x === 'number' ? +x.toFixed(2) : x)");
    }

    public void clickNode(String name) {
        click(
                map(),
                map().evaluate(
                                "(map, name) => map.scene.dots.filter(dot => dot.node.name === name).flatMap(dot => [dot.x, dot.y])",
                                name));
    }

    private static void click(Locator on, Object point) {
        List<?> xy = (List<?>) point;
        on.click(new Locator.ClickOptions()
                .setPosition(((Number) xy.get(0)).doubleValue(), ((Number) xy.get(1)).doubleValue()));
    }

    String nameOfDownload(Locator link) {
        return page().waitForDownload(link::click).suggestedFilename();
    }

    /** Prints the page to {@code target/screenshots/NAME.pdf}, and gives the lines of text that lie within the side margins. */
    List<String> print(String paper, String name) throws IOException {
        page().waitForFunction("() => !document.querySelector('walras-wide-table:not(:defined)')");
        Page.PdfOptions options =
                new Page.PdfOptions().setFormat(paper).setPath(Path.of("target", "screenshots", name + ".pdf"));
        try (PDDocument pdf = Loader.loadPDF(tab.settle().page().pdf(options))) {
            PDFTextStripper stripper = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    if (letter.getEndX() <= letter.getPageWidth() - MARGIN_POINTS) {
                        super.processTextPosition(letter);
                    }
                }
            };
            stripper.setSortByPosition(true);
            return stripper.getText(pdf)
                    .lines()
                    .map(line -> line.strip().replaceAll("\\s+", " "))
                    .toList();
        }
    }

    byte[] download(Locator link) throws IOException {
        return Files.readAllBytes(page().waitForDownload(link::click).path());
    }
}
