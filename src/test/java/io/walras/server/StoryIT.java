package io.walras.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import io.walras.testing.ApiClient;
import io.walras.testing.AppProcess;
import io.walras.testing.Homes;
import io.walras.testing.Person;
import io.walras.testing.Shared;
import io.walras.testing.Tab;
import io.walras.ui.run.Reader;
import io.walras.ui.scenario.sheet.SheetDriver;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A team's first day, on a process of its own with a new home, with nothing but a browser. */
class StoryIT {
    private static final String SCENARIO = "Ethiopia, 11 regions";

    private final Path study = Shared.path("cases/ethiopia-regions");
    private final String home = Homes.create().toString();

    @TempDir
    Path folder;

    @Test
    void aStudyIsUploadedRunAndSharedAndOutlivesAKill() throws IOException {
        try (AppProcess app = AppProcess.start(Map.of("WALRAS_HOME", home))) {
            String port = Integer.toString(URI.create(app.origin()).getPort());
            String link;
            try (Tab ada = Tab.on(app.origin())) {
                createAccount(ada.open(setUpLink(app)), "ada");
                upload(ada);
                lookThroughTheTables(ada);
                runWithCappedRoads(ada);
                seeTheMap(ada);
                new Reader(ada).turnTo("Charts").choose("Place", "AddisAbaba");
                seeThePrices(ada);
                ada.button("Copy link").click();
                link = ada.shows("Copied.").clipboard();
                addTeammate(ada);
            }
            followAsTeammate(link).close();
            aSecondWalrasIsTurnedAway(port);

            app.kill();

            try (AppProcess again =
                    AppProcess.start(Map.of("WALRAS_HOME", home, "WALRAS_PORT", port, "WALRAS_WARM_UP_SECONDS", "1"))) {
                assertThat(again.awaitReady().output())
                        .containsSubsequence("Warmed up on", "ready at")
                        .doesNotContain("/join/", "WARN", "ERROR");
                assertThat(ApiClient.signIn(again.origin(), "ada", Person.PASSWORD)
                                .get("/scenarios")
                                .expect(200)
                                .json())
                        .hasSize(1);
                try (Tab ben = followAsTeammate(link)) {
                    ben.page().locator(".w-page-header nav").getByText(SCENARIO).click();
                    lookThroughTheTables(ben);
                    assertThat(foodDistrCap(ben)).isChecked();
                }
            }
        }
    }

    private static String setUpLink(AppProcess app) {
        return app.output()
                .lines()
                .filter(line -> line.contains("/join/"))
                .findFirst()
                .orElseThrow();
    }

    private static void createAccount(Tab tab, String username) {
        tab.field("Name").fill(username);
        tab.field("Username").fill(username);
        tab.field("Password").fill(Person.PASSWORD);
        tab.button("Create account").click();
    }

    private void upload(Tab tab) throws IOException {
        Path zip = folder.resolve("ethiopia.zip");
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("create", "true"));
                Stream<Path> files = Files.list(study.resolve("scenario"))) {
            Path inside = Files.createDirectory(archive.getPath("scenario"));
            for (Path file : files.toList()) {
                Files.copy(file, inside.resolve(file.getFileName().toString()));
            }
        }
        tab.shows("No scenarios yet").button("Upload").click();
        tab.page().locator("input[type=file]").setInputFiles(zip);
        tab.shows("Found 14 tables").button("Create scenario").click();
    }

    private static void lookThroughTheTables(Tab tab) {
        assertThat(firstCell(tab, "plants", "plant")).hasText("AddisAbaba power");
        assertThat(firstCell(tab, "roads", "road")).hasText("AddisAbaba-Oromia");
        assertThat(firstCell(tab, "nodes", "latitude")).hasText("9.03");
    }

    private static Locator firstCell(Tab tab, String table, String column) {
        tab.page()
                .locator(".w-table-nav")
                .getByText(table, new Locator.GetByTextOptions().setExact(true))
                .click();
        return new SheetDriver(tab).column(column).first();
    }

    private static Locator foodDistrCap(Tab tab) {
        tab.page().getByText("Agents and policy").click();
        return tab.field("FoodDistrCap");
    }

    private static void runWithCappedRoads(Tab tab) {
        foodDistrCap(tab).check();
        tab.button("Run").click();
        assertThat(tab.page().locator(".w-progress").getByRole(AriaRole.LOG))
                .not()
                .isEmpty();
    }

    private static void seeTheMap(Tab tab) {
        Reader reader =
                new Reader(tab).turnTo("Map").choose("Commodity", "Milk").choose("Period", "2015-Kremt");
        reader.mapShows("Milk in 2015-Kremt");
        assertThat(reader.painted("colour.values")).as("475.50 without the cap").startsWith("[475.13,");
        assertThat(reader.painted("flow.values"))
                .as("Harari-Oromia is at its cap")
                .contains("247.16");
    }

    /** Milk costs the same in the reference variant, which also narrows the roads for grain. */
    private void seeThePrices(Tab tab) throws IOException {
        double[] expected = Files.readAllLines(study.resolve("expected/food-distr-cap/computed/prices.csv")).stream()
                .filter(line -> line.contains(",AddisAbaba,Milk,"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
        assertThat(new Reader(tab).series("Price of Milk", "AddisAbaba"))
                .hasSize(6)
                .containsExactly(expected, within(1e-3));
    }

    private static void addTeammate(Tab admin) {
        admin.follow("accounts").button("New account").click();
        admin.field("Team").click();
        admin.page().getByRole(AriaRole.OPTION).getByText("ada's team").click();
        createAccount(admin, "ben");
        admin.shows("2 accounts");
    }

    private Tab followAsTeammate(String link) throws IOException {
        Tab ben = Tab.on(URI.create(link).resolve("/").toString());
        ben.open(link).fillSignIn("ben", Person.PASSWORD);
        seeThePrices(ben);
        assertThat(ben.page()).hasURL(link);
        return ben;
    }

    private void aSecondWalrasIsTurnedAway(String port) {
        try (AppProcess sameHome = AppProcess.start(Map.of("WALRAS_HOME", home));
                AppProcess samePort = AppProcess.start(Map.of("WALRAS_PORT", port))) {
            assertThat(sameHome.awaitExit()).isOne();
            assertThat(sameHome.output().lines())
                    .containsExactly("Another Walras is already running in " + home
                            + ". Stop it first, or set WALRAS_HOME to another folder.");
            assertThat(samePort.awaitExit()).isOne();
            assertThat(samePort.output())
                    .hasLineCount(1)
                    .contains("port " + port, "Is Walras running already?", "WALRAS_PORT");
        }
    }
}
