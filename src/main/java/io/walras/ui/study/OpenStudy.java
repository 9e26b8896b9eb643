package io.walras.ui.study;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.Studies;
import io.walras.runs.Study;
import io.walras.runs.StudyResults;
import io.walras.tables.ResultTable;
import io.walras.ui.Beans;
import io.walras.ui.Download;
import java.util.List;
import java.util.function.Supplier;

/** A study as one caller may see it. Every read goes back to the service, which checks the caller's rights again. */
record OpenStudy(Studies studies, Caller caller, Study study) {

    boolean isVisited() {
        return caller instanceof Caller.Visitor;
    }

    boolean mayEdit() {
        return Beans.get(Rights.class).allows(caller, study.team(), TeamRole.EDITOR);
    }

    boolean hasResults() {
        return studies.results(caller, study.id()).isPresent();
    }

    StudyResults results() {
        return studies.results(caller, study.id()).orElseThrow(NotFoundException::new);
    }

    /** A link that saves some tables as a workbook, and reads them when it is followed. */
    Anchor download(String label, Supplier<List<ResultTable>> tables) {
        Anchor link = Download.WORKBOOK.link(
                label, Download.stem(study.scenarioName(), study.name(), study.id()), tables, ResultWriter::workbook);
        link.addComponentAsFirst(VaadinIcon.DOWNLOAD_ALT.create());
        link.addClassName("w-download");
        return link;
    }

    /** Another study, for the same caller. */
    OpenStudy of(Study other) {
        return new OpenStudy(studies, caller, other);
    }
}
