package io.walras.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;

/** A page in a browser session of its own. Closing it fails the test if the console showed an error. */
public final class Tab implements AutoCloseable {
    /** Longer in CI, where the machine is busiest and nobody sits waiting for a failure. */
    static final int PATIENCE_MILLIS = Boolean.parseBoolean(System.getenv("CI")) ? 90_000 : 30_000;

    private static final String SHOWN = """
            () => {
              const text = (selector, most) => [...document.querySelectorAll(selector)]
                .map(part => part.innerText).join(" | ").replace(/\\s+/g, " ").slice(0, most);
              return `focus: ${document.activeElement?.cloneNode().outerHTML.slice(0, 120)}
              in front: ${text("body > [opened], body > [closing], vaadin-notification-card", 300)}
              main: ${text("main", 900)}`;
            }""";

    private final String origin;
    private final BrowserContext context;
    private final Page page;
    private final List<String> errors = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    private Tab(Browser browser, String origin) {
        this.origin = origin;
        context = browser.newContext(new Browser.NewContextOptions()
                .setViewportSize(1360, 860)
                .setLocale("en-GB")
                .setReducedMotion(ReducedMotion.REDUCE)
                .setPermissions(List.of("clipboard-read", "clipboard-write")));
        context.setDefaultTimeout(PATIENCE_MILLIS);
        page = context.newPage();
        FailureReport.opened(this);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    /** Not signed in, on the shared server. */
    public static Tab anonymous() {
        return new Tab(Chromium.get(), TestServer.url(""));
    }

    /** Not signed in, on another server. */
    public static Tab on(String origin) {
        return new Tab(Chromium.get(), origin);
    }

    public static Tab signedIn(Person person) {
        return anonymous().signIn(person.username(), Person.PASSWORD);
    }

    /** Posts the sign-in form without showing it, which is quicker than {@link #fillSignIn}. */
    public Tab signIn(String username, String password) {
        String html = context.request().get(origin + "/login").text();
        String csrf = Jsoup.parse(html).select("meta[name=_csrf]").attr("content");
        FormData form = FormData.create()
                .set("username", username)
                .set("password", password)
                .set("_csrf", csrf);
        APIResponse answer = context.request()
                .post(origin + "/login", RequestOptions.create().setForm(form).setMaxRedirects(0));
        assertThat(answer.headers().get("location"))
                .as("where signing in leads")
                .doesNotContain("/login");
        return this;
    }

    /** Signs in on the form that the page is showing. */
    public void fillSignIn(String username, String password) {
        page.locator("input[name=username]").fill(username);
        page.locator("input[name=password]").fill(password);
        button("Sign in").click();
    }

    public Page page() {
        return page;
    }

    /** Goes to a path that starts with a slash, or to a whole address, and waits until the page is drawn. */
    public Tab open(String path) {
        page.navigate(path.startsWith("/") ? origin + path : path);
        page.locator("main > *").first().waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        return settle();
    }

    /** Clicks a link to a path, which has no slash at its start, and waits for nothing. */
    public void clickLinkTo(String path) {
        page.evaluate("""
                path => {
                  const link = Object.assign(document.createElement("a"), { href: "./" + path });
                  document.body.append(link);
                  link.click();
                  link.remove();
                }""", path);
    }

    /** Goes to a path as a link on the page would, with no reload. */
    public Tab follow(String path) {
        page.waitForResponse(
                response -> String.valueOf(response.request().postData()).contains("ui-navigate"),
                () -> clickLinkTo(path));
        return settle();
    }

    /** Waits until the server has answered all that the page has sent it. */
    public Tab settle() {
        page.waitForFunction("""
                () => {
                  const clients = Object.values(window.Vaadin?.Flow?.clients ?? {});
                  return clients.length > 0 && clients.every(client => !client.isActive?.()) && !document.body.ariaBusy;
                }""");
        return this;
    }

    public Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** The input with this label. */
    public Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input, textarea"));
    }

    /** Waits until this text is on the screen. */
    public Tab shows(String text) {
        page.getByText(text)
                .filter(new Locator.FilterOptions().setVisible(true))
                .first()
                .waitFor();
        return this;
    }

    public String clipboard() {
        return (String) page.evaluate("navigator.clipboard.readText()");
    }

    public Tab phone() {
        page.setViewportSize(390, 800);
        return this;
    }

    public Tab desktop() {
        page.setViewportSize(1360, 860);
        return this;
    }

    public Tab dark(boolean dark) {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(dark ? ColorScheme.DARK : ColorScheme.LIGHT));
        page.locator("html[theme=" + (dark ? "dark" : "light") + "]").waitFor();
        return this;
    }

    /** Writes {@code target/screenshots/NAME.png}. */
    public Path screenshot(String name) {
        Path file = Path.of("target", "screenshots", name + ".png");
        settle().page
                .screenshot(new Page.ScreenshotOptions().setPath(file).setAnimations(ScreenshotAnimations.DISABLED));
        return file;
    }

    /** Fails on what axe-core calls serious or critical. */
    public void assertAccessible() {
        // Colours are judged as they stand, so a fade must be over.
        settle().page.waitForFunction("""
                () => document.getAnimations().every(animation =>
                  animation.playState !== "running" || animation.effect.getTiming().iterations === Infinity)""");
        List<String> violations = new AxeBuilder(page)
                .analyze().getViolations().stream()
                        .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                        .flatMap(rule -> rule.getNodes().stream()
                                .map(node -> rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary()))
                        .toList();
        assertThat(violations).as("accessibility of " + page.url()).isEmpty();
    }

    /** Lets console errors that hold this text pass, where the test itself provokes them. */
    public Tab expectConsoleError(String text) {
        expected.add(text);
        return this;
    }

    /** Its address, the console's errors, the focus and what it shows, dialogs and messages first. */
    String describe() {
        String shown;
        try {
            shown = (String) page.waitForFunction(SHOWN, null, new Page.WaitForFunctionOptions().setTimeout(3_000))
                    .jsonValue();
        } catch (PlaywrightException unreadable) {
            shown = "The page cannot be read.";
        }
        return page.url() + "\n  console: " + StringUtils.abbreviate(errors.toString(), 400) + "\n  " + shown;
    }

    @Override
    public void close() {
        List<String> unexpected = errors.stream()
                .filter(error -> expected.stream().noneMatch(error::contains))
                .toList();
        FailureReport.closing(this);
        context.close();
        assertThat(unexpected).as("errors in the browser's console").isEmpty();
    }
}
