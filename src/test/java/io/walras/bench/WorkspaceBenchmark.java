package io.walras.bench;

import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import io.walras.access.TeamRole;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.testing.AppProcess;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.scenario.sheet.SheetDriver;
import io.walras.workspace.Scenarios;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Times editing in a real browser, from the click or key press until the result is drawn:
 * {@code mvn test -Dtest=WorkspaceBenchmark}. Each round has a new scenario, so its first opening reads the database.
 */
class WorkspaceBenchmark {
    private static final int ROWS = 100_000;
    private static final int PASTED = 5_000;
    private static final int DEPTH = 20;
    private static final int CELLS = 10;
    private static final int ROUNDS = 3;

    private final Person ada = Person.create("Ada");
    private final Scenarios scenarios = TestServer.bean(Scenarios.class);
    private final Map<String, List<Double>> times = new LinkedHashMap<>();

    @Test
    void edit() {
        try (Tab tab = Tab.signedIn(ada)) {
            round(tab);
            times.clear();
            for (int round = 0; round < ROUNDS; round++) {
                round(tab);
            }
            watch(tab);
        }
        System.out.printf(Locale.ROOT, "%n%-44s %9s %9s %5s%n", "", "median", "slowest", "n");
        times.forEach((what, millis) -> {
            List<Double> sorted = millis.stream().sorted().toList();
            System.out.printf(
                    Locale.ROOT,
                    "%-44s %6.0f ms %6.0f ms %5d%n",
                    what,
                    sorted.get(sorted.size() / 2),
                    sorted.get(sorted.size() - 1),
                    sorted.size());
        });
    }

    private void round(Tab tab) {
        UUID root = scenarios.create(ada.caller(), ada.team(), grid());
        UUID deep = root;
        for (int depth = 1; depth <= DEPTH; depth++) {
            deep = scenarios.createVariant(ada.caller(), deep, variant("Depth " + depth, dearer(depth)));
        }
        open(tab, root, "open, read from the database");
        open(tab, root, "open again");
        open(tab, deep, "open a variant " + DEPTH + " deep");
        open(tab, deep, "open that variant again");
        SheetDriver sheet = SheetDriver.open(tab, root, "plants").click("2", "plant");
        tab.shows("Ready");
        time(
                "jump to the last row",
                () -> awaitCell(sheet.press("ControlOrMeta+ArrowDown"), ROWS + 1, "plant", "p" + (ROWS - 1)));
        sheet.click(Integer.toString(ROWS - CELLS), "cost");
        for (int cell = 0; cell < CELLS; cell++) {
            sheet.type("7.5");
            time("save a cell", () -> sheet.press("Enter").saved());
        }
        paste(sheet, root);
    }

    /** From the list of scenarios. */
    private void open(Tab tab, UUID scenario, String what) {
        Locator link = tab.open("/").page().locator("a[href$='" + scenario + "']");
        link.evaluate("link => link.search = 'table=plants'");
        Locator aimed = tab.page().locator("a[href*='" + scenario + "']");
        time(what, () -> {
            aimed.dispatchEvent("click");
            awaitCell(new SheetDriver(tab), 2, "plant", "p0");
        });
        tab.shows("Ready");
    }

    private void paste(SheetDriver sheet, UUID scenario) {
        String block = IntStream.range(0, PASTED)
                .mapToObj(n -> "new" + n + "\tn" + n % 500)
                .collect(Collectors.joining("\n"));
        sheet.press("ControlOrMeta+Home").click("2", "plant");
        List<Layer> before = scenarios.open(ada.caller(), scenario).layers();
        time(
                "paste 5,000 rows",
                () -> awaitCell(sheet.paste(block), 2, "plant", "new0").saved());
        time(
                "undo the paste",
                () -> awaitCell(sheet.press("ControlOrMeta+z"), 2, "plant", "p0")
                        .saved());
        assertThat(scenarios.open(ada.caller(), scenario).layers().equals(before))
                .as("all is undone")
                .isTrue();
    }

    private void watch(Tab tab) {
        UUID scenario = scenarios.create(ada.caller(), ada.team(), grid());
        Person ben = Person.create("Ben").join(ada.team(), TeamRole.VIEWER);
        Map<String, String> environment = new HashMap<>(TestServer.database().environment());
        environment.put("WALRAS_WORKERS", "0");
        try (AppProcess second = AppProcess.start(environment);
                Tab other = Tab.on(second.origin()).signIn(ben.username(), Person.PASSWORD)) {
            SheetDriver his = SheetDriver.open(other, scenario, "plants");
            SheetDriver hers = SheetDriver.open(tab, scenario, "plants").click("2", "cost");
            other.shows("Ready");
            for (int row = 2; row < 2 + CELLS; row++) {
                int edited = row;
                hers.type("7.5");
                time("an edit shows through another process", () -> {
                    hers.press("Enter");
                    awaitCell(his, edited, "cost", "7.5");
                });
            }
        }
    }

    /** Looks at every frame, where Playwright's assertions would look ever less often. */
    private static SheetDriver awaitCell(SheetDriver sheet, int row, String column, String text) {
        sheet.page()
                .waitForFunction(
                        "([cell, text]) => document.querySelector(cell)?.textContent === text",
                        List.of("walras-sheet [data-row='" + row + "'] [data-column='" + column + "']", text));
        return sheet;
    }

    private void time(String what, Runnable action) {
        long start = System.nanoTime();
        action.run();
        times.computeIfAbsent(what, unused -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
    }

    private static Layer grid() {
        return variant(
                "Grid",
                sheet("commodities", "commodity,kind", "power,electricity"),
                Sheet.of(
                        "nodes",
                        List.of("node"),
                        IntStream.range(0, 500).mapToObj(n -> List.of("n" + n)).toList()),
                Sheet.of(
                        "plants",
                        List.of("plant", "node", "capacity", "cost", "emissions"),
                        IntStream.range(0, ROWS)
                                .mapToObj(n ->
                                        List.of("p" + n, "n" + n % 500, 10 + n % 997 + "", 20 + n % 89 + ".25", "0.43"))
                                .toList()));
    }

    /** A hundred plants at another cost. */
    private static Sheet dearer(int depth) {
        return Sheet.of(
                "plants",
                List.of("plant", "cost"),
                IntStream.range(0, 100)
                        .mapToObj(n -> List.of("p" + (n * 997 + depth), 100 + depth + ""))
                        .toList());
    }
}
