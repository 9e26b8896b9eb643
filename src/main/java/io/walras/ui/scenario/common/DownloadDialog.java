package io.walras.ui.scenario.common;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.ui.Prompt;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every way to take a scenario away as files. */
public final class DownloadDialog {
    private DownloadDialog() {}

    /** With one table on its own too, if one is named. */
    public static void open(OpenScenario scenario, @Nullable String table) {
        Supplier<Snapshot> latest = () -> scenario.services().scenarios().open(scenario.caller(), scenario.id());
        String name = scenario.snapshot().name();
        Div body = new Div();
        body.addClassName("w-stack");
        if (table != null) {
            Sheet blank = scenario.snapshot()
                    .table(table)
                    .schema()
                    .map(ScenarioWriter::template)
                    .orElseGet(() -> new Sheet(table, List.of(), List.of()));
            body.add(
                    new H3("The table " + table),
                    row(
                            DownloadLinks.csv(
                                    "CSV",
                                    table,
                                    () -> latest.get().flattened().sheet(table).orElse(blank)),
                            DownloadLinks.csv("Blank template", table, () -> blank)));
        }
        body.add(new H3("All tables"), both(name, () -> latest.get().flattened()));
        if (scenario.snapshot().isVariant()) {
            body.add(
                    new H3("Only its differences from the parent"),
                    both(name + " (differences)", () -> latest.get().differences()));
        }
        body.add(new H3("Blank templates of every table"), both("template", DownloadLinks::template));
        new Prompt("Download", body).dismissedBy("Close").open();
    }

    private static Component both(String name, Supplier<Layer> tables) {
        return row(
                DownloadLinks.workbook("Workbook", name, tables), DownloadLinks.zip("Zip of CSV files", name, tables));
    }

    private static Component row(Component... links) {
        Div row = new Div(links);
        row.addClassNames("w-row", "w-links");
        return row;
    }
}
