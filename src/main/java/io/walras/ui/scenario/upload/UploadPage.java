package io.walras.ui.scenario.upload;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.access.TeamRole;
import io.walras.engine.Engine;
import io.walras.formats.input.Imported;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import io.walras.ui.scenario.common.DownloadLinks;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.common.ScenarioServices;
import io.walras.workspace.Snapshot;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads files and shows what they hold, what was converted and what is wrong, before anything is stored. */
@Route(value = "upload", layout = MainLayout.class)
@PageTitle("Upload · Walras")
@PermitAll
@StyleSheet("context://walras/scenario.css")
@StyleSheet("context://walras/upload.css")
public final class UploadPage extends Div implements BeforeEnterObserver {
    private final ScenarioServices services;
    private final Caller caller = CurrentCaller.get();
    private final Div report = new Div();

    UploadPage(ScenarioServices services) {
        this.services = services;
        addClassNames("w-page", "w-narrow");
        report.addClassNames("w-stack", "w-outcome");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        QueryParameters query = event.getLocation().getQueryParameters();
        Optional<Snapshot> into = query.getSingleParameter("into").map(id -> forEditing(services, caller, id));
        Optional<Snapshot> parent = query.getSingleParameter("parent").map(id -> forEditing(services, caller, id));
        String table = query.getSingleParameter("table").orElse("");
        UploadTarget target = into.<UploadTarget>map(
                        scenario -> new UploadTarget.Tables(services, caller, scenario.id()))
                .orElseGet(() -> new UploadTarget.NewScenario(
                        services, caller, parent.map(Snapshot::id).orElse(null)));
        PageHeader header = new PageHeader(
                        into.isPresent()
                                ? "Upload " + (table.isEmpty() ? "tables" : table)
                                : parent.isPresent() ? "Upload a variant" : "Upload a scenario")
                .crumb("Scenarios", "")
                .subtitle("A workbook, a zip or several CSV files; or a MATPOWER case, a PyPSA network or GeoJSON.");
        into.or(() -> parent).ifPresent(scenario -> header.crumb(scenario.name(), ScenarioLinks.to(scenario.id())));
        Div templates = new Div(
                new Span("Blank templates:"),
                DownloadLinks.workbook("workbook", "template", DownloadLinks::template),
                DownloadLinks.zip("zip of CSV files", "template", DownloadLinks::template));
        templates.addClassNames("w-row", "w-muted", "w-links");
        UploadedFiles files = new UploadedFiles(table);
        files.onChange(() -> read(files, target));
        target.onChange(() -> read(files, target));
        removeAll();
        report.removeAll();
        Div others = new Div(
                new Span("A table in another shape, such as a publisher's download?"),
                new Anchor(
                        into.map(scenario -> ScenarioLinks.importInto(scenario.id()))
                                .orElse("import"),
                        "Import it with a mapping"));
        others.addClassNames("w-row", "w-muted", "w-links");
        add(header, files, templates, others, report);
    }

    static Snapshot forEditing(ScenarioServices services, Caller caller, String id) {
        Snapshot scenario = services.scenarios().open(caller, ScenarioLinks.id(id));
        services.rights().require(caller, scenario.team(), TeamRole.EDITOR);
        return scenario;
    }

    private void read(UploadedFiles files, UploadTarget target) {
        report.removeAll();
        if (files.isEmpty()) {
            return;
        }
        try {
            Imported imported = files.read();
            UploadTarget.Preview preview = target.preview(imported.layer());
            List<Problem> problems = Stream.concat(
                            Engine.check(preview.layers()).stream(), imported.warnings().stream())
                    .sorted(Comparator.comparing(Problem::severity))
                    .toList();
            report.add(contents(imported), files.choices());
            if (!problems.isEmpty()) {
                report.add(UploadCards.problems(problems));
            }
            report.add(UploadCards.decision(target, preview, imported.layer(), problems));
        } catch (BadInputException unreadable) {
            refuse(files, target, unreadable.problems());
        } catch (RefusedException refusal) {
            refuse(files, target, List.of(Problem.error(Cell.NOWHERE, refusal.getMessage())));
        }
    }

    private void refuse(UploadedFiles files, UploadTarget target, List<Problem> problems) {
        report.add(
                files.choices(),
                UploadCards.problems(problems),
                new Paragraph("Nothing was stored. Mend the files and add them again."));
        report.add(target.choices());
    }

    private static Component contents(Imported imported) {
        Div tables = new Div();
        tables.addClassNames("w-row", "w-found");
        imported.layer()
                .sheets()
                .forEach(sheet -> tables.add(new Span(
                        new Span(sheet.name()),
                        new Span(Phrases.count(sheet.rows().size(), "row")))));
        Div card = UploadCards.card(
                "Found " + Phrases.count(imported.layer().sheets().size(), "table"), tables);
        if (!imported.conversions().isEmpty()) {
            card.add(
                    new Span("Converted on the way in:"),
                    new UnorderedList(
                            imported.conversions().stream().map(ListItem::new).toArray(ListItem[]::new)));
        }
        return card;
    }
}
