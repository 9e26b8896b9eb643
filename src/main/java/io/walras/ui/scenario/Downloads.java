package io.walras.ui.scenario;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadHandler;
import io.walras.access.RefusedException;
import io.walras.engine.Engine;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.tables.io.ScenarioWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Links that download tables. Each reads its tables when it is followed, so that rights are checked then. */
final class Downloads {
    private static final ScenarioWriter WRITER = new ScenarioWriter(Engine.catalog());

    private interface Writer<T> {
        void write(T content, OutputStream out) throws IOException;
    }

    private Downloads() {}

    static Anchor zip(String label, String name, Supplier<Layer> tables) {
        return link(label, name + ".zip", "application/zip", tables, WRITER::zip);
    }

    static Anchor workbook(String label, String name, Supplier<Layer> tables) {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
        return link(label, name + ".xlsx", type, tables, WRITER::workbook);
    }

    static Anchor csv(String label, String name, Supplier<Sheet> table) {
        return link(label, name + ".csv", "text/csv;charset=UTF-8", table, WRITER::csv);
    }

    static Layer template() {
        return WRITER.template();
    }

    private static <T> Anchor link(String label, String name, String type, Supplier<T> source, Writer<T> writer) {
        String file = name.replaceAll("[\\p{Cntrl}\\\\/:*?\"<>|]", "_");
        DownloadHandler handler = event -> {
            T content;
            try {
                content = source.get();
            } catch (RefusedException refusal) {
                event.getResponse().setStatus(HttpStatus.NOT_FOUND.value());
                return;
            }
            event.setContentType(type);
            event.getResponse()
                    .setHeader(
                            HttpHeaders.CONTENT_DISPOSITION,
                            ContentDisposition.attachment()
                                    .filename(file, StandardCharsets.UTF_8)
                                    .build()
                                    .toString());
            writer.write(content, event.getOutputStream());
        };
        return new Anchor(handler, label);
    }
}
