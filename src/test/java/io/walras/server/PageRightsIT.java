package io.walras.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every page and download against every kind of user. One that is not listed here fails the test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageRightsIT {
    private static final JavaClasses UI_CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.walras.ui");
    /** The way in, which {@code PeoplePagesIT} walks. They show nothing of a team but its name, to the invited. */
    private static final Set<String> DOORS = Set.of("login", "join/:token", "accept/:token");

    private final ShareLinks links = TestServer.bean(ShareLinks.class);
    private final Person owner = Person.create("Owner");
    private final Study study = new Study(owner.api());

    enum Who {
        VISITOR,
        STRANGER,
        ADMIN,
        VIEWER,
        EDITOR,
        OWNER
    }

    private static final Set<Who> ANYONE = EnumSet.allOf(Who.class);
    private static final Set<Who> SIGNED_IN = EnumSet.range(Who.STRANGER, Who.OWNER);
    private static final Set<Who> MEMBERS = EnumSet.range(Who.VIEWER, Who.OWNER);
    private static final Set<Who> EDITORS = EnumSet.range(Who.EDITOR, Who.OWNER);
    private static final Set<Who> NOBODY = Set.of();

    private record Visit(String route, String path, Set<Who> opensFor) {
        boolean needsAccount() {
            return !route.startsWith("shared/");
        }
    }

    private List<Visit> pages() {
        String run = study.run();
        String scenario = study.scenario();
        return List.of(
                new Visit("", "", SIGNED_IN),
                new Visit("scenarios/:id", "scenarios/" + scenario, MEMBERS),
                new Visit("scenarios/:id/sweep", "scenarios/" + scenario + "/sweep", EDITORS),
                new Visit("scenarios/:id/seek", "scenarios/" + scenario + "/seek", EDITORS),
                new Visit("scenarios/:id/sample", "scenarios/" + scenario + "/sample", EDITORS),
                new Visit("studies/:id", "studies/" + study.sample(), MEMBERS),
                new Visit(
                        "shared/:token/study", "shared/" + share(study.sample()).token() + "/study", ANYONE),
                new Visit("shared/:token/study", "shared/" + share(run).token() + "/study", NOBODY),
                new Visit("upload", "upload", SIGNED_IN),
                new Visit("upload", "upload?into=" + scenario, EDITORS),
                new Visit("import", "import", SIGNED_IN),
                new Visit("import", "import?into=" + scenario, EDITORS),
                new Visit("runs", "runs", SIGNED_IN),
                new Visit("runs/:id", "runs/" + run, MEMBERS),
                new Visit("compare", "compare?runs=" + run, MEMBERS),
                new Visit("sweeps/:id", "sweeps/" + study.sweep(), MEMBERS),
                new Visit("queue", "queue", SIGNED_IN),
                new Visit("teams", "teams", SIGNED_IN),
                new Visit("teams/:id", "teams/" + owner.team(), EnumSet.range(Who.ADMIN, Who.OWNER)),
                new Visit("account", "account", SIGNED_IN),
                new Visit("accounts", "accounts", Set.of(Who.ADMIN)),
                new Visit("shared/:token", "shared/" + share(run).token(), ANYONE),
                new Visit("shared/:token/sweep", "shared/" + share(run).token() + "/sweep", NOBODY),
                new Visit(
                        "shared/:token/sweep", "shared/" + share(study.sweep()).token() + "/sweep", ANYONE),
                new Visit("shared/:token", "shared/" + revoked(run), NOBODY),
                new Visit("shared/:token/sweep", "shared/" + revoked(study.sweep()) + "/sweep", NOBODY));
    }

    @Test
    void everyPageAndSourceOfDownloadsIsListed() {
        assertThat(UI_CLASSES.stream()
                        .filter(type -> type.isAnnotatedWith(Route.class))
                        .map(type -> type.getAnnotationOfType(Route.class).value()))
                .hasSameElementsAs(Stream.concat(pages().stream().map(Visit::route), DOORS.stream())
                        .toList());
        assertThat(classesThatUse("com.vaadin.*(DownloadEvent|DownloadHandler|StreamResource)"))
                .containsExactly("Download");
        assertThat(classesThatUse("io.walras.ui.Download"))
                .containsExactlyInAnyOrder(
                        "scenario.common.DownloadLinks",
                        "run.common.ResultDownloads",
                        "run.common.OpenRun",
                        "sweep.SweepPage",
                        "study.OpenStudy");
    }

    private static Stream<String> classesThatUse(String names) {
        return UI_CLASSES.stream()
                .filter(type -> type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(use -> use.getTargetClass().getName().matches(names)))
                .map(type -> type.getName().replace("io.walras.ui.", ""));
    }

    @ParameterizedTest
    @EnumSource
    void eachPageOpensForThoseItIsFor(Who who) {
        List<Visit> pages = pages().stream()
                .filter(page -> who != Who.VISITOR || !page.needsAccount())
                .toList();
        try (Tab tab = tabOf(who)) {
            tab.open("/shared/" + share(study.run()).token());
            for (Visit page : pages) {
                tab.follow(page.path());
                boolean refused = tab.page().locator(".w-error, .w-gate").count() > 0;
                String text = tab.page().locator("body").innerText();

                assertThat(refused)
                        .as("/%s is refused, with: %s", page.path(), text)
                        .isEqualTo(!page.opensFor().contains(who));
                assertThat(text).doesNotContain("Something went wrong");
                if (refused || !(MEMBERS.contains(who) || page.opensFor().equals(ANYONE))) {
                    assertThat(tab.page().content()).as("/" + page.path()).doesNotContain(Study.NAME);
                }
            }
        }
    }

    @Test
    void withoutASessionEveryOtherPageLeadsToSignIn() {
        for (Visit page : pages().stream().filter(Visit::needsAccount).toList()) {
            URI address = URI.create(TestServer.url("/" + page.path()));
            assertThat(ApiClient.exchange(HttpRequest.newBuilder(address)).header("Location"))
                    .as("%s", address)
                    .endsWith("/login");
        }
        // A page that is already open asks the router instead, which goes by this annotation.
        assertThat(UI_CLASSES.stream()
                        .filter(type ->
                                type.isAnnotatedWith(Route.class) && type.isAnnotatedWith(AnonymousAllowed.class))
                        .map(type -> type.getAnnotationOfType(Route.class).value()))
                .containsExactlyInAnyOrder(
                        "login", "join/:token", "shared/:token", "shared/:token/sweep", "shared/:token/study");
        try (Tab visitor = Tab.anonymous()) {
            visitor.open("/shared/" + share(study.run()).token())
                    .follow("runs/" + study.run())
                    .shows("Forgot your password?");
        }
    }

    @Test
    void aDownloadServesOnlyItsOwnSessionAndOnlyWhileTheRightsHold() {
        Person viewer = Person.create("Viewer").join(owner.team(), TeamRole.VIEWER);
        UUID member = TestServer.database()
                .jdbc()
                .sql("select id from members where account_id = ? and team_id = ?")
                .params(viewer.caller().id(), owner.team())
                .query(UUID.class)
                .single();
        try (Tab tab = Tab.signedIn(viewer);
                Tab stranger = tabOf(Who.STRANGER)) {
            tab.open("/scenarios/" + study.scenario()).button("More actions").click();
            tab.page().getByText("Download…").click();
            tab.shows("All tables");
            checkDownloads(tab, stranger, "members", member);
            for (String page : List.of(
                    "runs/" + study.run() + "?tab=tables",
                    "runs/" + study.run() + "?tab=map",
                    "studies/" + study.sample(),
                    "sweeps/" + study.sweep())) {
                checkDownloads(tab.open("/" + page), stranger, "members", member);
            }
        }
    }

    @Test
    void aVisitorsDownloadsEndWithTheirLink() {
        try (Tab tab = Tab.anonymous();
                Tab stranger = Tab.anonymous()) {
            ShareLinks.Link toRun = share(study.run());
            checkDownloads(tab.open("/shared/" + toRun.token() + "?tab=tables"), stranger, "share_links", toRun.id());
            ShareLinks.Link toSweep = share(study.sweep());
            checkDownloads(tab.open("/shared/" + toSweep.token()), stranger, "share_links", toSweep.id());
        }
    }

    @Test
    void anEditorsReadOnlyLinkEndsOnTheOpenPageWhenItIsRevoked() {
        try (Tab editor = tabOf(Who.EDITOR);
                Tab visitor = Tab.anonymous()) {
            String run = new Study(owner.api()).run();
            editor.open("/runs/" + run + "?tab=tables").button("Share").click();
            editor.button("Make a read-only link").click();
            String link = editor.field("Read-only link").inputValue();
            editor.assertAccessible();
            assertThat(link).endsWith("?tab=tables");
            visitor.open(link).shows(Study.NAME);

            editor.button("Revoke").click();

            visitor.shows("This link has expired or was withdrawn");
            assertThat(visitor.page().content()).doesNotContain(Study.NAME);
        }
    }

    @Test
    void aLinkThatExpiresEndsOnTheOpenPage() {
        try (Tab visitor = Tab.anonymous()) {
            ShareLinks.Link link = share(study.run());
            visitor.open("/shared/" + link.token()).shows(Study.NAME);

            TestServer.database()
                    .jdbc()
                    .sql("update share_links set expires_at = now() + interval '2 seconds' where id = ?")
                    .param(link.id())
                    .update();
            visitor.follow("shared/" + link.token() + "?tab=details");

            visitor.shows("This link has expired or was withdrawn");
        }
    }

    @Test
    void aScenarioInTheBinTakesItsReadOnlyLinksWithIt() {
        Study binned = new Study(owner.api());
        List<String> paths = List.of(
                "shared/" + share(binned.run()).token(),
                "shared/" + share(binned.sweep()).token());
        try (Tab visitor = Tab.anonymous().open("/shared/" + share(study.run()).token())) {
            owner.api().delete("/scenarios/" + binned.scenario()).expect(204);
            paths.forEach(path -> visitor.follow(path).shows("in the bin"));

            owner.api().post("/scenarios/" + binned.scenario() + "/restore", "{}");
            paths.forEach(path -> visitor.follow(path).shows(Study.NAME));
        }
    }

    /** The right is moved to another team behind the app's back, so the page stays open and its links are tried. */
    private void checkDownloads(Tab tab, Tab stranger, String table, UUID right) {
        Locator anchors = tab.page().locator("a[href*='VAADIN/dynamic']");
        anchors.first().waitFor();
        List<String> downloads = anchors.all().stream()
                .map(anchor -> (String) anchor.evaluate("link => link.href"))
                .filter(url -> !tab.page()
                        .request()
                        .get(url)
                        .headers()
                        .get("content-disposition")
                        .contains("template"))
                .toList();
        assertThat(downloads).isNotEmpty().allSatisfy(url -> {
            assertThat(tab.page().request().get(url).status()).isEqualTo(200);
            assertThat(stranger.page().request().get(url).headers()).doesNotContainKey("content-disposition");
        });

        String move = "update " + table + " set team_id = ? where id = ?";
        TestServer.database()
                .jdbc()
                .sql(move)
                .params(TestServer.admin().team(), right)
                .update();
        assertThat(downloads)
                .allSatisfy(url -> assertThat(tab.page().request().get(url).status())
                        .as(tab.page().url())
                        .isEqualTo(404));
        TestServer.database().jdbc().sql(move).params(owner.team(), right).update();
    }

    private Tab tabOf(Who who) {
        return switch (who) {
            case VISITOR -> Tab.anonymous();
            case STRANGER -> Tab.signedIn(Person.create("Stranger"));
            case ADMIN -> Tab.signedIn(TestServer.admin());
            case VIEWER -> Tab.signedIn(Person.create("Viewer").join(owner.team(), TeamRole.VIEWER));
            case EDITOR -> Tab.signedIn(Person.create("Editor").join(owner.team(), TeamRole.EDITOR));
            case OWNER -> Tab.signedIn(owner);
        };
    }

    private ShareLinks.Link share(String subject) {
        return owner.share(UUID.fromString(subject));
    }

    private String revoked(String subject) {
        ShareLinks.Link link = share(subject);
        links.revoke(owner.caller(), link.id());
        return link.token();
    }
}
