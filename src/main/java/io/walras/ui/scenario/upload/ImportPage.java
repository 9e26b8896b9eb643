package io.walras.ui.scenario.upload;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.streams.UploadHandler;
import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.engine.Engine;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.publishers.Publishers;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.ui.CurrentCaller;
import io.walras.ui.EmptyState;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import io.walras.ui.Toasts;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.common.ScenarioServices;
import io.walras.ui.scenario.common.TeamPicker;
import io.walras.ui.scenario.mapping.MappingWorkbench;
import io.walras.workspace.Snapshot;
import io.walras.workspace.mappings.SavedMappings;
import jakarta.annotation.security.PermitAll;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Takes a table as its publisher gives it, and a mapping that makes it ours. Nothing is stored until the user says so. */
@Route(value = "import", layout = MainLayout.class)
@PageTitle("Import · Walras")
@PermitAll
@StyleSheet("context://walras/scenario.css")
@StyleSheet("context://walras/upload.css")
public final class ImportPage extends Div implements BeforeEnterObserver {
    private final ScenarioServices services;
    private final SavedMappings mappings;
    private final Caller caller = CurrentCaller.get();
    private final Div work = new Div();
    private final AtomicReference<@Nullable InputFile> file = new AtomicReference<>();

    ImportPage(ScenarioServices services, SavedMappings mappings) {
        this.services = services;
        this.mappings = mappings;
        addClassName("w-page");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<Snapshot> into = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("into")
                .map(id -> UploadPage.forEditing(services, caller, id));
        PageHeader header = new PageHeader("Import a table")
                .crumb("Scenarios", "")
                .subtitle("Any table as its publisher gives it: a CSV file, a zip or a workbook.");
        into.ifPresent(scenario -> header.crumb(scenario.name(), ScenarioLinks.to(scenario.id())));
        TeamPicker team = new TeamPicker(services, caller, null);
        team.setVisible(team.isVisible() && into.isEmpty());
        Runnable show =
                () -> show(into.map(Snapshot::id), into.map(Snapshot::team).orElseGet(team::chosen));
        team.addValueChangeListener(change -> show.run());
        file.set(null);
        removeAll();
        add(header.actions(team), dropZone(show), work);
        show.run();
    }

    private Component dropZone(Runnable show) {
        Upload upload = new Upload((UploadHandler) event -> {
            try (InputStream content = event.getInputStream()) {
                file.set(InputFile.of(event.getFileName(), content.readNBytes(Limits.UPLOAD_BYTES + 1)));
            }
        });
        upload.setMaxFiles(1);
        upload.setMaxFileSize(Limits.UPLOAD_BYTES);
        upload.addFileRejectedListener(rejected ->
                Toasts.problem("Import one file at a time, of up to " + Limits.UPLOAD_BYTES / 1_000_000 + " MB."));
        upload.addAllFinishedListener(finished -> show.run());
        upload.addFileRemovedListener(removed -> {
            file.set(null);
            show.run();
        });
        Div zone = new Div(upload);
        zone.addClassNames("w-drop", "w-drop-one");
        return zone;
    }

    private void show(Optional<UUID> into, UUID team) {
        work.removeAll();
        InputFile dropped = file.get();
        if (dropped == null) {
            List<String> saved = mappings.list(caller, team).stream()
                    .map(SavedMappings.Saved::name)
                    .toList();
            work.add(new EmptyState(
                    "Add a file",
                    "A download of " + Publishers.NAMES
                            + " needs no set-up. For any other you say how its columns become ours, once."
                            + (saved.isEmpty()
                                    ? ""
                                    : " The team's mappings are tried first: " + Phrases.some(saved, 8) + ".")));
            return;
        }
        UploadTarget target = into.<UploadTarget>map(scenario -> UploadTarget.Tables.adding(services, caller, scenario))
                .orElseGet(() -> UploadTarget.NewScenario.in(services, caller, team));
        Layer tables = into.map(
                        scenario -> services.scenarios().open(caller, scenario).flattened())
                .orElse(new Layer("", List.of()));
        MappingWorkbench workbench = new MappingWorkbench(dropped, mappings, caller, new Target(team, tables, target));
        target.onChange(workbench::refresh);
        work.add(workbench);
    }

    private record Target(UUID team, Layer tables, UploadTarget target) implements MappingWorkbench.Destination {
        @Override
        public Component offer(Layer mapped) {
            Div cards = new Div();
            cards.addClassName("w-stack");
            try {
                UploadTarget.Preview preview = target.preview(mapped);
                List<Problem> problems = Engine.check(preview.layers());
                cards.add(UploadCards.decision(target, preview, mapped, problems));
                if (!problems.isEmpty()) {
                    cards.add(UploadCards.problems(problems));
                }
            } catch (RefusedException refusal) {
                cards.add(
                        UploadCards.problems(List.of(Problem.error(Cell.NOWHERE, refusal.getMessage()))),
                        target.choices());
            }
            return cards;
        }
    }
}
