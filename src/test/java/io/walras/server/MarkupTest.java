package io.walras.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link MarkupIT} tries the pages. This holds for the dialogs and messages that it does not open. */
class MarkupTest {
    /** What the DOM, Leaflet and Vaadin read as HTML. A widget's own constant template is the one exception. */
    private static final Pattern READS_HTML = Pattern.compile(
            "innerHTML(?! = TEMPLATE;)|outerHTML|insertAdjacentHTML|bindTooltip|bindPopup|divIcon|new Html\\(|setHtml|Markdown");

    @ParameterizedTest
    @ValueSource(strings = {"src/main/java/io/walras/ui", "frontend/static/walras"})
    void noCodeHandsTextToAnHtmlParser(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(java|js)")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readAllLines(file)).noneMatch(READS_HTML.asPredicate()));
        }
    }
}
