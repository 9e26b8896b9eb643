package io.walras.ui;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadHandler;
import io.walras.access.RefusedException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** The kinds of file that a page can offer to save. */
public enum Download {
    CSV("csv", "text/csv;charset=UTF-8"),
    GEO_JSON("geojson", "application/geo+json"),
    JSON("json", "application/json"),
    WORKBOOK("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    ZIP("zip", "application/zip");

    /** Writes what was read, in this kind of file. */
    public interface Writer<T> {
        void write(T content, OutputStream out) throws IOException;
    }

    /** Leaves room in the 255 bytes of a file's name, in any script. */
    private static final int MOST_LETTERS = 28;

    private final String extension;
    private final String type;

    Download(String extension, String type) {
        this.extension = extension;
        this.type = type;
    }

    /** The start of a file's name that tells whose it is, such as "Nordic-power_Dear-carbon_3fa85f64". */
    public static String stem(String study, String title, UUID id) {
        return Stream.of(study, title, id.toString().substring(0, 8))
                .map(part -> part.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
                        .replaceAll("^-?(.{0," + MOST_LETTERS + "}).*", "$1")
                        .replaceAll("-$", ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("_"));
    }

    /**
     * A link that asks its source each time it is followed, so under the rights that hold then. Reading comes before
     * writing, so that a refusal is an answer of its own rather than half a file.
     */
    public <T> Anchor link(String label, String name, Supplier<T> source, Writer<T> writer) {
        String disposition = ContentDisposition.attachment()
                .filename(name.replaceAll("[\\p{Cntrl}\\\\/:*?\"<>|]", "_") + "." + extension, StandardCharsets.UTF_8)
                .build()
                .toString();
        DownloadHandler handler = event -> {
            T content;
            try {
                content = source.get();
            } catch (RefusedException refusal) {
                event.getResponse().setStatus(HttpStatus.NOT_FOUND.value());
                return;
            }
            event.setContentType(type);
            event.getResponse().setHeader(HttpHeaders.CONTENT_DISPOSITION, disposition);
            writer.write(content, event.getOutputStream());
        };
        return new Anchor(handler, label);
    }
}
