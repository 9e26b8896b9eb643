package io.walras.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/** The one headless browser that tests share: Chromium from the PATH, by choice its lighter headless shell. */
final class Chromium {
    private static @Nullable Browser browser;

    private Chromium() {}

    static synchronized Browser get() {
        if (browser == null) {
            Path program = find();
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Cleanup.atExit(playwright);
            PlaywrightAssertions.setDefaultAssertionTimeout(Tab.PATIENCE_MILLIS);
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of("--disable-gpu", "--disable-quic", "--disable-background-networking")));
        }
        return browser;
    }

    private static Path find() {
        Optional<Path> program = Stream.of("chromium-headless-shell", "chromium", "chromium-browser")
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String message = "Browser tests need chromium on the PATH.";
        if (program.isEmpty() && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(message + " With CI=true they are not skipped.");
        }
        if (program.isEmpty()) {
            System.err.println(message + " Skipping this one.");
        }
        return program.orElseGet(() -> Assumptions.abort(message));
    }
}
