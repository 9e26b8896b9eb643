package io.walras.ui.scenario.common;

import com.vaadin.flow.component.html.Anchor;
import io.walras.engine.Engine;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.MappingFile;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.ui.Download;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** Links that download tables. Each reads its tables when it is followed, so that rights are checked then. */
public final class DownloadLinks {
    private static final ScenarioWriter WRITER = new ScenarioWriter(Engine.catalog());

    private DownloadLinks() {}

    public static Anchor zip(String label, String name, Supplier<Layer> tables) {
        return Download.ZIP.link(label, name, tables, WRITER::zip);
    }

    public static Anchor workbook(String label, String name, Supplier<Layer> tables) {
        return Download.WORKBOOK.link(label, name, tables, WRITER::workbook);
    }

    static Anchor csv(String label, String name, Supplier<Sheet> table) {
        return Download.CSV.link(label, name, table, WRITER::csv);
    }

    public static Anchor mapping(String label, Supplier<ImportMapping> mapping) {
        return Download.JSON.link(
                label,
                "mapping",
                mapping,
                (content, out) -> out.write(MappingFile.write(content).getBytes(StandardCharsets.UTF_8)));
    }

    public static Layer template() {
        return WRITER.template();
    }
}
