package io.walras.ui.run.common;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.RunResults;
import io.walras.tables.ResultTable;
import io.walras.ui.Download;
import java.util.List;
import java.util.function.Supplier;

/** Links that save results as files. Each reads the run again when it is followed, under the rights that hold then. */
public final class ResultDownloads {
    private ResultDownloads() {}

    public static Anchor csv(OpenRun run, String name, Supplier<ResultTable> table) {
        return marked(Download.CSV.link("CSV", file(run, name), table, ResultWriter::csv));
    }

    public static Anchor workbook(OpenRun run, String name, Supplier<List<ResultTable>> tables) {
        return marked(Download.WORKBOOK.link("Workbook", file(run, name), tables, ResultWriter::workbook));
    }

    public static Anchor wholeWorkbook(OpenRun run) {
        return workbook(run, "results", () -> read(run, run.tables().tables()));
    }

    public static Anchor wholeZip(OpenRun run) {
        return marked(Download.ZIP.link(
                "Zip of CSV files",
                file(run, "results"),
                () -> read(run, run.tables().tables()),
                ResultWriter::zip));
    }

    public static Anchor geoJson(OpenRun run) {
        return marked(Download.GEO_JSON.link(
                "GeoJSON", file(run, "results"), () -> read(run, ResultWriter.GEO_JSON_TABLES), ResultWriter::geoJson));
    }

    private static String file(OpenRun run, String name) {
        return run.fileStem() + "_" + name;
    }

    private static List<ResultTable> read(OpenRun run, List<String> names) {
        RunResults tables = run.tables();
        return names.stream().map(tables::table).toList();
    }

    private static Anchor marked(Anchor link) {
        link.addComponentAsFirst(VaadinIcon.DOWNLOAD_ALT.create());
        link.addClassName("w-download");
        return link;
    }
}
