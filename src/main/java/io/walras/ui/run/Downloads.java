package io.walras.ui.run;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.streams.DownloadHandler;
import io.walras.access.RefusedException;
import io.walras.runs.RunResults;
import io.walras.tables.ResultTable;
import io.walras.tables.io.ResultWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;

/** Links that save results as files. Each reads the run again when it is followed, under the rights that hold then. */
final class Downloads {
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private interface Writer {
        void write(OutputStream out) throws IOException;
    }

    private Downloads() {}

    static Anchor csv(String name, Supplier<ResultTable> table) {
        return link("CSV", name + ".csv", "text/csv;charset=UTF-8", () -> {
            ResultTable read = table.get();
            return out -> ResultWriter.csv(read, out);
        });
    }

    static Anchor workbook(String label, String name, Supplier<List<ResultTable>> tables) {
        return link(label, name + ".xlsx", WORKBOOK, () -> {
            List<ResultTable> read = tables.get();
            return out -> ResultWriter.workbook(read, out);
        });
    }

    static Anchor wholeWorkbook(OpenRun run) {
        return workbook("Workbook", "results", () -> read(run, run.tables().tables()));
    }

    static Anchor wholeZip(OpenRun run) {
        return link("Zip of CSV files", "results.zip", "application/zip", () -> {
            List<ResultTable> read = read(run, run.tables().tables());
            return out -> ResultWriter.zip(read, out);
        });
    }

    static Anchor geoJson(OpenRun run) {
        return link("GeoJSON", "results.geojson", "application/geo+json", () -> {
            List<ResultTable> read = read(run, ResultWriter.GEO_JSON_TABLES);
            return out -> ResultWriter.geoJson(read, out);
        });
    }

    private static List<ResultTable> read(OpenRun run, List<String> names) {
        RunResults tables = run.tables();
        return names.stream().map(tables::table).toList();
    }

    /** Reading comes before writing, so that a refusal is an answer of its own rather than half a file. */
    private static Anchor link(String label, String fileName, String type, Supplier<Writer> reader) {
        DownloadHandler handler = event -> {
            Writer writer;
            try {
                writer = reader.get();
            } catch (RefusedException refused) {
                event.getResponse().setStatus(HttpStatusCode.NOT_FOUND.getCode());
                return;
            }
            event.setFileName(fileName);
            event.setContentType(type);
            writer.write(event.getOutputStream());
        };
        Anchor link = new Anchor(handler, AttachmentType.DOWNLOAD, "");
        link.add(VaadinIcon.DOWNLOAD_ALT.create(), new Text(label));
        link.addClassName("w-download");
        return link;
    }
}
